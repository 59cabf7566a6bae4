package fe310.sim.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.ClockDomain;
import fe310.hdl.Design;
import fe310.hdl.EnumSignal;
import fe310.hdl.Memory;
import fe310.hdl.Module;
import fe310.hdl.SInt;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.sim.Driver;
import fe310.sim.HardwareAssertionError;
import fe310.sim.Simulator;
import fe310.sim.StreamSource;
import fe310.tools.internal.process.Tool;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Peeks, prints, drivers and streams act alike in both engines, which differ only in unknowns. */
class EnginesTest {
  enum Mode {
    IDLE,
    RUNNING
  }

  static final class Point extends Bundle {
    final UInt x = uint(4);
    final SInt y = sint(4);
  }

  record Place(long x, long y) {}

  static final class Logger extends Module {
    final Stream<UInt> in = input(new Stream<>(uint(8)));
    final Stream<UInt> out = output(new Stream<>(uint(8)));
    final UInt count = reg(2).init(0);
    final Memory history = memory(4, 8);

    Logger() {
      connect(in, out);
      when(
          in.fire(),
          () -> {
            history.write(count, in.payload);
            count.set(count.add(1));
            print("item %d is 0x%x", count, in.payload);
          });
      probe("last", regWhen(in.fire(), in.payload));
    }
  }

  /** A little of everything, so that one build serves all. Its pad puts it in a shell. */
  static final class Dut extends Module {
    final Stream<UInt> in = input(new Stream<>(uint(8)));
    final Stream<UInt> out = output(new Stream<>(uint(8)));
    final Stream<Point> points = input(new Stream<>(new Point()));
    final Stream<Point> mirrored = output(new Stream<>(new Point()));
    final Stream<UInt> restless = output(new Stream<>(uint(4)));
    final Bit slowClock = input();
    final Stream<UInt> slow = output(new Stream<>(uint(8)));
    final Bit speaks = input();
    final Bit fails = input();
    final UInt anything = output(32);
    final Bit pad = inout(bit());
    final Logger logger = child(new Logger());
    final EnumSignal<Mode> mode = reg(enumOf(Mode.class)).init(Mode.IDLE);
    final SInt falling = reg(sint(4)).init(0);
    final Memory wide = memory(3, 70).contents(List.of(BigInteger.ONE, BigInteger.TWO.pow(69)));
    final UInt unread = falling.asUInt().add(1);

    Dut() {
      connect(in, logger.in);
      connect(logger.out, out);
      connect(points, mirrored);
      mirrored.payload.y.set(points.payload.y.negate());
      falling.set(falling.sub(1));
      restless.valid.set(true);
      restless.payload.set(falling.asUInt());
      mode.set(Mode.RUNNING);
      anything.set(dontCare(anything));
      pad.tristate(speaks, Bit.FALSE);
      when(
          speaks,
          () ->
              print(
                  "%s \"%c\" %d %d %b 100%%",
                  mode, UInt.of('a', 8), falling, falling.asUInt(), falling));
      check(fails.not(), "it must not fail", falling);

      useDomain(ClockDomain.of(slowClock));
      var sent = reg(8).powerOn(UInt.of(0, 8));
      var falls = inDomain(domain().onFallingEdge(), () -> reg(4).powerOn(UInt.of(0, 4)));
      falls.set(falls.add(1));
      slow.valid.set(true);
      slow.payload.set(sent);
      when(slow.fire(), () -> sent.set(sent.add(1)));
    }
  }

  private static final Simulator<Dut> SILENT = Simulator.of(Dut::new).onPrint(line -> {});
  private static final Simulator<Dut> DUT = SILENT.peekInside();

  private final Dut dut = DUT.design().top();
  private final List<String> log = new ArrayList<>();

  static List<Named<Simulator<Dut>>> engines() {
    return List.of(Named.of("Verilator", DUT), Named.of("Icarus", DUT.icarus()));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aBenchSeesInside(Simulator<Dut> simulator) {
    try (var bench = simulator.start()) {
      assertThat(bench.peek(dut.mode)).isEqualTo(Mode.IDLE);
      bench.source(dut.in).send(7, 8, 9);
      bench.sink(dut.out).take(3, 10);

      assertThat(bench.peek(dut.logger.count)).isEqualTo(3);
      assertThat(bench.peek(dut.logger.history, 1)).isEqualTo(8);
      assertThat(bench.peek("logger.history[2]")).isEqualTo(9);
      assertThat(bench.peek("last")).isEqualTo(9);

      assertThat(bench.peek(dut.logger.in.ready)).isTrue();
      assertThat(bench.peek(dut.mode)).isEqualTo(Mode.RUNNING);
      assertThat(List.of(bench.peek(dut.falling), bench.peek("falling"))).containsOnly(-3L);
      assertThat(bench.peekBits(dut.falling)).isEqualTo("1101");
      assertThat(bench.peekBig(dut.wide, 1)).isEqualTo(BigInteger.TWO.pow(69));
      assertThat(bench.peekBits("wide[0]")).isEqualTo("0".repeat(69) + "1");
    }
  }

  @Test
  void theDesignKnowsEachPath() {
    Design<Dut> design = DUT.design();
    String path = design.pathOf(design.top().logger.count);
    assertThat(List.of(path, design.pathOf(dut.logger.history)))
        .containsExactly("logger.count", "logger.history");
  }

  @Test
  void whatCannotBeSeenIsRefusedWithTheWayOut() {
    try (var bench = SILENT.icarus().start()) {
      assertThatThrownBy(() -> bench.peek(dut.logger.count))
          .hasMessageContainingAll("'logger.count' is not a port", "peekInside()");
    }
    try (var bench = DUT.start()) {
      assertThatThrownBy(() -> bench.peek(dut.unread))
          .hasMessageContainingAll("'unread' has no wire", "probe");
      assertThatThrownBy(() -> bench.peek("loger.count"))
          .hasMessageEndingWith("the nearest is 'logger.count'");
      assertThatThrownBy(() -> bench.peek(dut.logger.history, 4))
          .hasMessage("logger.history has no word 4; it holds 4");
      assertThatThrownBy(() -> bench.peek("wide")).hasMessageContaining("is a memory");
      assertThatThrownBy(() -> bench.peek("mode[0]")).hasMessage("mode is no memory");
      assertThatThrownBy(() -> bench.peek(dut.wide, 0))
          .hasMessage("wide[0] has 70 bits; use peekBig");
      assertThatThrownBy(() -> bench.poke(dut.falling, 0)).hasMessageContaining("not a port");
      assertThatThrownBy(() -> bench.peek(Design.of(Dut::new).top().mode))
          .hasMessage("'mode' is no part of Dut");
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void printsComeInOrderAndApartFromAFailure(Simulator<Dut> simulator) {
    try (var bench = simulator.onPrint(log::add).start()) {
      bench.poke(dut.speaks, true);
      bench.step(2);
      bench.poke(dut.speaks, false);
      bench.source(dut.in).send(10);
      bench.sink(dut.out).take(1, 5);
      bench.poke(dut.speaks, true);
      bench.poke(dut.fails, true);
      assertThatThrownBy(bench::step)
          .isInstanceOf(HardwareAssertionError.class)
          .hasMessageMatching(
              "hardware assertion failed in cycle 4: TOP.Dut\\S*: it must not fail \\S+ falling=0xd");
    }
    assertThat(log)
        .containsExactly(
            "IDLE \"a\" 0 0 0000 100%",
            "RUNNING \"a\" -1 15 1111 100%", "item 0 is 0x0a", "RUNNING \"a\" -3 13 1101 100%");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aPadIsPulledWhereItFloats(Simulator<Dut> simulator) {
    try (var bench = simulator.start()) {
      bench.poke(dut.pad, true);
      assertThat(bench.peek(dut.pad)).isTrue();
      bench.poke(dut.speaks, true);
      assertThat(bench.peek(dut.pad)).isFalse();
    }
  }

  @Test
  void icarusShowsWhatIsUnknown() {
    Simulator<Dut> simulator = DUT;
    try (var bench = simulator.icarus().start()) {
      assertThat(bench.peekBits("last")).isEqualTo("xxxxxxxx");
      assertThatThrownBy(() -> bench.peek(dut.logger.history, 0))
          .hasMessage("logger.history[0] is xxxxxxxx in cycle 0, which is no number");
    }
    try (var bench = simulator.icarus().start()) {
      assertThat(bench.peekBits(dut.anything)).isEqualTo("x".repeat(32));
      bench.source(dut.in).send(5);
      bench.sink(dut.out).take(1, 5);
      assertThat(bench.peekBits("last")).isEqualTo("00000101");
    }
    assertThatThrownBy(() -> DUT.icarus().randomPowerUp(1).start())
        .hasMessageStartingWith("randomPowerUp is an option of Verilator");
  }

  /** Its condition is long enough to take several lines of Verilog. */
  static final class Unreset extends Module {
    final Bit looks = input();

    Unreset() {
      var neverReset = reg(4);
      neverReset.set(neverReset);
      when(
          looks,
          () ->
              check(
                  all(IntStream.range(1, 12).mapToObj(i -> neverReset.ne(i)).toList()),
                  "it is 0",
                  neverReset));
    }
  }

  @Test
  void aCheckOnAnUnknownValueFails() {
    try (var bench = Simulator.of(Unreset::new).icarus().start()) {
      bench.step(2);
      bench.poke(bench.dut().looks, true);
      assertThatThrownBy(bench::step)
          .hasMessageContainingAll("cycle 3", "it is 0", "neverReset=0xx");
    }
  }

  @Test
  void verilatorTakesADontCareAsZeroOrAtRandom() {
    try (var plain = DUT.start();
        var first = DUT.randomPowerUp(1).start();
        var second = DUT.randomPowerUp(2).start()) {
      assertThat(plain.peek(dut.anything)).isZero();
      assertThat(first.peek(dut.anything)).isNotEqualTo(second.peek(dut.anything));
    }
  }

  @Test
  void icarusWritesAWaveform(@TempDir Path folder) {
    Path file = folder.resolve("a wave");
    try (var bench = DUT.icarus().waveform(file).onPrint(log::add).start()) {
      bench.step(2);
    }
    assertThat(Tool.FST2VCD.command(file).runOrFail().output())
        .contains(" falling ", "b1110 ", "#55000");
    assertThat(log).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void streamsLoseNothingUnderStalls(Simulator<Dut> simulator) {
    List<Long> items = LongStream.range(0, 100).boxed().toList();
    try (var bench = simulator.start()) {
      var source = bench.source(dut.in).stalls(0.3, 1).sendAll(items);
      var sink = bench.sink(dut.out).stalls(0.5, 2).requiringSteady();
      assertThat(sink.take(100, 1000)).isEqualTo(items);

      assertThat(source.isDone()).isTrue();
      // An item takes 0.3 / 0.7 cycles to be offered and 2 to be taken, on average.
      assertThat(bench.cycle()).isBetween(210L, 280L);
      assertThatThrownBy(() -> sink.take(1, 9))
          .hasMessageStartingWith("out has given 0 of 1 items after 9 cycles");
    }
  }

  @Test
  void itemsMayBeOfAnyType() {
    try (var bench = DUT.start()) {
      StreamSource<Place> source =
          bench.source(
              dut.points,
              (point, place) -> {
                bench.poke(point.x, place.x());
                bench.poke(point.y, place.y());
              });
      var sink =
          bench.sink(dut.mirrored, point -> new Place(bench.peek(point.x), bench.peek(point.y)));

      source.send(new Place(1, 2), new Place(3, -4));
      bench.reset();
      assertThat(sink.takeAll()).isEmpty();
      bench.step(2);
      assertThat(sink.takeAll()).containsExactly(new Place(1, -2), new Place(3, 4));
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aSinkFollowsItsOwnClock(Simulator<Dut> simulator) {
    try (var bench = simulator.start()) {
      bench.clock(dut.slowClock, 70);
      var sink = bench.sink(dut.slow).clockedBy(dut.slowClock);
      bench.step(21);
      assertThat(sink.takeAll()).containsExactly(0L, 1L, 2L);
      assertThat(bench.peek("falls")).isEqualTo(3);
    }
  }

  @Test
  void misuseOfAStreamIsRefused() {
    try (var bench = DUT.start()) {
      assertThatThrownBy(() -> bench.source(dut.out))
          .hasMessage("a source drives an input stream, which out is not");
      assertThatThrownBy(() -> bench.sink(dut.in))
          .hasMessage("a sink takes from an output stream, which in is not");
      var source = bench.source(dut.in);
      assertThatThrownBy(() -> bench.source(dut.in)).hasMessage("in has a source or sink already");
      assertThatThrownBy(() -> source.send(256)).hasMessageContaining("does not fit");
      assertThatThrownBy(() -> source.send(1.5)).hasMessage("1.5 is not a whole number");
      assertThatThrownBy(() -> source.stalls(30, 0)).hasMessageContaining("from 0 to 1");
      assertThatThrownBy(() -> source.clockedBy(dut.slowClock))
          .hasMessageContaining("is not running");
      bench.sink(dut.restless).stalls(1, 0).requiringSteady();
      assertThatThrownBy(() -> bench.step(2))
          .hasMessage(
              "restless offered 0, and in cycle 1 has 15 in its place, though it was not taken");
    }
  }

  /** The sender's turn comes first, yet it sees the ready that the receiver pokes in that cycle. */
  @ParameterizedTest
  @MethodSource("engines")
  void driversTakeTurns(Simulator<Dut> simulator) {
    try (var bench = simulator.onPrint(log::add).start()) {
      Driver sender =
          bench.fork(
              () -> {
                for (int item = 1; item <= 2; item++) {
                  bench.poke(dut.in.payload, item);
                  bench.poke(dut.in.valid, true);
                  bench.stepUntil(dut.in.ready, 10);
                  bench.step();
                }
                bench.poke(dut.in.valid, false);
              });
      bench.fork(
          () -> {
            while (true) {
              bench.poke(dut.out.ready, bench.cycle() % 3 == 2);
              bench.step();
            }
          });
      sender.join(100);

      assertThat(bench.cycle()).isEqualTo(6);
      assertThat(log).containsExactly("item 0 is 0x01", "item 1 is 0x02");
    }
  }

  @Test
  void aDriverMayForkAndJoinAndEndsWithItsBench() {
    try (var bench = DUT.start()) {
      Driver outer =
          bench.fork(() -> log.add("joined after " + bench.fork(() -> bench.step(3)).join(9)));
      bench.fork(
          () -> {
            try {
              bench.step(1000);
            } finally {
              log.add("ended");
            }
          });
      assertThatThrownBy(() -> outer.join(2))
          .hasMessageStartingWith("a driver is still running after 2 cycles");
      bench.step(2);
      assertThat(outer.isDone()).isTrue();
    }
    assertThat(log).containsExactly("joined after 3", "ended");
  }

  @Test
  void aDriversFailureFailsTheTest() {
    try (var bench = DUT.start()) {
      bench.fork(
          () -> {
            bench.step(2);
            bench.settle();
            throw new AssertionError("in cycle " + bench.cycle());
          });
      assertThatThrownBy(() -> bench.step(5)).hasMessage("in cycle 2");
    }
  }
}
