package fe310.sim.internal.tilelink;

import fe310.hdl.UInt;
import fe310.sim.Bench;
import fe310.sim.internal.verilator.Instrumentation;
import fe310.sim.internal.verilator.Instrumentation.Access;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A master of TileLink with 32 bits of data, for any bundle that has the protocol's signals.
 *
 * <p>Each call offers its request at once, and steps the bench until the answer has been taken. An
 * answer that is late, denied or not the one the protocol asks for is an {@link AssertionError}.
 */
public final class TileLinkMaster {
  /** Enough for a cache line from slow flash. */
  private static final int PATIENCE_CYCLES = 200_000;

  private static final int LONGEST_BURST = 32;

  private static final int PUT_FULL = 0;
  private static final int GET = 4;
  private static final int ACCESS_ACK = 0;
  private static final int ACCESS_ACK_DATA = 1;

  /** With stalls, one cycle in this many refuses the answer. */
  private static final int STALL_ODDS = 3;

  private record Message(int opcode, int param, int address, int bytes, int data) {
    int size() {
      return Integer.numberOfTrailingZeros(bytes);
    }

    int lanes() {
      return ((1 << Math.min(bytes, Integer.BYTES)) - 1) << (address & 3);
    }
  }

  private final Bench<?> bench;
  private final Channels link;
  private final Runnable clockEdge;
  private @Nullable SplittableRandom random;

  /** Drives a link, and calls {@code clockEdge} wherever the bench must take one cycle. */
  public TileLinkMaster(Bench<?> bench, Channels link, Runnable clockEdge) {
    this.bench = bench;
    this.link = link;
    this.clockEdge = clockEdge;
  }

  /**
   * Makes the master as awkward as the protocol allows: it keeps answers waiting, varies its source
   * id, puts noise wherever the payload means nothing, and offers requests that it then withdraws.
   */
  public TileLinkMaster withStalls(long seed) {
    random = new SplittableRandom(seed);
    return this;
  }

  /** Reads a word. */
  public int read(int address) {
    return read(address, Integer.BYTES);
  }

  /** Reads 1, 2 or 4 bytes into the low bits of the result. */
  public int read(int address, int bytes) {
    requireAligned(address, bytes, Integer.BYTES);
    int word = readBurst(address, bytes)[0];
    return (word & bitsOf(address, bytes)) >>> laneShift(address);
  }

  /** Reads up to 32 bytes with one request, and returns the data of each beat. */
  public int[] readBurst(int address, int bytes) {
    requireAligned(address, bytes, LONGEST_BURST);
    return transfer(new Message(GET, 0, address, bytes, noise()));
  }

  /** Writes a word. */
  public void write(int address, int value) {
    write(address, Integer.BYTES, value);
  }

  /** Writes the low 1, 2 or 4 bytes of {@code value}. */
  public void write(int address, int bytes, int value) {
    requireAligned(address, bytes, Integer.BYTES);
    int active = bitsOf(address, bytes);
    int data = ((value << laneShift(address)) & active) | (noise() & ~active);
    transfer(new Message(PUT_FULL, 0, address, bytes, data));
  }

  /** Performs an atomic on a word, behind an atomics adapter, and returns the old value. */
  public int atomic(int opcode, int param, int address, int operand) {
    requireAligned(address, Integer.BYTES, Integer.BYTES);
    var message = new Message(opcode, param, address, Integer.BYTES, operand);
    return transfer(message)[0];
  }

  private int[] transfer(Message message) {
    int source = noiseFor(link.a().source());
    int[] beats = new int[Math.max(1, message.bytes() / Integer.BYTES)];
    int received = 0;
    boolean sent = false;
    offer(message, source);
    bench.poke(link.a().stream().valid, true);
    for (int cycle = 0; received < beats.length; cycle++) {
      if (cycle == PATIENCE_CYCLES) {
        throw failure(message, sent ? "got no answer" : "was never taken");
      }
      boolean stalls = random != null && random.nextInt(STALL_ODDS) == 0;
      bench.poke(link.d().stream().ready, !stalls);
      if (sent) {
        idle(message, source);
      }
      sent |= bench.peek(link.a().stream().ready);
      if (!stalls && bench.peek(link.d().stream().valid)) {
        beats[received++] = takeBeat(message, source, sent);
      }
      clockEdge.run();
    }
    bench.poke(link.a().stream().valid, false);
    bench.poke(link.d().stream().ready, false);
    int data = message.opcode() == PUT_FULL ? message.data() : beats[0];
    var access =
        new Access(link.bundle(), message.opcode(), message.address(), message.lanes(), data);
    Instrumentation.current().accessed(bench.dut(), access);
    return beats;
  }

  private void offer(Message message, int source) {
    Channels.A request = link.a();
    bench.poke(request.opcode(), message.opcode());
    bench.poke(request.param(), message.param());
    bench.poke(request.size(), message.size());
    bench.poke(request.source(), source);
    bench.poke(request.address(), Integer.toUnsignedLong(message.address()));
    bench.poke(request.mask(), message.lanes());
    bench.poke(request.data(), Integer.toUnsignedLong(message.data()));
  }

  /**
   * Fills a cycle of waiting with a decoy, which is valid only while the slave will not take it.
   */
  private void idle(Message last, int source) {
    bench.poke(link.a().stream().valid, false);
    if (random == null) {
      return;
    }
    int opcode = random.nextBoolean() ? GET : PUT_FULL;
    int address = (random.nextBoolean() ? last.address() : noiseFor(link.a().address())) & ~3;
    offer(new Message(opcode, 0, address, Integer.BYTES, noise()), source ^ 1);
    bench.poke(link.a().stream().valid, random.nextBoolean());
    if (bench.peek(link.a().stream().ready)) {
      bench.poke(link.a().stream().valid, false);
    }
  }

  private int takeBeat(Message message, int source, boolean sent) {
    Channels.D response = link.d();
    int opcode = message.opcode() == PUT_FULL ? ACCESS_ACK : ACCESS_ACK_DATA;
    if (!sent) {
      throw failure(message, "was answered before it was taken");
    } else if (bench.peek(response.denied()) || bench.peek(response.corrupt())) {
      throw failure(message, "was denied, or its data is corrupt");
    }
    expect(message, "d_opcode", response.opcode(), opcode);
    expect(message, "d_param", response.param(), 0);
    expect(message, "d_size", response.size(), message.size());
    expect(message, "d_source", response.source(), source);
    return (int) bench.peek(response.data());
  }

  private void expect(Message message, String name, UInt field, int expected) {
    long actual = bench.peek(field);
    if (actual != expected) {
      throw failure(message, "was answered with %s = %d, not %d".formatted(name, actual, expected));
    }
  }

  private AssertionError failure(Message message, String what) {
    String kind =
        switch (message.opcode()) {
          case GET -> "read";
          case PUT_FULL -> "write";
          default -> "atomic";
        };
    return new AssertionError(
        "the %d-byte %s at 0x%x %s, in cycle %d"
            .formatted(message.bytes(), kind, message.address(), what, bench.cycle()));
  }

  private int noise() {
    return random == null ? 0 : random.nextInt();
  }

  private int noiseFor(UInt field) {
    return noise() >>> (Integer.SIZE - Math.min(field.width(), Integer.SIZE - 1));
  }

  private static int laneShift(int address) {
    return Byte.SIZE * (address & 3);
  }

  private static int bitsOf(int address, int bytes) {
    return -1 >>> (Integer.SIZE - Byte.SIZE * bytes) << laneShift(address);
  }

  private static void requireAligned(int address, int bytes, int most) {
    if (Integer.bitCount(bytes) != 1 || bytes < 0 || bytes > most || address % bytes != 0) {
      throw new IllegalArgumentException(
          "%d bytes at 0x%x: the size must be a power of two up to %d, and divide the address"
              .formatted(bytes, address, most));
    }
  }
}
