package fe310.model.internal.device.flash;

import fe310.model.internal.device.Bits;
import fe310.model.internal.device.Misuse;
import org.jspecify.annotations.Nullable;

/** What the commands of an IS25LP do, apart from how they travel over its pins. */
public final class FlashState {
  private static final int MAKER = 0x9D;
  private static final int MEMORY_TYPE = 0x60;
  private static final int BUSY = 1;
  private static final int WRITE_ENABLED = 2;
  private static final int DEFAULT_READ_PARAMETERS = 0xE0;
  private static final int PROGRAM_CYCLES = 200;
  private static final int ERASE_CYCLES = 2000;

  private final FlashArray array;
  private final Misuse misuse;
  private final int[] jedecId;
  private final int deviceId;
  private int readParameters = DEFAULT_READ_PARAMETERS;
  private boolean writeEnabled;
  private boolean resetEnabled;
  private boolean poweredDown;
  private long busyCycles;
  private int version;

  FlashState(FlashArray array, Misuse misuse) {
    this.array = array;
    this.misuse = misuse;
    int addressBits = Integer.numberOfTrailingZeros(array.size());
    jedecId = new int[] {MAKER, MEMORY_TYPE, addressBits};
    deviceId = addressBits - 1;
  }

  /** Returns a number that grows whenever the answer to an array read may have changed. */
  int version() {
    return version;
  }

  public boolean isBusy() {
    return busyCycles > 0;
  }

  void advance(long cycles) {
    busyCycles = Math.max(0, busyCycles - cycles);
  }

  /** Returns the command that the chip obeys for {@code opcode} once it is not busy, if any. */
  public @Nullable FlashCommand decode(int opcode) {
    FlashCommand command = FlashCommand.of(opcode);
    if (command == null || (poweredDown && command != FlashCommand.WAKE)) {
      return null;
    }
    return command.dataLanes < 4 || array.allowsQuad() ? command : null;
  }

  /** An opcode that the flash lacks is no misuse: drivers send such to end a continuous read. */
  void explainRefusal(int opcode) {
    if (FlashCommand.of(opcode) != null) {
      misuse.report(
          poweredDown
              ? "the flash ignored a command, because it was powered down"
              : "the flash ignored a quad command, because its quad enable bit was 0");
    }
  }

  public int dummyCycles(FlashCommand command) {
    return command.dummyCycles(readParameters);
  }

  /** Returns byte {@code index} of a command's reply. */
  int reply(FlashCommand command, int address, int index) {
    return switch (command) {
      case JEDEC_ID -> jedecId[index % jedecId.length];
      case WAKE -> deviceId;
      case READ_STATUS ->
          array.status()
              | Bits.when(isBusy(), BUSY | WRITE_ENABLED)
              | Bits.when(writeEnabled, WRITE_ENABLED);
      default -> array.byteAt(address + index);
    };
  }

  /**
   * Carries out a command as its selection ends.
   *
   * @param page the data bytes, placed as in the page of {@code address}; null if none came
   */
  void execute(FlashCommand command, int address, byte @Nullable [] page) {
    boolean mayReset = resetEnabled;
    resetEnabled = command == FlashCommand.RESET_ENABLE;
    switch (command) {
      case WRITE_ENABLE -> writeEnabled = true;
      case WRITE_DISABLE -> writeEnabled = false;
      case ERASE_4K -> erase(address, 4 << 10);
      case ERASE_32K -> erase(address, 32 << 10);
      case ERASE_64K -> erase(address, 64 << 10);
      case ERASE_CHIP -> {
        if (!array.hasProtection()) {
          erase(0, array.size());
        }
      }
      case POWER_DOWN, WAKE -> {
        poweredDown = command == FlashCommand.POWER_DOWN;
        version++;
      }
      case RESET -> {
        if (mayReset) {
          writeEnabled = false;
          setReadParameters(DEFAULT_READ_PARAMETERS);
        }
      }
      default -> {
        if (page != null) {
          store(command, address, page);
        }
      }
    }
  }

  private void store(FlashCommand command, int address, byte[] page) {
    int first = page[0] & 0xFF;
    if (command == FlashCommand.SET_READ_PARAMETERS) {
      setReadParameters(first);
    } else if (command == FlashCommand.WRITE_STATUS) {
      modify(PROGRAM_CYCLES, () -> array.setStatus(first));
    } else if (command == FlashCommand.PROGRAM || command == FlashCommand.QUAD_PROGRAM) {
      modify(PROGRAM_CYCLES, () -> array.program(address, page));
    }
  }

  private void setReadParameters(int value) {
    readParameters = value;
    version++;
  }

  private void erase(int address, int length) {
    modify(ERASE_CYCLES, () -> array.erase(address, length));
  }

  private void modify(int cycles, Runnable change) {
    if (writeEnabled) {
      change.run();
      writeEnabled = false;
      busyCycles = cycles;
      version++;
    } else {
      misuse.report(
          "the flash ignored a program or erase command, because no write enable came first");
    }
  }
}
