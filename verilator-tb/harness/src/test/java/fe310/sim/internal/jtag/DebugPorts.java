package fe310.sim.internal.jtag;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.model.internal.debug.Tap;
import fe310.rtl.debug.JtagPort;
import fe310.rtl.tilelink.TileLink;
import fe310.sim.Bench;
import java.io.ByteArrayOutputStream;
import java.util.Random;

/** The two sides of a debug unit on a bench. Every bit of TDO is compared with the model's. */
record DebugPorts(Bench<?> bench, JtagPort jtag, TileLink bus, Tap model) {
  /** Resets the TAP. */
  JtagCable newCable() {
    return new JtagCable(this::play);
  }

  /** Takes a random path through the TAP's states. */
  void wander(Random random) {
    for (int edge = 0; edge < 60; edge++) {
      clock(random.nextInt(3) == 0, random.nextBoolean());
    }
  }

  /** Makes an access by the hart. It is taken at the first of two edges that {@code step} makes. */
  int transfer(int opcode, int address, int size, int value, Runnable step) {
    var request = bus.request();
    bench.poke(request.opcode, opcode);
    bench.poke(request.address, address);
    bench.poke(request.size, Integer.numberOfTrailingZeros(size));
    bench.poke(request.mask, ((1 << size) - 1) << (address % 4));
    bench.poke(request.data, value << (8 * (address % 4)));
    bench.poke(bus.d.ready, true);
    bench.poke(bus.a.valid, true);
    step.run();
    bench.poke(bus.a.valid, false);
    assertThat(bench.peek(bus.d.valid)).isTrue();
    int word = (int) bench.peek(bus.response().data);
    step.run();
    return word;
  }

  private byte[] play(byte[] commands) {
    var replies = new ByteArrayOutputStream();
    for (byte command : commands) {
      if (command == 'R') {
        replies.write(bench.peek(jtag.tdo) ? '1' : '0');
      } else if (command >= '4') {
        clock((command & 2) != 0, (command & 1) != 0);
      }
    }
    return replies.toByteArray();
  }

  /** One period of TCK, in which TDO may change only at the falling edge. */
  private void clock(boolean tms, boolean tdi) {
    bench.poke(jtag.tms, tms);
    bench.poke(jtag.tdi, tdi);
    bench.poke(jtag.tck, true);
    compareTdo();
    bench.poke(jtag.tck, false);
    model.clock(tms, tdi);
    compareTdo();
  }

  private void compareTdo() {
    boolean driven = bench.peek(jtag.tdo_oe);
    if (driven != model.drivesTdo() || (driven && bench.peek(jtag.tdo) != model.tdo())) {
      throw new AssertionError("TDO differs from the model's in cycle " + bench.cycle());
    }
  }
}
