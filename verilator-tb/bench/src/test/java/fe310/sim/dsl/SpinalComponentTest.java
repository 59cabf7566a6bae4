package fe310.sim.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.ClockDomain;
import fe310.hdl.Data;
import fe310.hdl.Design;
import fe310.hdl.DesignException;
import fe310.hdl.EnumSignal;
import fe310.hdl.Hdl;
import fe310.hdl.Module;
import fe310.hdl.SpinalComponent;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.hdl.lib.Streams;
import fe310.sim.Simulator;
import fe310.tools.formal.DesignProof;
import fe310.tools.internal.structure.ClockInputs;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.Option;
import spinal.core.HardType;
import spinal.lib.StreamFifo;
import spinal.lib.com.uart.UartCtrl;
import spinal.lib.com.uart.UartCtrlGenerics;

/** Components of SpinalHDL's library as children. */
class SpinalComponentTest {
  static final class ByteQueue extends SpinalComponent {
    final Stream<UInt> push = input(new Stream<>(uint(8)));
    final Stream<UInt> pop = output(new Stream<>(uint(8)));
    final Bit flush = input();

    ByteQueue(int depth) {
      super(() -> fifo(depth));
    }

    static Object fifo(int depth) {
      var bytes = new HardType<>(() -> new spinal.core.UInt().setWidth(8));
      return StreamFifo.apply(bytes, depth, 2, false, Option::empty);
    }
  }

  static final class Serial extends SpinalComponent {
    enum Stop {
      ONE,
      TWO
    }

    enum Parity {
      NONE,
      EVEN,
      ODD
    }

    static final class Frame extends Bundle {
      final UInt dataLength = uint(3);
      final EnumSignal<Stop> stop = enumOf(Stop.class);
      final EnumSignal<Parity> parity = enumOf(Parity.class);
    }

    final Frame frame = named("config_frame", input(new Frame()));
    final UInt divider = input(20).named("config_clockDivider");
    final Stream<UInt> write = input(new Stream<>(uint(8)));
    final Stream<UInt> read = output(new Stream<>(uint(8)));
    final Bit writeBreak = input();
    final Bit uart_txd = output();
    final Bit uart_rxd = input();

    Serial() {
      super(SpinalComponentTest::uart);
    }
  }

  /** Two depths of one component, and a UART that hears itself, under a reset of another kind. */
  static final class Loop extends Module {
    final Bit rst_n = input();
    final Stream<UInt> in = input(new Stream<>(uint(8)));
    final Stream<UInt> out = output(new Stream<>(uint(8)));

    Loop() {
      useDomain(domain().withAsyncReset(rst_n).activeLow());
      var first = child(new ByteQueue(2));
      var last = child(new ByteQueue(8));
      var serial = child(new Serial());
      List.of(first.flush, last.flush, serial.writeBreak).forEach(Bit::clear);
      serial.frame.dataLength.set(7);
      serial.frame.stop.set(Serial.Stop.ONE);
      serial.frame.parity.set(Serial.Parity.ODD);
      serial.divider.set(0);
      serial.uart_rxd.set(serial.uart_txd);
      connect(in, first.push);
      connect(first.pop, serial.write);
      connect(serial.read, last.push);
      connect(Streams.stage(last.pop), out);
    }
  }

  /** Declares whichever ports the test says. */
  static final class Declared extends SpinalComponent {
    final List<Data> ports;

    Declared(Supplier<?> component, Supplier<List<Data>> ports) {
      super(component);
      this.ports = ports.get();
    }
  }

  private static Object uart() {
    return new UartCtrl(new UartCtrlGenerics(8, 20, 1, 5, 2, false, false));
  }

  @Test
  void componentsWorkAsChildrenInBothEngines() {
    var simulator = Simulator.of(Design.strict(Loop::new));
    for (var engine : List.of(simulator.randomPowerUp(1), simulator.icarus())) {
      try (var bench = engine.start()) {
        bench.source(bench.dut().in).send(0x55, 0, 0xFF, 7);
        assertThat(bench.sink(bench.dut().out).stalls(0.9, 1).take(4, 1000))
            .containsExactly(0x55L, 0L, 0xFFL, 7L);
      }
    }
    var verilog = simulator.design().verilog();
    assertThat(verilog.keySet()).filteredOn(name -> name.startsWith("StreamFifo_")).hasSize(2);
    assertThat(verilog.get(verilog.tailMap("UartCtrl").firstKey()))
        .contains("posedge clk or posedge reset");
    assertThat(verilog.get("Serial.v"))
        .contains(" component ( // @ " + simulator.design().netlist().module("Serial").source());
    assertThat(Design.of(Loop::new).verilog()).isEqualTo(verilog);
  }

  /** Has no register of its own that would show which inputs are its clock and reset. */
  static final class Shell extends Module {
    final Bit tick = input();
    final Bit runs = input();
    final Stream<UInt> in = input(new Stream<>(uint(8)));
    final Stream<UInt> out = output(new Stream<>(uint(8)));

    Shell(boolean falling) {
      var rising = ClockDomain.of(tick).withReset(runs).activeLow();
      var queue =
          inDomain(falling ? rising.onFallingEdge() : rising, () -> child(new ByteQueue(2)));
      queue.flush.set(false);
      connect(in, queue.push);
      connect(queue.pop, out);
      cover(out.valid, "an item comes out");
    }
  }

  @Test
  void theClockAndResetOfAComponentAreFound() {
    Design<Shell> design = Design.of(() -> new Shell(false));
    assertThat(ClockInputs.of(design.netlist()).ports()).containsExactly("tick");
    try (var bench = Simulator.of(design).icarus().start()) {
      bench.clock(bench.dut().tick, 10);
      bench.source(bench.dut().in).clockedBy(bench.dut().tick).send(1, 2, 3);
      assertThat(bench.sink(bench.dut().out).clockedBy(bench.dut().tick).take(3, 20))
          .containsExactly(1L, 2L, 3L);
    }
  }

  @Test
  void aProofRefusesAComponentOnAFallingEdge(@TempDir Path folder) {
    assertThatThrownBy(() -> DesignProof.of(Design.of(() -> new Shell(true))).run(folder))
        .hasMessageContaining("falling clock edge");
  }

  private static void refuses(Supplier<?> component, Supplier<List<Data>> ports, String... parts) {
    assertThatThrownBy(() -> Design.of(() -> new Declared(component, ports)))
        .isInstanceOf(DesignException.class)
        .hasMessageStartingWith("SpinalComponentTest.java:")
        .hasMessageContainingAll(parts);
  }

  @Test
  void portsAreCheckedAgainstTheComponent() {
    Supplier<?> fifo = () -> ByteQueue.fifo(2);
    refuses(
        fifo,
        List::of,
        "does not declare the input 'push_valid' (1 bit), the input 'push_payload' (8 bits)");
    refuses(fifo, () -> List.of(Hdl.input().named("flsh")), "has no port for 'flsh'", "flush");
    refuses(
        fifo,
        () -> List.of(Hdl.output().named("flush")),
        "declares the output 'flush' (1 bit), but",
        "the input 'flush'");
    refuses(
        fifo,
        () -> List.of(Hdl.output(3).named("occupancy")),
        "has the output 'occupancy' (2 bits)");
    refuses(
        fifo, () -> List.of(Hdl.output(Hdl.sint(2)).named("occupancy")), "(2 bits, signed), but");
    refuses(
        SpinalComponentTest::uart,
        () -> List.of(Hdl.input(Hdl.enumOf(RandomShape.State.class)).named("config_frame_parity")),
        "in the SpinalHDL component as {0=NONE, 1=EVEN, 2=ODD}");
  }

  @Test
  void aComponentThatCannotBeMadeIsAMistake() {
    refuses(() -> "text", List::of, "must be a spinal.core.Component, not java.lang.String");
    refuses(() -> ByteQueue.fifo(-1), List::of, "SpinalHDL cannot make the component");
  }
}
