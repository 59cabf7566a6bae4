package fe310.sim;

import fe310.rtl.tilelink.Request;
import fe310.rtl.tilelink.Response;
import fe310.rtl.tilelink.TileLink;
import fe310.sim.internal.tilelink.Channels;
import fe310.sim.internal.tilelink.TileLinkMaster;

/**
 * A bus master for a module on a {@link Bench}.
 *
 * <pre>{@code
 * var bus = new TileLinkDriver(bench, bench.dut().bus);
 * bus.write(0x18, 138);
 * assertEquals(138, bus.read(0x18));
 * }</pre>
 *
 * <p>Each call offers its request at once, and steps the bench until the answer has been taken. An
 * answer that is late, denied or not the one the protocol asks for is an {@link AssertionError}.
 */
public final class TileLinkDriver {
  private final TileLinkMaster master;

  /** Drives a link whose slave runs on the bench's main clock. */
  public TileLinkDriver(Bench<?> bench, TileLink link) {
    this(bench, link, bench::step);
  }

  /** Drives a link, and calls {@code clockEdge} wherever the bench must take one cycle. */
  public TileLinkDriver(Bench<?> bench, TileLink link, Runnable clockEdge) {
    Request a = link.request();
    Response d = link.response();
    var channels =
        new Channels(
            link,
            new Channels.A(link.a, a.opcode, a.param, a.size, a.source, a.address, a.mask, a.data),
            new Channels.D(
                link.d, d.opcode, d.param, d.size, d.source, d.denied, d.data, d.corrupt));
    master = new TileLinkMaster(bench, channels, clockEdge);
  }

  /**
   * Makes the master as awkward as the protocol allows: it keeps answers waiting, varies its source
   * id, puts noise wherever the payload means nothing, and offers requests that it then withdraws.
   */
  public TileLinkDriver withStalls(long seed) {
    master.withStalls(seed);
    return this;
  }

  /** Reads a word. */
  public int read(int address) {
    return read(address, Integer.BYTES);
  }

  /** Reads 1, 2 or 4 bytes into the low bits of the result. */
  public int read(int address, int bytes) {
    return master.read(address, bytes);
  }

  /** Reads up to 32 bytes with one request, and returns the data of each beat. */
  public int[] readBurst(int address, int bytes) {
    return master.readBurst(address, bytes);
  }

  /** Writes a word. */
  public void write(int address, int value) {
    write(address, Integer.BYTES, value);
  }

  /** Writes the low 1, 2 or 4 bytes of {@code value}. */
  public void write(int address, int bytes, int value) {
    master.write(address, bytes, value);
  }

  /** Performs an atomic on a word, behind an atomics adapter, and returns the old value. */
  public int atomic(Atomic operation, int address, int operand) {
    return master.atomic(operation.opcode, operation.param, address, operand);
  }
}
