package fe310.sim.internal.regress;

import static fe310.sim.internal.jtag.JtagCable.DBUS;
import static fe310.sim.internal.jtag.JtagCable.HALTED;
import static fe310.sim.internal.jtag.JtagCable.INTERRUPT;
import static fe310.sim.internal.regress.DebugLink.DMCONTROL;
import static fe310.sim.internal.regress.DebugLink.WRITE;

import fe310.sim.internal.regress.program.Dice;

/** Scans for debug 0.11. */
final class DbusScans extends JtagScans {
  private static final int DMINFO = 0x11;
  private static final int RESET_BITS = 3;

  DbusScans(Supervisor supervisor, Dice dice) {
    super(supervisor, dice);
  }

  /** Requests while the debug interrupt is set, when some are refused; then one sure write. */
  void thenWrite(int spareAddress, int address, int word) {
    for (int left = dice.between(2, 4); left > 0; left--) {
      request(pack(dice.below(4), spareAddress, Integer.toUnsignedLong(dice.word())), IDLE_CLOCKS);
    }
    request(pack(0, spareAddress, 0), IDLE_CLOCKS);
    clearStatus();
    select(DBUS);
    request(pack(WRITE, address, Integer.toUnsignedLong(word) | HALTED), IDLE_CLOCKS);
    play();
  }

  @Override
  long randomRequest() {
    int address = dice.oneOf(dice.below(8), dice.below(8), dice.below(32), DMCONTROL, DMINFO);
    long data = ((long) dice.word() << 2 ^ dice.word()) & (INTERRUPT - 1);
    if (address == DMCONTROL) {
      data = dice.percent(50) ? 0 : data & ~RESET_BITS;
    }
    return pack(dice.below(4), address, data);
  }

  @Override
  int clearingValue() {
    return DebugLink.DBUSRESET;
  }

  private static long pack(int op, int address, long data) {
    return (long) address << 36 | data << 2 | op;
  }
}
