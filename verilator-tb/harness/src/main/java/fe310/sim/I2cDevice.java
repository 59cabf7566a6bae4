package fe310.sim;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An I2C slave with a 7-bit address that is written in bytes. Without pins of its own it sits on
 * the header of a HiFive1 Rev B: SCL on GPIO 13 and SDA on GPIO 12. Several may share the lines.
 */
public abstract class I2cDevice implements BoardDevice {
  private static final int HIGHEST_ADDRESS = 0x7F;

  private enum Phase {
    /** Until the next START. */
    DEAF,
    ADDRESS,
    RECEIVING,
    SENDING
  }

  private final int address;
  private final Pin clock;
  private final Pin data;

  private Phase phase = Phase.DEAF;
  private boolean selected;
  private boolean clockHigh;
  private boolean dataHigh;

  /** The rises of SCL since the byte began. The ninth is the acknowledgement's. */
  private int bits;

  private int received;
  private int sending;

  /** Null unless SCL has just fallen. */
  private @Nullable Duration askedStretch;

  private @Nullable Duration stretchEnd;

  protected I2cDevice(int address) {
    this(address, Pin.GPIO13, Pin.GPIO12);
  }

  protected I2cDevice(int address, Pin clock, Pin data) {
    if (address < 0 || address > HIGHEST_ADDRESS) {
      throw new IllegalArgumentException(
          "an I2C address has 7 bits, without the one for reading, so it cannot be 0x%X"
              .formatted(address));
    }
    if (clock == data) {
      throw new IllegalArgumentException("SCL and SDA cannot both be on " + clock);
    }
    this.address = address;
    this.clock = clock;
    this.data = data;
  }

  /** Its address has come, after a START or a repeated one. Returns whether to acknowledge. */
  protected boolean select(boolean reading) {
    return true;
  }

  /** The master has written a byte. Returns whether to acknowledge, and so to go on listening. */
  protected abstract boolean receive(int value);

  /** Returns the next byte that the master reads. */
  protected abstract int send();

  /** A STOP has ended a transfer whose address it acknowledged. */
  protected void stop() {}

  /**
   * Holds SCL low for that long, which makes the master wait. Call it from {@link #select}, {@link
   * #receive} or {@link #send}.
   */
  protected final void stretch(Duration time) {
    if (askedStretch == null) {
      throw new IllegalStateException("only select, receive and send can stretch the clock");
    }
    if (time.isNegative()) {
      throw new IllegalArgumentException("the clock cannot be stretched by " + time);
    }
    askedStretch = askedStretch.plus(time);
  }

  @Override
  public final Set<Pin> inputs() {
    return Set.of(clock, data);
  }

  @Override
  public final Optional<Duration> alarm() {
    return Optional.ofNullable(stretchEnd);
  }

  @Override
  public final void update(Pins pins) {
    if (stretchEnd != null && pins.time().compareTo(stretchEnd) >= 0) {
      stretchEnd = null;
      pins.release(clock);
    }
    boolean clockWasHigh = clockHigh;
    boolean dataWasHigh = dataHigh;
    clockHigh = pins.isHigh(clock);
    dataHigh = pins.isHigh(data);
    if (clockWasHigh && clockHigh && dataHigh != dataWasHigh) {
      startOrStop();
    } else if (phase != Phase.DEAF && clockHigh && !clockWasHigh) {
      received = received << 1 | (dataHigh ? 1 : 0);
      bits++;
    } else if (phase != Phase.DEAF && !clockHigh && clockWasHigh) {
      answer(pins);
    }
  }

  private void startOrStop() {
    boolean endsOurTransfer = selected && dataHigh;
    phase = dataHigh ? Phase.DEAF : Phase.ADDRESS;
    selected = false;
    bits = 0;
    if (endsOurTransfer) {
      stop();
    }
  }

  private void answer(Pins pins) {
    askedStretch = Duration.ZERO;
    if (nextLevel()) {
      pins.release(data);
    } else {
      pins.drive(data, false);
    }
    if (!askedStretch.isZero()) {
      stretchEnd = pins.time().plus(askedStretch);
      pins.drive(clock, false);
    }
    askedStretch = null;
  }

  /** What it puts on SDA for the coming bit. */
  private boolean nextLevel() {
    if (bits == Byte.SIZE) {
      return phase == Phase.SENDING || !acknowledges(received & 0xFF);
    }
    if (bits > Byte.SIZE) {
      beginByte();
    }
    return phase != Phase.SENDING || (sending << bits & 0x80) != 0;
  }

  private boolean acknowledges(int value) {
    boolean reading = phase == Phase.ADDRESS && (value & 1) == 1;
    boolean accepted =
        phase == Phase.ADDRESS ? value >> 1 == address && select(reading) : receive(value);
    selected |= accepted;
    phase = !accepted ? Phase.DEAF : reading ? Phase.SENDING : Phase.RECEIVING;
    return accepted;
  }

  /** The master ends a read by leaving its last byte unacknowledged. */
  private void beginByte() {
    bits = 0;
    if (phase == Phase.SENDING && (received & 1) == 1) {
      phase = Phase.DEAF;
    } else if (phase == Phase.SENDING) {
      sending = send();
    }
  }
}
