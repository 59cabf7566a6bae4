package fe310.sim.internal.regress;

import fe310.sim.internal.regress.program.Dice;
import fe310.sim.internal.regress.program.Focus;
import fe310.sim.internal.regress.program.RandomProgram;
import fe310.soc.config.ChipConfig;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;

/**
 * A random program and what is done to the chip while it runs. Shrinking takes parts away.
 *
 * @param omitted the numbers of the program's pieces that are left out
 */
public record Trial(long seed, BitSet omitted, Set<Disturbance> disturbances) {
  /** Something that must not keep a program from its end. */
  public enum Disturbance {
    JTAG_SCANS("random JTAG scans", 20, 20),
    HALTS("halts and steps over JTAG", 30, 30),
    DEBUGGER_RESETS("resets by the debugger", 0, 25),
    PIN_RESETS("resets from the pin", 0, 25),
    PIN_INTERRUPTS("interrupts from a pin", 80, 0),
    PIN_NOISE("random levels on the pins", 0, 85),
    WAKE_UPS("presses of the wake button", 0, 70),
    LOOP_BACKS("wires between pins", 0, 50),
    RANDOM_POWER_UP("random power-up state", 100, 100),
    I2C_PEERS("slaves and rivals on I2C", 0, 85),
    CHATTER("bursts of short pulses on the serial inputs", 0, 60);

    private final String words;
    private final int percentOfCorePrograms;
    private final int percentOfDevicePrograms;

    Disturbance(String words, int percentOfCorePrograms, int percentOfDevicePrograms) {
      this.words = words;
      this.percentOfCorePrograms = percentOfCorePrograms;
      this.percentOfDevicePrograms = percentOfDevicePrograms;
    }

    /** Each has its own stream of choices, so that dropping one leaves the others as they were. */
    Dice dice(long seed) {
      return new Dice(seed ^ (long) name().hashCode() << 32);
    }

    boolean usesJtag() {
      return this == JTAG_SCANS || this == HALTS || this == DEBUGGER_RESETS;
    }

    private boolean canReach(ChipConfig config) {
      return this == I2C_PEERS ? !I2cBus.of(config).isEmpty() : config.hasDebug() || !usesJtag();
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** The whole trial of a seed. */
  public static Trial of(ChipConfig config, long seed) {
    var dice = new Dice(~seed);
    boolean forCore = Focus.of(config, seed) == Focus.CORE;
    Set<Disturbance> disturbances = EnumSet.noneOf(Disturbance.class);
    for (Disturbance each : Disturbance.values()) {
      boolean drawn =
          dice.percent(forCore ? each.percentOfCorePrograms : each.percentOfDevicePrograms);
      if (drawn && each.canReach(config)) {
        disturbances.add(each);
      }
    }
    return new Trial(seed, new BitSet(), disturbances);
  }

  boolean has(Disturbance disturbance) {
    return disturbances.contains(disturbance);
  }

  boolean usesJtag() {
    return disturbances.stream().anyMatch(Disturbance::usesJtag);
  }

  Trial without(Disturbance disturbance) {
    Set<Disturbance> others = EnumSet.noneOf(Disturbance.class);
    others.addAll(disturbances);
    others.remove(disturbance);
    return new Trial(seed, omitted, others);
  }

  Trial without(Iterable<Integer> pieces) {
    var more = (BitSet) omitted.clone();
    pieces.forEach(more::set);
    return new Trial(seed, more, disturbances);
  }

  RandomProgram program(ChipConfig config) {
    return new RandomProgram(config, seed, omitted);
  }
}
