package fe310.rtl.plic;

import static fe310.hdl.internal.fault.Fault.Kind.SWAPPED_OPERATOR;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.rtl.testing.Proof;
import fe310.rtl.testing.Proof.Flaw;
import fe310.tools.formal.Harness;
import fe310.tools.formal.Method;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The PLIC's choice among the G000's 51 sources. */
@Tag("long")
@Tag("formal")
class PlicProofTest {
  private static final int SOURCES = 51;

  @TestFactory
  Iterable<DynamicTest> choice() {
    var flaw = new Flaw("PlicSelector", "withBit1", SWAPPED_OPERATOR);
    return new Proof("plic-choice", ChoiceHarness::new, flaw, Method.induction(2)).tests();
  }

  /** Holds the winner against one rival, which the solver picks. */
  static final class ChoiceHarness extends Harness {
    private final UInt requests;
    private final Vec<UInt> priorityBits;

    ChoiceHarness() {
      var selector = child(new PlicSelector(SOURCES));
      var newRequests = input(SOURCES);
      var newPriorityBits = input(vec(Plic.PRIORITY_BITS, () -> uint(SOURCES)));
      selector.requests.set(newRequests);
      selector.priorityBits.set(newPriorityBits);
      requests = regNext(newRequests).init(0);
      priorityBits = tabulate(Plic.PRIORITY_BITS, bit -> regNext(newPriorityBits.get(bit)));

      UInt winner = selector.winnerId;
      UInt rival = input(winner.width());
      var winnersUrgency = urgency(winner);
      var rivalsUrgency = urgency(rival);
      check(selector.winnerPriority.eq(winnersUrgency), "the priority is not the winner's");
      check(winner.eq(0).or(winnersUrgency.ne(0)), "the winner has no claim");
      check(winnersUrgency.ge(rivalsUrgency), "a more urgent request loses");
      var ties = rivalsUrgency.ne(0).and(winnersUrgency.eq(rivalsUrgency));
      when(ties, () -> check(winner.le(rival), "a tie goes to the higher id"));
      cover(ties.and(rival.eq(SOURCES)).and(winner.eq(SOURCES - 1)), "the last two sources tie");
    }

    /** The priority of that id if it has a request, else 0. */
    private UInt urgency(UInt id) {
      List<Bit> bits = priorityBits.asList().stream().map(row -> bitOf(row, id)).toList();
      return mux(bitOf(requests, id), cat(bits).reverse(), 0);
    }

    private static Bit bitOf(UInt row, UInt id) {
      return cat(row, Bit.FALSE).bit(id);
    }
  }
}
