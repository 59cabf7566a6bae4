package fe310.sim.blocks;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.regmap.RegisterBlock;
import fe310.rtl.tilelink.TileLink;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import fe310.sim.TileLinkDriver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * A register block on a bench, for tests that count clock edges.
 *
 * <p>Edges are numbered from the last {@link #mark}, after which the next one is edge 0. An access
 * takes two edges and acts at the first, so {@code mark(); write(..)} is a write at edge 0.
 */
final class Rig<T extends RegisterBlock> implements AutoCloseable {
  final Bench<T> bench;
  final T dut;
  final TileLinkDriver bus;

  private final List<Runnable> afterEachEdge = new ArrayList<>();
  private final List<Trace> traces = new ArrayList<>();
  private long origin = 1;

  /** The changes of one value since the last mark. */
  static final class Trace {
    final List<Integer> edges = new ArrayList<>();
    final List<Integer> values = new ArrayList<>();
  }

  public Rig(Simulator<T> simulator) {
    bench = simulator.start();
    dut = bench.dut();
    bus = driverFor(dut.bus);
  }

  TileLinkDriver driverFor(TileLink link) {
    return new TileLinkDriver(bench, link, this::step);
  }

  void mark() {
    origin = bench.cycle() + 1;
    for (Trace trace : traces) {
      trace.edges.clear();
      trace.values.clear();
    }
  }

  /** The number of the latest edge. */
  int edge() {
    return (int) (bench.cycle() - origin);
  }

  void step() {
    bench.step();
    afterEachEdge.forEach(Runnable::run);
  }

  void step(int edges) {
    for (int i = 0; i < edges; i++) {
      step();
    }
  }

  /** Steps until just after an edge that is still to come, or the latest. */
  void runTo(int edge) {
    if (edge < edge()) {
      throw new IllegalArgumentException("edge " + edge + " is past; this is " + edge());
    }
    step(edge - edge());
  }

  /** Reads the value from just before an edge. */
  int readAt(int edge, int offset) {
    runTo(edge - 1);
    return bus.read(offset);
  }

  void writeAt(int edge, int offset, int value) {
    runTo(edge - 1);
    bus.write(offset, value);
  }

  void afterEachEdge(Runnable action) {
    afterEachEdge.add(action);
  }

  int peek(UInt port) {
    return (int) bench.peek(port);
  }

  Trace trace(Bit port) {
    return trace(() -> bench.peek(port) ? 1 : 0);
  }

  Trace trace(UInt port) {
    return trace(() -> bench.peek(port));
  }

  Trace trace(LongSupplier value) {
    var trace = new Trace();
    long[] previous = {value.getAsLong()};
    traces.add(trace);
    afterEachEdge(
        () -> {
          long present = value.getAsLong();
          if (present != previous[0]) {
            trace.edges.add(edge());
            trace.values.add((int) present);
          }
          previous[0] = present;
        });
    return trace;
  }

  /** Raises and lowers an input between two edges. */
  void pulse(Bit input) {
    bench.poke(input, true);
    bench.poke(input, false);
  }

  @Override
  public void close() {
    bench.close();
  }
}
