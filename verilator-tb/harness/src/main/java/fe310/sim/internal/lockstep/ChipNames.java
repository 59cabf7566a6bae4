package fe310.sim.internal.lockstep;

import fe310.hdl.Design;
import fe310.model.internal.checker.Names;
import fe310.model.internal.diagnosis.Wording;
import fe310.rtl.regmap.RegisterDescription;
import fe310.soc.ChipDescription;
import fe310.soc.Fe310;
import fe310.soc.config.ChipConfig;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The names of a chip's registers and signals. The chip is elaborated only once one is needed. */
record ChipNames(ChipConfig config) implements Names {
  private static final Map<ChipConfig, ChipDescription> DESCRIPTIONS = new ConcurrentHashMap<>();

  @Override
  public String register(int address) {
    long place = Integer.toUnsignedLong(address);
    ChipDescription chip =
        DESCRIPTIONS.computeIfAbsent(
            config, unused -> Design.of(() -> new Fe310(config)).top().description());
    for (ChipDescription.Device device : chip.devices()) {
      for (RegisterDescription register : device.block().registers()) {
        if (device.region().base() + register.offset() == place) {
          return register.name();
        }
      }
    }
    return Wording.hex(address);
  }

  @Override
  public String signal(String block, int pad) {
    return config.peripherals().stream()
        .filter(peripheral -> peripheral.name().equals(block))
        .flatMap(peripheral -> peripheral.pins().gpio().entrySet().stream())
        .filter(pin -> pin.getValue() == pad)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }
}
