package fe310.sim.internal.jtag;

import fe310.model.internal.isa.Op;
import java.nio.charset.StandardCharsets;

/** Scans the chip's JTAG registers as a debugger would. Each scan ends in Run-Test/Idle. */
public final class JtagCable {
  public static final int IDCODE = 0x01;
  public static final int DTMCONTROL = 0x10;
  public static final int DBUS = 0x11;

  /** Version 0.13's name for {@link #DBUS}. */
  public static final int DMI = 0x11;

  /** The flags above a word of the debug module. */
  public static final long INTERRUPT = 1L << 33;

  public static final long HALTED = 1L << 32;

  private static final int IR_BITS = 5;
  private static final int DATA_BITS = 34;
  private static final int DBUS_BITS = 41;
  private static final int READ = 1;
  private static final int WRITE = 2;
  private static final int IDLE_CLOCKS = 5;
  private static final int DEBUG_RAM = 0x400;
  private static final int ROM_RESUME = 0x804;

  /** What a scan of {@code dbus} or {@code dmi} captures: the outcome of the previous one. */
  public record Reply(int status, long data, int address) {}

  private final BitbangServer.Pins pins;
  private final StringBuilder commands = new StringBuilder();

  /** Resets the TAP, which selects IDCODE. */
  public JtagCable(BitbangServer.Pins pins) {
    this.pins = pins;
    move("111110");
    flush();
  }

  public void select(int instruction) {
    move("1100");
    shift(instruction, IR_BITS);
  }

  /** Shifts a value into the selected register, and returns what it captured. */
  public long scan(long value, int bits) {
    move("100");
    return shift(value, bits);
  }

  /** One scan of {@code dbus}, which must be selected. */
  public Reply dbus(int op, int address, long data) {
    long captured = scan(((long) address << (DATA_BITS + 2)) | (data << 2) | op, DBUS_BITS);
    long word = (captured >> 2) & ((1L << DATA_BITS) - 1);
    return new Reply((int) captured & 3, word, (int) (captured >> (DATA_BITS + 2)));
  }

  /**
   * Writes a word and its flags: {@link #INTERRUPT} sets that one, and no {@link #HALTED} clears.
   */
  public void write(int address, long data) {
    dbus(WRITE, address, data);
  }

  /** Writes the jump back into the ROM that ends a program in the debug RAM, with these flags. */
  public void writeResume(int address, long flags) {
    int jump = Op.JAL.encode(0, 0, 0, ROM_RESUME - (DEBUG_RAM + Integer.BYTES * address));
    write(address, Integer.toUnsignedLong(jump) | flags);
  }

  /** Reads a word, in two scans. */
  public Reply read(int address) {
    dbus(READ, address, 0);
    return dbus(READ, address, 0);
  }

  /** One scan of {@code dmi}, which must be selected. */
  public Reply dmi(int op, int address, int data) {
    long request = ((long) address << Integer.SIZE) | Integer.toUnsignedLong(data);
    long captured = scan((request << 2) | op, DBUS_BITS);
    long word = Integer.toUnsignedLong((int) (captured >> 2));
    return new Reply((int) captured & 3, word, (int) (captured >> (Integer.SIZE + 2)));
  }

  /** Writes a register of a debug module of version 0.13. */
  public void writeDmi(int address, int data) {
    dmi(WRITE, address, data);
  }

  /** Reads one, in two scans. */
  public Reply readDmi(int address) {
    dmi(READ, address, 0);
    return dmi(0, 0, 0);
  }

  private long shift(long value, int bits) {
    for (int bit = 0; bit < bits; bit++) {
      int levels = (bit == bits - 1 ? 2 : 0) | (int) ((value >>> bit) & 1);
      commands.append(levels).append('R').append(4 | levels);
    }
    move("10" + "0".repeat(IDLE_CLOCKS));
    byte[] replies = flush();
    long captured = 0;
    for (int bit = 0; bit < bits; bit++) {
      captured |= (long) (replies[bit] - '0') << bit;
    }
    return captured;
  }

  private void move(String tmsLevels) {
    tmsLevels.chars().forEach(tms -> commands.append(tms == '1' ? "26" : "04"));
  }

  private byte[] flush() {
    byte[] bytes = commands.toString().getBytes(StandardCharsets.US_ASCII);
    commands.setLength(0);
    return pins.play(bytes);
  }
}
