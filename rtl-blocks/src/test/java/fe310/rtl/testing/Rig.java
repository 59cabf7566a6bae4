package fe310.rtl.testing;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.regmap.RegisterBlock;
import fe310.rtl.tilelink.TileLink;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import fe310.sim.internal.tilelink.TileLinkMaster;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * A register block on a bench, for tests that count clock edges.
 *
 * <p>Edges are numbered from the last {@link #mark}, after which the next one is edge 0. An access
 * takes two edges and acts at the first, so {@code mark(); write(..)} is a write at edge 0.
 */
public final class Rig<T extends RegisterBlock> implements AutoCloseable {
  public final Bench<T> bench;
  public final T dut;
  public final TileLinkMaster bus;

  private final List<Runnable> afterEachEdge = new ArrayList<>();
  private final List<Trace> traces = new ArrayList<>();
  private long origin = 1;

  /** The changes of one value since the last mark. */
  public static final class Trace {
    public final List<Integer> edges = new ArrayList<>();
    public final List<Integer> values = new ArrayList<>();
  }

  public Rig(Simulator<T> simulator) {
    bench = simulator.start();
    dut = bench.dut();
    bus = driverFor(dut.bus);
  }

  public TileLinkMaster driverFor(TileLink link) {
    return Masters.of(bench, link, this::step);
  }

  public void mark() {
    origin = bench.cycle() + 1;
    for (Trace trace : traces) {
      trace.edges.clear();
      trace.values.clear();
    }
  }

  /** The number of the latest edge. */
  public int edge() {
    return (int) (bench.cycle() - origin);
  }

  public void step() {
    bench.step();
    afterEachEdge.forEach(Runnable::run);
  }

  public void step(int edges) {
    for (int i = 0; i < edges; i++) {
      step();
    }
  }

  /** Steps until just after an edge that is still to come, or the latest. */
  public void runTo(int edge) {
    if (edge < edge()) {
      throw new IllegalArgumentException("edge " + edge + " is past; this is " + edge());
    }
    step(edge - edge());
  }

  /** Reads the value from just before an edge. */
  public int readAt(int edge, int offset) {
    runTo(edge - 1);
    return bus.read(offset);
  }

  public void writeAt(int edge, int offset, int value) {
    runTo(edge - 1);
    bus.write(offset, value);
  }

  public void afterEachEdge(Runnable action) {
    afterEachEdge.add(action);
  }

  public int peek(UInt port) {
    return (int) bench.peek(port);
  }

  public Trace trace(Bit port) {
    return trace(() -> bench.peek(port) ? 1 : 0);
  }

  public Trace trace(UInt port) {
    return trace(() -> bench.peek(port));
  }

  public Trace trace(LongSupplier value) {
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
  public void pulse(Bit input) {
    bench.poke(input, true);
    bench.poke(input, false);
  }

  @Override
  public void close() {
    bench.close();
  }
}
