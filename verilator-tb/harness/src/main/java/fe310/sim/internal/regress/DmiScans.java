package fe310.sim.internal.regress;

import static fe310.sim.internal.regress.DmiLink.DMACTIVE;
import static fe310.sim.internal.regress.DmiLink.DMCONTROL;

import fe310.sim.internal.regress.program.Dice;

/** Scans for debug 0.13. Unlike those of {@link DmiLink}, they do not wait for a command to end. */
final class DmiScans extends JtagScans {
  private static final int ADDRESS_BITS = 7;
  private static final int HARTSEL = ((1 << DmiLink.HARTSEL_BITS) - 1) << DmiLink.HARTSEL_SHIFT;

  DmiScans(Supervisor supervisor, Dice dice) {
    super(supervisor, dice);
  }

  /** Like {@link #read}, it needs {@code dmi} selected, and is lost if the transport is busy. */
  void write(int address, int data) {
    request(pack(DmiLink.WRITE, address, data), IDLE_CLOCKS);
    play();
  }

  void read(int address) {
    request(pack(DmiLink.READ, address, dice.word()), IDLE_CLOCKS);
    play();
  }

  @Override
  long randomRequest() {
    int address =
        dice.oneOf(
            DmiLink.DATA0,
            DMCONTROL,
            DMCONTROL,
            DmiLink.DMSTATUS,
            dice.oneOf(DmiLink.HARTINFO, DmiLink.HALTSUM0, DmiLink.HALTSUM1),
            dice.between(DmiLink.ABSTRACTCS, DmiLink.ABSTRACTAUTO),
            dice.between(DmiLink.ABSTRACTCS, DmiLink.ABSTRACTAUTO),
            DmiLink.PROGBUF0 + dice.below(DmiLink.BUFFER_WORDS));
    address ^= dice.percent(25) ? 1 << dice.below(ADDRESS_BITS) : 0;
    int op = dice.percent(85) ? dice.oneOf(DmiLink.READ, DmiLink.WRITE) : dice.oneOf(0, 3);
    boolean controls = address == DMCONTROL && op == DmiLink.WRITE;
    return pack(op, address, controls ? harmlessControl() : dice.word());
  }

  @Override
  int clearingValue() {
    return DebugLink.DBUSRESET << dice.below(2);
  }

  private static long pack(int op, int address, int data) {
    return (long) address << 34 | Integer.toUnsignedLong(data) << 2 | op;
  }

  /** A halt or a reset is asked for only where it must be ignored. */
  private int harmlessControl() {
    int active = (dice.word() & ~DmiLink.NDMRESET) | DMACTIVE;
    return switch (dice.below(6)) {
      case 0 -> dice.word() & ~DMACTIVE;
      case 1 -> active | Integer.lowestOneBit(HARTSEL);
      default -> active & ~HARTSEL & ~DmiLink.HALTREQ;
    };
  }
}
