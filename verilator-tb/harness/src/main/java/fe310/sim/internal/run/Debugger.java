package fe310.sim.internal.run;

import static fe310.sim.internal.jtag.JtagCable.DBUS;
import static fe310.sim.internal.jtag.JtagCable.HALTED;

import fe310.rtl.core.CoreConfig.Extension;
import fe310.sim.internal.board.Board;
import fe310.sim.internal.jtag.BitbangServer;
import fe310.sim.internal.jtag.JtagCable;
import fe310.sim.internal.jtag.OpenOcd;
import fe310.soc.config.ChipConfig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shares the simulation's time between the chip and whatever is on its JTAG port. */
public final class Debugger implements AutoCloseable {
  /** Short, since a debugger waits for a reply between most of its scans. */
  private static final long SLICE_CYCLES = 500;

  /** A halted hart only spins, so the host may rest until the debugger speaks. */
  private static final Duration REST = Duration.ofMillis(5);

  private static final int USUAL_GDB_PORT = 3333;
  private static final int DMCONTROL = 0x10;

  /** In dmcontrol of version 0.11. */
  private static final int RESET_AND_HALT = 1 << 1;

  // In that of version 0.13.
  private static final int DMACTIVE = 1;
  private static final int NDMRESET = 1 << 1;
  private static final int HALTREQ = 1 << 31;

  /** Two resets of 8 ms each, with plenty to spare. */
  private static final long MOST_CYCLES_TO_HALT = 1_000_000;

  private final BitbangServer server;
  private @Nullable OpenOcd openOcd;

  /** Starts listening; see {@link BitbangServer}. */
  public Debugger(int port, Consumer<String> log) {
    server = new BitbangServer(port, log);
  }

  public int port() {
    return server.port();
  }

  /** Plays what the debugger has sent, or else runs the chip a little towards the limits. */
  public void advance(RtlEngine engine, long cycleLimit, long picosecondLimit) {
    Duration patience = engine.board().isHartHalted() ? REST : Duration.ZERO;
    if (!server.serve(engine::playJtag, patience)) {
      long slice = server.isConnected() ? engine.cycles() + SLICE_CYCLES : Board.NO_LIMIT;
      engine.run(Math.min(cycleLimit, slice), picosecondLimit);
    }
  }

  /**
   * Stops the hart before its first instruction, so that a short program cannot end before the user
   * has attached, and starts OpenOCD.
   *
   * @param gdbCommand how to start GDB on the program, to which the connection is added
   */
  void offerGdb(RtlEngine engine, ChipConfig config, String gdbCommand, Consumer<String> log) {
    haltAtReset(engine, config);
    String invitation =
        "The hart is halted at reset. In another terminal, run:\n  %s -ex 'target extended-remote 127.0.0.1:%d'";
    openOcd =
        new OpenOcd(
            config,
            port(),
            isFree(USUAL_GDB_PORT) ? USUAL_GDB_PORT : 0,
            gdbPort -> log.accept(invitation.formatted(gdbCommand, gdbPort)),
            log);
  }

  @Override
  public void close() {
    if (openOcd != null) {
      openOcd.close();
    }
    server.close();
  }

  private static void haltAtReset(RtlEngine engine, ChipConfig config) {
    var cable = new JtagCable(engine::playJtag);
    if (config.extensions().contains(Extension.DEBUG_0_13)) {
      cable.select(JtagCable.DMI);
      cable.writeDmi(DMCONTROL, DMACTIVE);
      cable.writeDmi(DMCONTROL, DMACTIVE | HALTREQ | NDMRESET);
      cable.writeDmi(DMCONTROL, DMACTIVE | HALTREQ);
      awaitHalt(engine);
      cable.writeDmi(DMCONTROL, DMACTIVE);
    } else {
      cable.select(DBUS);
      cable.write(DMCONTROL, HALTED | RESET_AND_HALT);
      awaitHalt(engine);
    }
  }

  private static void awaitHalt(RtlEngine engine) {
    long lastCycle = engine.cycles() + MOST_CYCLES_TO_HALT;
    while (!engine.board().isHartHalted()
        && engine.board().failedAssertion().isEmpty()
        && engine.cycles() < lastCycle) {
      engine.run(lastCycle, Board.NO_LIMIT);
    }
  }

  private static boolean isFree(int port) {
    try (var probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return probe.isBound();
    } catch (IOException taken) {
      return false;
    }
  }
}
