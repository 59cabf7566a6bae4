package fe310.sim.internal.regress;

import fe310.sim.Pin;
import fe310.sim.internal.board.Board;
import fe310.sim.internal.board.PinChange;
import fe310.sim.internal.regress.program.Dice;
import fe310.sim.internal.regress.program.Layout;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.ConsoleUart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** All that drives the chip's pins from outside during one trial. */
final class PinStimulus {
  private static final long NEVER = Board.NO_LIMIT;

  /** Few enough that a program gets to its end even if every interrupt evicts its code. */
  private static final int MOST_INTERRUPTING_EDGES = 400;

  private static final int MOST_RESETS = 2;

  /** Noise keeps the board from skipping idle time, so it thins out while the core is stopped. */
  private static final int LONGEST_GAP_WHILE_STOPPED = 2000;

  /** Each outgoing signal of a peripheral, and the incoming one that a wire takes it to. */
  private static final Map<String, String> LOOP_BACKS = Map.of("tx", "rx", "dq0", "dq1");

  /** Something that happens now and then. {@code step} returns the cycles until its next time. */
  private static final class Source {
    final LongSupplier step;
    long due;

    Source(long due, LongSupplier step) {
      this.due = due;
      this.step = step;
    }
  }

  private record Wire(Pin from, Pin to) {}

  private final Board board;
  private final List<Source> sources = new ArrayList<>();
  private final List<Wire> wires = new ArrayList<>();
  private final Map<I2cBus, I2cPeer> peers = new LinkedHashMap<>();
  private long watched;
  private long pulledByPeers;
  private long driven;
  private long levels;
  private long appliedDriven;
  private long appliedLevels;
  private int interruptingEdges;
  private int resetEdges;
  private long instructionsAtLastNoise;
  private int stoppedFor;
  private long instructionsAtLastUpdate;
  private long lastSeenRunning;

  PinStimulus(Board board) {
    this.board = board;
  }

  /** Toggles the pin whose edges interrupt a core program. */
  void addInterrupts(Dice dice) {
    long pin = Pin.gpio(Layout.INTERRUPT_PIN).mask();
    int longestGap = dice.oneOf(200, 600, 600, 3000);
    add(
        0,
        () -> {
          drive(pin, ~levels);
          return ++interruptingEdges < MOST_INTERRUPTING_EDGES
              ? dice.between(1, longestGap)
              : NEVER;
        });
  }

  /** Drives most pads, with pulses from a cycle up to many serial bits. */
  void addNoise(Dice dice) {
    int longestGap = dice.oneOf(6, 20, 20, 60, 200);
    long pins = Integer.toUnsignedLong(~dice.fewBits());
    add(
        0,
        () -> {
          drive(pins, levels ^ dice.sparseWord());
          return dice.between(1, longestGap + slowingWhileStopped());
        });
  }

  private int slowingWhileStopped() {
    stoppedFor = board.instructions() == instructionsAtLastNoise ? stoppedFor + 1 : 0;
    instructionsAtLastNoise = board.instructions();
    return Math.min(stoppedFor * stoppedFor / 16, LONGEST_GAP_WHILE_STOPPED);
  }

  /** Pulses of a few cycles, which a receiver must tell from a start bit, between idle times. */
  void addChatter(Dice dice, ChipConfig config) {
    long pins =
        ConsoleUart.candidates(config).stream()
            .flatMap(uart -> Stream.ofNullable(uart.pins().gpio().get("rx")))
            .mapToLong(pad -> Pin.gpio(pad).mask())
            .reduce(0, (a, b) -> a | b);
    add(
        0,
        () -> {
          boolean rests = dice.percent(12);
          drive(pins, rests ? -1 : ~levels);
          return rests ? dice.between(20, 300) + slowingWhileStopped() : dice.between(1, 5);
        });
  }

  /** Presses the wake button, often too briefly to count. */
  void addWakeUps(Dice dice) {
    long pin = Pin.DWAKEUP_N.mask();
    add(
        0,
        () -> {
          drive(pin, ~levels);
          return 1L
              + ((levels & pin) == 0 ? dice.below(dice.oneOf(40, 600, 1200)) : dice.below(6000));
        });
  }

  /** Presses the reset button, for a cycle or for longer than a period of lfclk. */
  void addResets(Dice dice) {
    int presses = dice.between(1, MOST_RESETS);
    add(
        dice.below(40_000),
        () -> {
          boolean pressing = resetEdges++ % 2 == 0;
          drive(Pin.ERST_N.mask(), pressing ? 0 : -1);
          if (pressing) {
            return 1L + dice.upToBits(11);
          }
          // A reset takes 111,000 cycles, so the second press may come within the first.
          return resetEdges < 2 * presses ? dice.between(80_000, 150_000) : NEVER;
        });
  }

  /** Wires some peripherals' outputs to their own inputs, which the noise then leaves alone. */
  void addLoopBacks(Dice dice, ChipConfig config) {
    for (Peripheral peripheral : config.peripherals()) {
      Map<String, Integer> pads = peripheral.pins().gpio();
      pads.forEach(
          (signal, from) -> {
            Integer to = pads.get(LOOP_BACKS.getOrDefault(signal, ""));
            if (to != null && dice.percent(70)) {
              wires.add(new Wire(Pin.gpio(from), Pin.gpio(to)));
            }
          });
    }
    wires.forEach(wire -> watch(wire.from.mask()));
  }

  /** Puts others on each I2C bus, whose pads the noise then leaves alone. */
  void addI2cPeers(Dice dice, ChipConfig config) {
    for (I2cBus bus : I2cBus.of(config)) {
      peers.put(bus, new I2cPeer(dice));
      watch(bus.mask());
    }
  }

  /** Makes the changes that are due, and returns the cycle of the next. */
  long update() {
    long next = NEVER;
    for (Source source : sources) {
      if (source.due <= board.cycle()) {
        long gap = source.step.getAsLong();
        source.due = gap == NEVER ? NEVER : board.cycle() + gap;
      }
      next = Math.min(next, source.due);
    }
    board.takePinChanges();
    PinChange now = board.pins();
    wires.forEach(wire -> drive(wire.to.mask(), now.isHigh(wire.from) ? -1 : 0));

    next = Math.min(next, updatePeers(now));
    // A short circuit would make the board return in every cycle.
    long free = driven & ~(now.drivenByChip() & ~(pulledByPeers & ~now.levels()));
    if (free != appliedDriven || (levels & free) != appliedLevels) {
      appliedDriven = free;
      appliedLevels = levels & free;
      board.drive(appliedDriven, appliedLevels);
    }
    return next;
  }

  /** They rest while the core has stopped, so that the board can skip that time. */
  private long updatePeers(PinChange now) {
    if (board.instructions() != instructionsAtLastUpdate) {
      instructionsAtLastUpdate = board.instructions();
      lastSeenRunning = board.cycle();
    }
    boolean rest = board.cycle() - lastSeenRunning > LONGEST_GAP_WHILE_STOPPED;
    long next = NEVER;
    pulledByPeers = 0;
    for (var entry : peers.entrySet()) {
      I2cBus bus = entry.getKey();
      I2cPeer peer = entry.getValue();
      if (rest) {
        next = board.cycle() + LONGEST_GAP_WHILE_STOPPED;
      } else {
        next =
            Math.min(
                next, peer.follow(board.cycle(), now.isHigh(bus.scl()), now.isHigh(bus.sda())));
        pulledByPeers |= bus.pulledBy(peer);
      }
      driven &= ~bus.mask();
    }
    drive(pulledByPeers, 0);
    return next;
  }

  private void watch(long pins) {
    watched |= pins;
    board.watch(watched, watched);
  }

  private void add(long delay, LongSupplier step) {
    sources.add(new Source(board.cycle() + delay, step));
  }

  private void drive(long pins, long wanted) {
    driven |= pins;
    levels = (levels & ~pins) | (wanted & pins);
  }
}
