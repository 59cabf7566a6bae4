package fe310.sim.internal.regress;

import static fe310.sim.internal.jtag.JtagCable.HALTED;
import static fe310.sim.internal.jtag.JtagCable.INTERRUPT;

import fe310.model.internal.isa.Op;
import fe310.sim.internal.jtag.JtagCable;
import fe310.sim.internal.jtag.JtagCable.Reply;

/**
 * The debug module of version 0.11 through the JTAG pins, on a chip that may be reset or lose its
 * clock at any time. The trial's own limits end a wait that is in vain.
 */
final class DebugLink {
  static final int RAM = 0x400;

  /** The words after a program of two instructions and its jump. */
  static final int ARGUMENT = 3;

  static final int ANSWER = 4;

  static final int WRITE = 2;
  static final int DMCONTROL = 0x10;
  static final int DBUSRESET = 1 << 16;

  private static final int RESUME_JUMP = 2;
  private static final int ROM_RESUME = 0x804;
  private static final int READ = 1;

  /** Scans keep the board from skipping the idle time of a reset. */
  static final int CYCLES_BETWEEN_RETRIES = 8000;

  private final Supervisor supervisor;
  private final JtagCable cable;
  private long resetsBeforeJump = -1;

  DebugLink(Supervisor supervisor) {
    this.supervisor = supervisor;
    cable = new JtagCable(supervisor::playJtag);
    cable.select(JtagCable.DBUS);
    // Earlier scans may have named a hart that does not exist.
    write(DMCONTROL, 0);
  }

  /** What follows a busy answer, in either version. */
  static void waitAndClearStatus(Supervisor supervisor, JtagCable cable) {
    supervisor.runFor(CYCLES_BETWEEN_RETRIES);
    cable.select(JtagCable.DTMCONTROL);
    cable.scan(DBUSRESET, Integer.SIZE);
    cable.select(JtagCable.DBUS);
  }

  /** Leaves both flags as they are. */
  void write(int address, int word) {
    request(WRITE, address, Integer.toUnsignedLong(word) | HALTED);
  }

  long read(int address) {
    request(READ, address, 0);
    return request(READ, address, 0).data();
  }

  /**
   * Has the hart run two instructions, and waits until the flags are as wanted. Returns false if a
   * reset came between, so that they may have run in part or not at all.
   */
  boolean run(int first, int second, long flags) {
    long resets = supervisor.resets();
    start(first, second);
    return await(flags, resets);
  }

  /** Waits as {@link #run} does, for a program that was started after so many resets. */
  boolean await(long flags, long resets) {
    while (true) {
      long found = read(0) & (HALTED | INTERRUPT);
      boolean wasReset = supervisor.resets() != resets;
      if (wasReset ? (found & INTERRUPT) == 0 : found == flags) {
        return !wasReset;
      }
    }
  }

  /** Clears the halted flag too. */
  void start(int first, int second) {
    if (resetsBeforeJump != supervisor.resets()) {
      resetsBeforeJump = supervisor.resets();
      write(RESUME_JUMP, Op.JAL.encode(0, 0, 0, ROM_RESUME - (RAM + 4 * RESUME_JUMP)));
    }
    write(0, first);
    request(WRITE, 1, Integer.toUnsignedLong(second) | INTERRUPT);
  }

  /** Returns the outcome of the request before. If that stands in the way, it tries again. */
  private Reply request(int op, int address, long data) {
    Reply reply = cable.dbus(op, address, data);
    while (reply.status() != 0) {
      waitAndClearStatus(supervisor, cable);
      reply = cable.dbus(op, address, data);
    }
    return reply;
  }
}
