package fe310.rtl.tilelink;

import static fe310.hdl.internal.fault.Fault.Kind.DROPPED_ASSIGNMENT;
import static fe310.hdl.internal.fault.Fault.Kind.SWAPPED_OPERATOR;
import static fe310.rtl.tilelink.LinkContract.Promise.IN_ORDER;
import static fe310.rtl.tilelink.LinkContract.Transfers.LIGHT;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.UInt;
import fe310.rtl.testing.Proof;
import fe310.rtl.testing.Proof.Flaw;
import fe310.rtl.tilelink.LinkContract.Transfers;
import fe310.tools.formal.Harness;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The TileLink adapters that rewrite messages, or take them into another clock. */
@Tag("long")
@Tag("formal")
class AdapterProofsTest {
  private static final int ADDRESS_BITS = 6;
  private static final int SOURCE_BITS = 1;

  @TestFactory
  Iterable<DynamicTest> fragmenter() {
    var flaw = new Flaw("Fragmenter", "piece", DROPPED_ASSIGNMENT);
    return new Proof("tilelink-fragmenter", FragmenterHarness::new, flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> atomics() {
    var flaw = new Flaw("AtomicsAdapter", "answering", DROPPED_ASSIGNMENT);
    return new Proof("tilelink-atomics", AtomicsHarness::new, flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> atomicAlu() {
    var flaw = new Flaw("AluHarness", "oldIsSmaller", SWAPPED_OPERATOR);
    return new Proof("atomic-alu", AluHarness::new, flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> clockCrossing() {
    var flaw = new Flaw("ClockCrossing", "abandoned", DROPPED_ASSIGNMENT);
    return new Proof("tilelink-crossing", CrossingHarness::new, flaw).tests();
  }

  static final class FragmenterHarness extends Harness {
    FragmenterHarness() {
      var fragmenter = child(new Fragmenter(ADDRESS_BITS, SOURCE_BITS, SOURCE_BITS));
      var bursts = LinkContract.of(fragmenter.up, Transfers.HEAVY).promising(IN_ORDER);
      var words = LinkContract.of(fragmenter.down, new Transfers(4, 4, 4, 4));
      var up = Link.fromMaster("up", fragmenter.up, bursts);
      var down = Link.toSlave("down", fragmenter.down, words);
      Link.checkProgress(1, List.of(up, down));

      var asked = reg(new Request(ADDRESS_BITS, SOURCE_BITS));
      var piecesSent = reg(4).init(0);
      when(down.asks, () -> piecesSent.set(piecesSent.add(1)));
      when(up.asks, () -> asked.set(up.request));
      when(up.asks.and(up.requestBeat.eq(0)), () -> piecesSent.set(0));

      var address = asked.address.add(piecesSent.extend(ADDRESS_BITS).shl(2));
      when(
          down.wires.a.valid,
          () -> {
            check(down.request.address.eq(address), "a piece has the wrong address");
            check(down.request.opcode.eq(asked.opcode), "a piece has the wrong opcode");
            check(down.request.data.eq(asked.data), "a piece has the wrong data");
          });
      var piecesByNow = mux(down.asks, piecesSent.add(1), piecesSent);
      var word = mux(up.response.hasData(), up.responseBeat, Link.lastWord(asked.size));
      when(
          up.answers,
          () -> {
            check(down.answers, "an answer is invented");
            check(piecesByNow.eq(word.extend(4).add(1)), "a piece is skipped or repeated");
            check(up.response.data.eq(down.response.data), "an answer changes");
          });
    }
  }

  /** Checks the steps of an atomic. What is written is left to {@link AluHarness}. */
  static final class AtomicsHarness extends Harness {
    AtomicsHarness() {
      var adapter =
          child(new AtomicsAdapter(ADDRESS_BITS, SOURCE_BITS, AtomicsAdapter.Operands.WORDS));
      var withAtomics = LinkContract.of(adapter.up, new Transfers(8, 4, 4, 0));
      var without = LinkContract.of(adapter.down, new Transfers(8, 4, 0, 0));
      var up = Link.fromMaster("up", adapter.up, withAtomics);
      var down = Link.toSlave("down", adapter.down, without.promising(IN_ORDER));
      Link.checkProgress(2, List.of(up, down));
      assume(up.request.isAtomic().implies(up.request.size.eq(2)), "atomics are whole words");

      var asked = reg(new Request(ADDRESS_BITS, SOURCE_BITS));
      var accessesDue = reg(2).init(0);
      var deniedRead =
          all(
              asked.isAtomic(),
              down.answers,
              down.response.denied,
              down.response.source.eq(asked.source));
      when(down.asks, () -> accessesDue.set(accessesDue.sub(1)));
      when(deniedRead, () -> accessesDue.set(0));
      when(
          up.asks,
          () -> {
            check(accessesDue.eq(0), "a request gets between the steps of an atomic");
            asked.set(up.request);
            accessesDue.set(mux(up.request.isAtomic(), 2, UInt.of(1, 2)));
          });

      var step = mux(accessesDue.eq(2), Opcode.GET, UInt.of(Opcode.PUT_FULL, 3));
      var opcode = mux(asked.isAtomic(), step, asked.opcode);
      var isDue =
          all(
              accessesDue.ne(0),
              down.request.opcode.eq(opcode),
              down.request.address.eq(asked.address));
      when(down.wires.a.valid, () -> check(isDue, "an atomic is not one read and then one write"));
      var answersIt = up.wires.d.valid.and(up.response.source.eq(asked.source));
      when(answersIt, () -> check(accessesDue.eq(0), "an atomic is answered before its write"));

      var lastRead = regWhen(down.answers.and(down.response.hasData()), down.response.data);
      var returnsData = up.wires.d.valid.and(up.response.hasData());
      when(
          returnsData, () -> check(up.response.data.eq(lastRead), "the old value is not returned"));
    }
  }

  static final class AluHarness extends Harness {
    AluHarness() {
      var isLogical = input();
      var param = input(3);
      var stored = input(32);
      var given = input(32);
      assume(param.le(mux(isLogical, Param.SWAP, UInt.of(Param.ADD, 3))), "the param is legal");

      var alu = new AtomicAlu(isLogical, param, stored, given);
      var written = mux(alu.replacesOperand, alu.result, given);
      Bit less = stored.asSInt().lt(given.asSInt());
      Bit below = stored.lt(given);
      var arithmetic =
          List.of(
              mux(less, stored, given),
              mux(less, given, stored),
              mux(below, stored, given),
              mux(below, given, stored),
              stored.add(given));
      var logical = List.of(stored.xor(given), stored.or(given), stored.and(given), given);
      var expected = mux(isLogical, select(param.truncate(2), logical), select(param, arithmetic));
      check(written.eq(expected), "an atomic stores the wrong value");
      cover(all(isLogical.not(), param.eq(Param.MIN), less, below.not()), "a sign decides");
    }
  }

  /** Either side may be reset at any moment. */
  static final class CrossingHarness extends Harness {
    private static final int ROUND_TRIP_EDGES = 14;

    CrossingHarness() {
      ClockDomain master = anotherDomain("master");
      ClockDomain slave = anotherDomain("slave");
      var crossing = inDomain(master, () -> child(new ClockCrossing(ADDRESS_BITS, SOURCE_BITS)));
      crossing.downClock.set(slave.clock());
      crossing.downReset.set(slave.inReset());

      var contract = LinkContract.of(crossing.up, LIGHT);
      var up = inDomain(master, () -> Link.fromMaster("up", crossing.up, contract));
      useDomain(ClockDomain.of(slave.clock()).withAsyncReset(slave.inReset()));
      var down = Link.toSlave("down", crossing.down, contract);
      var slavePhase = reg().init(false);
      slavePhase.set(slavePhase.not());

      // Time passes for the crossing only while both clocks run and neither side is reset.
      var eitherReset = master.inReset().or(slave.inReset());
      useDomain(ClockDomain.of(master.clock()).withAsyncReset(eitherReset));
      var lastPhase = regNext(slavePhase).init(false).crossing("a proof has no metastability");
      Link.checkProgress(ROUND_TRIP_EDGES, slavePhase.ne(lastPhase), List.of(up, down));
      useDomain(master);
      cover(up.answers.and(up.response.denied), "a transfer is denied");
    }
  }
}
