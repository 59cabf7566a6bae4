package fe310.sim;

import fe310.sim.internal.board.Board;
import fe310.sim.internal.run.RtlEngine;
import fe310.soc.internal.TopPort;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * What a test and its devices do to the pins. It wakes each device when its inputs change or its
 * alarm is due.
 */
final class BenchPins {
  static final long PICOSECONDS_PER_NANOSECOND = 1000;

  /** More rounds of devices answering each other than this, in one cycle, are an oscillation. */
  private static final int MOST_ROUNDS = 100;

  private static final Duration END_OF_TIME =
      Duration.ofNanos(Board.NO_LIMIT / PICOSECONDS_PER_NANOSECOND);

  private final RtlEngine engine;
  private final List<TopPort> ownPorts;
  private final List<Driver> drivers = new ArrayList<>();
  private final List<Attached> devices = new ArrayList<>();
  private long driven;
  private long levels;
  private long levelsSeen;

  BenchPins(RtlEngine engine, List<TopPort> ownPorts) {
    this.ownPorts = ownPorts;
    this.engine = engine;
  }

  /** A new party on the board. A pin is driven until every party has released it. */
  BoardDevice.Pins newDriver() {
    var driver = new Driver();
    drivers.add(driver);
    return driver;
  }

  void attach(BoardDevice device) {
    updateDevices();
    var attached = new Attached(device);
    devices.add(attached);
    engine.interruptOn(attached.inputs);
    attached.update();
    updateDevices();
  }

  void updateDevices() {
    for (Attached attached : devices) {
      if (attached.alarm <= engine.picoseconds()) {
        attached.update();
      }
    }
    for (int round = 0; engine.board().pins().levels() != levelsSeen; round++) {
      if (round == MOST_ROUNDS) {
        throw new IllegalStateException("the board's devices keep changing each other's inputs");
      }
      long changed = engine.board().pins().levels() ^ levelsSeen;
      levelsSeen ^= changed;
      for (Attached attached : devices) {
        if ((attached.inputs & changed) != 0) {
          attached.update();
        }
      }
    }
  }

  /** In picoseconds since power-on. */
  long nextAlarm() {
    return devices.stream().mapToLong(attached -> attached.alarm).min().orElse(Board.NO_LIMIT);
  }

  void poke(String name, long value) {
    TopPort port = find(name);
    if (!port.isInput()) {
      throw new IllegalArgumentException(name + " is an output of the chip");
    }
    if (port.width() < Long.SIZE && value >>> port.width() != 0) {
      throw new IllegalArgumentException(
          "%d does not fit the %d bits of %s".formatted(value, port.width(), name));
    }
    engine.board().setPort(port, value);
    engine.drive(driven, levels);
  }

  long peek(String name) {
    return engine.board().port(find(name));
  }

  private TopPort find(String name) {
    List<String> names = ownPorts.stream().map(TopPort::name).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "no block gives the chip a port " + name + "; they give it " + names);
    }
    TopPort port = ownPorts.get(names.indexOf(name));
    if (!port.fitsLong()) {
      throw new IllegalArgumentException(name + " has more than 64 bits; split it");
    }
    return port;
  }

  private void apply(long newDriven, long newLevels) {
    if (newDriven != driven || newLevels != levels) {
      driven = newDriven;
      levels = newLevels;
      engine.drive(driven, levels);
    }
  }

  private static long withBits(long word, long mask, long bits) {
    return (word & ~mask) | (bits & mask);
  }

  private final class Attached {
    private final BoardDevice device;
    private final long inputs;
    private final BoardDevice.Pins pins = newDriver();
    private long alarm = Board.NO_LIMIT;

    Attached(BoardDevice device) {
      this.device = device;
      inputs = device.inputs().stream().mapToLong(Pin::mask).sum();
    }

    void update() {
      device.update(pins);
      alarm =
          device
              .alarm()
              .filter(time -> time.compareTo(pins.time()) > 0 && time.compareTo(END_OF_TIME) < 0)
              .map(time -> time.toNanos() * PICOSECONDS_PER_NANOSECOND)
              .orElse(Board.NO_LIMIT);
    }
  }

  /** Of several that drive one pin, the latest sets its level. */
  private final class Driver implements BoardDevice.Pins {
    private long ownDriven;
    private long ownLevels;

    @Override
    public boolean isHigh(Pin pin) {
      return engine.board().pins().isHigh(pin);
    }

    @Override
    public void drive(Pin pin, boolean high) {
      if (!pin.isDrivable()) {
        throw new IllegalArgumentException(pin + " belongs to the chip and the board's flash");
      }
      ownDriven |= pin.mask();
      ownLevels = withBits(ownLevels, pin.mask(), high ? -1 : 0);
      apply(driven | pin.mask(), withBits(levels, pin.mask(), ownLevels));
    }

    @Override
    public void release(Pin pin) {
      ownDriven &= ~pin.mask();
      drivers.stream()
          .filter(other -> (other.ownDriven & pin.mask()) != 0)
          .findFirst()
          .ifPresentOrElse(
              other -> apply(driven, withBits(levels, pin.mask(), other.ownLevels)),
              () -> apply(driven & ~pin.mask(), levels));
    }

    @Override
    public Duration time() {
      return Duration.ofNanos(engine.picoseconds() / PICOSECONDS_PER_NANOSECOND);
    }
  }
}
