package fe310.sim.dsl;

import static fe310.hdl.lib.Streams.fork;
import static fe310.hdl.lib.Streams.join;
import static fe310.hdl.lib.Streams.map;
import static fe310.hdl.lib.Streams.roundRobin;
import static fe310.hdl.lib.Streams.skid;
import static fe310.hdl.lib.Streams.stage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.Design;
import fe310.hdl.DesignException;
import fe310.hdl.Hdl;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.hdl.lib.Counter;
import fe310.hdl.lib.StateMachine;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import fe310.tools.internal.process.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the guide's page on the library. */
class GuideLibraryTest {
  static final class Door extends Module {
    enum State {
      CLOSED,
      OPEN,
      CLOSING
    }

    final Bit button = input();
    final Bit blocked = input();
    final Bit motor = output();
    final Bit chime = output();

    Door() {
      var door = new StateMachine<>(State.CLOSED);
      motor.set(false);
      door.in(State.CLOSED, () -> when(button, () -> door.goTo(State.OPEN)));
      door.in(State.OPEN, () -> when(door.after(100), () -> door.goTo(State.CLOSING)));
      door.in(
          State.CLOSING,
          () -> {
            motor.set(true);
            when(door.after(20), () -> door.goTo(State.CLOSED));
          });
      when(blocked, () -> door.goTo(State.OPEN));
      chime.set(door.entering(State.OPEN).or(door.leaving(State.OPEN)));
    }
  }

  static final class Stopwatch extends Module {
    final Bit clears = input();
    final UInt ones = output(4);
    final UInt tens = output(3);

    Stopwatch(long cyclesPerSecond) {
      var seconds = new Counter(10);
      var decades = new Counter(6);
      var tick = Counter.every(cyclesPerSecond);
      when(tick, seconds::increment);
      when(tick.and(seconds.isLast()), decades::increment);
      when(clears, () -> List.of(seconds, decades).forEach(Counter::clear));
      ones.set(seconds.value);
      tens.set(decades.value);
    }
  }

  static final class SumOfSquares extends Module {
    final Vec<Stream<UInt>> in = input(vec(2, () -> new Stream<>(uint(4))));
    final Stream<UInt> out = output(new Stream<>(uint(9)));

    SumOfSquares() {
      var copies = fork(roundRobin(in), 2);
      var squares = stage(map(copies.get(0), x -> x.mul(x)));
      var sums = join(squares, stage(copies.get(1)), UInt::addWide);
      connect(skid(sums), out);
    }
  }

  private static final class Sketch extends Module {
    Sketch(Runnable body) {
      body.run();
    }
  }

  private static <T extends Module> Bench<T> bench(Supplier<T> constructor) {
    return Simulator.of(Design.strict(constructor)).peekInside().icarus().start();
  }

  @Test
  void door() {
    try (var bench = bench(Door::new)) {
      Door dut = bench.dut();
      bench.poke(dut.button, true);
      assertThat(bench.peek(dut.chime)).isTrue();
      bench.step();
      bench.poke(dut.button, false);
      assertThat(bench.stepUntil(dut.chime, 200)).isEqualTo(99);
      bench.step(5);
      bench.poke(dut.blocked, true);
      bench.step(150);
      assertThat(bench.peek("door_age")).isEqualTo(99);
      bench.poke(dut.blocked, false);
      assertThat(bench.stepUntil(dut.motor, 200)).isEqualTo(1);
      assertThat(bench.stepUntil(() -> !bench.peek(dut.motor), 200)).isEqualTo(20);
      assertThat(bench.peek("door_state")).isZero();
    }
  }

  @Test
  void stopwatch() {
    try (var bench = bench(() -> new Stopwatch(3))) {
      bench.step(3 * (60 + 27));
      assertThat(List.of(bench.peek(bench.dut().tens), bench.peek(bench.dut().ones)))
          .containsExactly(2L, 7L);
      bench.poke(bench.dut().clears, true);
      bench.step(3);
      assertThat(bench.peek("seconds_value") + bench.peek("decades_value")).isZero();
    }
  }

  @Test
  void streamsPassAnItemInEveryCycle() {
    try (var bench = bench(SumOfSquares::new)) {
      bench.source(bench.dut().in.get(0)).send(1, 2, 3);
      bench.source(bench.dut().in.get(1)).send(15, 14, 13);
      assertThat(bench.sink(bench.dut().out).take(6, 7))
          .containsExactly(2L, 240L, 6L, 210L, 12L, 182L);
    }
  }

  @Test
  void theVerilogIsLintClean(@TempDir Path folder) throws IOException {
    var files = new TreeSet<String>();
    for (Supplier<Module> each :
        List.<Supplier<Module>>of(Door::new, () -> new Stopwatch(3), SumOfSquares::new)) {
      files.addAll(Icarus.write(Design.strict(each), folder));
    }
    assertThat(
            Tool.VERILATOR
                .command("--lint-only", "-Wall", "-Wno-MULTITOP", files)
                .in(folder)
                .run()
                .log())
        .isEmpty();
  }

  private static void refuses(Runnable body, String problem) {
    assertThatThrownBy(() -> Design.of(() -> new Sketch(body)))
        .isInstanceOf(DesignException.class)
        .hasMessageStartingWith("GuideLibraryTest.java:")
        .hasMessageContaining(problem);
  }

  @Test
  void misuseIsRefusedAtTheUsersLine() {
    Supplier<StateMachine<Door.State>> machine = () -> new StateMachine<>(Door.State.CLOSED);
    refuses(() -> machine.get().in(Door.State.OPEN, () -> {}), "no goTo leads to the state OPEN");
    refuses(() -> machine.get().after(0), "a state cannot last 0 cycles");
    refuses(
        () -> {
          var twice = machine.get();
          twice.in(Door.State.CLOSED, () -> {});
          twice.in(Door.State.CLOSED, () -> {});
        },
        "State_CLOSED of the switch on 'twice_state' overlaps");
    refuses(() -> new Counter(0), "a counter cannot have 0 values");
    refuses(() -> fork(new Stream<>(Hdl.bit()), 0), "cannot fork 0 ways");
    refuses(() -> roundRobin(List.of()), "there is no stream to merge");
    refuses(
        () -> roundRobin(List.of(new Stream<>(Hdl.uint(2)), new Stream<>(Hdl.uint(3)))),
        "takes 2 bits here");
    refuses(
        () -> stage(Hdl.named("in", Hdl.input(new Stream<>(Hdl.bit())))),
        "'out_ready' of the child 'stage' is never driven");
  }
}
