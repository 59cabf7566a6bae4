package fe310.sim.internal.regress;

import fe310.sim.internal.jtag.JtagCable;
import fe310.sim.internal.jtag.JtagCable.Reply;

/**
 * The registers of debug 0.13 through the JTAG pins, on a chip that may be reset or lose its clock
 * at any time. The trial's own limits end a wait that is in vain.
 */
final class DmiLink {
  static final int DATA0 = 0x04;
  static final int DMCONTROL = 0x10;
  static final int DMSTATUS = 0x11;
  static final int HARTINFO = 0x12;
  static final int HALTSUM1 = 0x13;
  static final int ABSTRACTCS = 0x16;
  static final int COMMAND = 0x17;
  static final int ABSTRACTAUTO = 0x18;
  static final int PROGBUF0 = 0x20;
  static final int HALTSUM0 = 0x40;
  static final int BUFFER_WORDS = 16;

  // dmcontrol
  static final int HALTREQ = 1 << 31;
  static final int RESUMEREQ = 1 << 30;
  static final int ACKHAVERESET = 1 << 28;
  static final int HARTSEL_SHIFT = 16;
  static final int HARTSEL_BITS = 10;
  static final int NDMRESET = 1 << 1;
  static final int DMACTIVE = 1;

  // dmstatus
  static final int HAVERESET = 1 << 19;
  static final int RESUMEACK = 1 << 17;
  static final int UNAVAIL = 1 << 13;
  static final int HALTED = 1 << 9;

  static final int READ = 1;
  static final int WRITE = 2;

  private final Supervisor supervisor;
  private final JtagCable cable;

  DmiLink(Supervisor supervisor) {
    this.supervisor = supervisor;
    cable = new JtagCable(supervisor::playJtag);
    cable.select(JtagCable.DMI);
    // Earlier scans may have named a hart that does not exist.
    control(0);
  }

  /** Writes {@code dmcontrol}, and keeps the module active. */
  void control(int bits) {
    write(DMCONTROL, DMACTIVE | bits);
  }

  void write(int address, int data) {
    scan(WRITE, address, data);
  }

  int read(int address) {
    scan(READ, address, 0);
    return scan(0, 0, 0);
  }

  /** Reads {@code dmstatus} until it shows any of these bits, and returns it. */
  int await(int bits) {
    while (true) {
      int status = read(DMSTATUS);
      if ((status & bits) != 0) {
        return status;
      } else if ((status & UNAVAIL) != 0) {
        supervisor.runFor(DebugLink.CYCLES_BETWEEN_RETRIES);
      }
    }
  }

  /** Returns the data of the request before. If that stands in the way, it tries again. */
  private int scan(int op, int address, int data) {
    Reply reply = cable.dmi(op, address, data);
    while (reply.status() != 0) {
      DebugLink.waitAndClearStatus(supervisor, cable);
      reply = cable.dmi(op, address, data);
    }
    return (int) reply.data();
  }
}
