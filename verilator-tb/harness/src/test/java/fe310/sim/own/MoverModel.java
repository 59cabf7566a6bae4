package fe310.sim.own;

import fe310.model.device.Access;
import fe310.model.device.BusMaster;
import java.util.Optional;

/** The model of {@link Mover}, whose registers the firmware leaves alone while it works. */
class MoverModel implements BusMaster {
  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int MODE = 2;
  private static final int LEFT = 3;
  private static final int ERRORS = 4;
  private static final int[] FIELDS = {-1, -1, 0b111, 0xFFFF, 0xFF};

  private int[] registers = new int[FIELDS.length];
  private boolean writing;
  private int value;

  @Override
  public void reset() {
    registers = new int[FIELDS.length];
    writing = false;
  }

  @Override
  public int read(Access access) {
    return registers[access.offset() / 4];
  }

  @Override
  public void write(Access access, int data) {
    registers[access.offset() / 4] = data & FIELDS[access.offset() / 4];
  }

  private int size() {
    return (registers[MODE] & 2) != 0 ? 1 : 4;
  }

  @Override
  public Optional<Request> request() {
    if (writing) {
      return Optional.of(Request.write(registers[TO], size(), value));
    }
    return Optional.of(Request.read(registers[FROM], size())).filter(read -> registers[LEFT] > 0);
  }

  @Override
  public void answered(int data, boolean denied) {
    registers[ERRORS] = (registers[ERRORS] + (denied ? 1 : 0)) & FIELDS[ERRORS];
    if (writing) {
      int step = (registers[MODE] & 1) * size();
      registers[FROM] += step;
      registers[TO] += step;
      registers[LEFT]--;
    } else {
      value = (data >>> (8 * (registers[FROM] & 3))) + (registers[MODE] >> 2);
    }
    writing = !writing;
  }

  @Override
  public int interrupts() {
    return registers[LEFT] == 0 ? 1 : 0;
  }

  @Override
  public boolean isExact() {
    return true;
  }
}
