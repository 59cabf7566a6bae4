package fe310.rtl.plic;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.hdl.lib.Coders;
import java.math.BigInteger;
import java.util.ArrayList;

/**
 * Finds the request of the highest priority, and among equals the lowest id, one cycle late.
 *
 * <p>No two priorities are ever compared. From the top bit down, the requests without that bit drop
 * out if any other has it. The survivors are registered, and the lowest of them is found after the
 * register, which splits the long path in two. In every vector, bit n stands for id n + 1.
 */
final class PlicSelector extends Module {
  /** The sources that are pending and enabled. */
  final UInt requests;

  /** Element k holds bit k of every source's priority. */
  final Vec<UInt> priorityBits;

  /** The winner as one bit; no bit if no request has a priority above 0. */
  final UInt winner;

  final UInt winnerId;
  final UInt winnerPriority = output(Plic.PRIORITY_BITS);

  PlicSelector(int sources) {
    describe("Chooses the most urgent interrupt request.");
    requests = input(sources);
    priorityBits = input(vec(Plic.PRIORITY_BITS, () -> uint(sources)));
    winner = output(sources);
    winnerId = output(bitsFor(sources));

    var highest = uint(Plic.PRIORITY_BITS);
    UInt contenders = requests.and(priorityBits.asList().stream().reduce(UInt::or).orElseThrow());
    for (int bit = Plic.PRIORITY_BITS - 1; bit >= 0; bit--) {
      var haveBit = contenders.and(priorityBits.get(bit)).named("withBit" + bit);
      var anyHasBit = haveBit.any().named("anyWithBit" + bit);
      highest.bit(bit).set(anyHasBit);
      contenders = mux(anyHasBit, haveBit, contenders).named("afterBit" + bit);
    }
    var finalists = regNext(contenders).init(0);
    var finalPriority = regNext(highest).init(0);

    winner.set(Coders.lowestOne(finalists));
    winnerId.set(idOf(winner));
    winnerPriority.set(finalPriority);

    checkFinalists(contenders, highest);
    checkWinner(finalists);
  }

  private UInt idOf(UInt oneHot) {
    var idBits = new ArrayList<Bit>();
    for (int bit = 0; bit < winnerId.width(); bit++) {
      var idsWithBit = BigInteger.ZERO;
      for (int id = 1; id <= oneHot.width(); id++) {
        idsWithBit = (id >> bit & 1) == 1 ? idsWithBit.setBit(id - 1) : idsWithBit;
      }
      idBits.add(0, oneHot.and(UInt.of(idsWithBit, oneHot.width())).any());
    }
    return cat(idBits);
  }

  /** Compares every priority with the result, all sources at once. */
  private void checkFinalists(UInt finalists, UInt highest) {
    UInt above = UInt.of(0, requests.width());
    UInt equal = requests;
    for (int bit = Plic.PRIORITY_BITS - 1; bit >= 0; bit--) {
      var ours = priorityBits.get(bit);
      above = above.or(mux(highest.bit(bit), 0, equal.and(ours)));
      equal = equal.and(mux(highest.bit(bit), ours, ours.not()));
    }
    check(above.eq(0), "no request is more urgent than the chosen priority");
    check(finalists.eq(mux(highest.eq(0), 0, equal)), "exactly the requests of that priority stay");
    check(highest.eq(0).or(equal.any()), "some request has the chosen priority");
    cover(requests.ne(finalists).and(highest.eq(5)), "a request loses to a more urgent one");
  }

  private void checkWinner(UInt finalists) {
    var named = Plic.sourceOf(winnerId, winner.width());
    check(named.eq(winner), "the id names the winner");
    check(winner.and(finalists).any().eq(finalists.any()), "a finalist wins, if there is one");
    check(winner.sub(1).and(finalists).eq(0), "no finalist has a lower id than the winner");
    cover(finalists.ne(winner), "a tie is broken");
  }
}
