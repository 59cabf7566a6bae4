package fe310.soc.internal;

import fe310.rtl.core.CoreConfig.Cache;
import fe310.rtl.core.CoreConfig.Extension;
import fe310.rtl.core.CoreConfig.Multiplier;
import fe310.rtl.core.CoreConfig.Predictor;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType;
import fe310.soc.config.Pins;
import fe310.soc.internal.peripheral.Parameter;
import fe310.soc.internal.peripheral.PeripheralKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;

/** Legal configurations for regressions. UART0 and QSPI0 keep their places, so programs print. */
public final class RandomConfigs {
  private static final int KIB = 1024;
  private static final long SPARE_ADDRESSES = 0x1004_0000;
  private static final int SPARE_INTERRUPTS = 52;
  private static final int MOST_INTERRUPT_LINES = 4;

  private final SplittableRandom random;
  private final ChipConfig.Builder chip = ChipConfig.g000().toBuilder();

  private RandomConfigs(long seed) {
    random = new SplittableRandom(seed);
  }

  /** The same seed always gives the same configuration. */
  public static ChipConfig draw(long seed) {
    var draw = new RandomConfigs(seed);
    draw.core();
    draw.peripherals();
    return draw.chip.build();
  }

  private void core() {
    for (var extension : List.of(Extension.M, Extension.C, Extension.DEBUG)) {
      if (oneIn(4)) {
        chip.disable(extension);
      }
    }
    if (oneIn(4)) {
      chip.disable(Extension.A);
    } else if (oneIn(2)) {
      chip.enable(Extension.LRSC);
    }
    chip.multiplier(pick(Multiplier.values()))
        .triggers(pick(0, 1, 2, 3, 4, 8))
        .icache(new Cache(pick(1, 2, 4, 16, 32) * KIB, pick(1, 2, 4)))
        .dtimSize(pick(8, 16, 32, 128) * KIB);
    chip.predictor(
        oneIn(5)
            ? Predictor.NONE
            : new Predictor(
                pick(1, 2, 7, 16, 40, 64), pick(0, 2, 32, 128, 1024), pick(0, 1, 2, 5)));
  }

  /** Resizes the two that must stay; keeps, drops or replaces each of the others. */
  private void peripherals() {
    int moved = 0;
    for (var standard : ChipConfig.g000().peripherals()) {
      boolean essential = List.of("uart0", "qspi0").contains(standard.name());
      if (!essential && oneIn(3)) {
        continue;
      }
      chip.remove(standard.name());
      var type = resized(standard.type());
      if (essential) {
        chip.add(
            new Peripheral(
                standard.name(), type, standard.address(), standard.interrupt(), standard.pins()));
      } else if (oneIn(2)) {
        chip.add(
            Peripheral.of(standard.name(), type, SPARE_ADDRESSES + (long) moved * Peripheral.SIZE)
                .withInterrupt(oneIn(5) ? 0 : SPARE_INTERRUPTS + moved * MOST_INTERRUPT_LINES)
                .withPins(reshuffled(standard.pins(), type)));
        moved++;
      }
    }
  }

  private PeripheralType resized(PeripheralType type) {
    // A seed keeps its configuration only if this is drawn for every kind.
    int depth = sample(Parameter.FIFO_DEPTH);
    return PeripheralKinds.of(type)
        .create(parameter -> parameter.equals(Parameter.FIFO_DEPTH) ? depth : sample(parameter));
  }

  private int sample(Parameter parameter) {
    return parameter.samples().get(random.nextInt(parameter.samples().size()));
  }

  /** Deals the pins that the peripheral had to its signals afresh, so that none is taken twice. */
  private Pins reshuffled(Pins standard, PeripheralType type) {
    var free = new ArrayList<>(standard.gpio().values());
    var gpio = new HashMap<String, Integer>();
    for (String signal : type.signals()) {
      if (!free.isEmpty()) {
        gpio.put(signal, free.remove(random.nextInt(free.size())));
      }
    }
    return new Pins(standard.iof(), gpio);
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
