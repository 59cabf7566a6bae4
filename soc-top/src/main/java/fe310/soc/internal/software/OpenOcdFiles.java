package fe310.soc.internal.software;

import fe310.rtl.core.CoreConfig.Extension;
import fe310.rtl.debug.DebugUnit;
import fe310.rtl.debug.DebugUnit013;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.MemoryMap;
import fe310.soc.internal.peripheral.PeripheralKinds;
import fe310.tools.internal.Templates;
import java.util.HashMap;
import java.util.Map;

/** Writes OpenOCD's configuration for a chip. */
public final class OpenOcdFiles {
  /** Where {@code openocd-sim.cfg} expects the simulator. */
  public static final int DEFAULT_JTAG_PORT = 9824;

  private static final int CYCLES_PER_TCK = 8;

  /** OpenOCD saves and restores what it uses of this, so more would only cost time. */
  private static final int WORK_AREA_BYTES = 4096;

  private OpenOcdFiles() {}

  /** Each file's text by its name; none for a chip with no debug module. */
  static Map<String, String> of(ChipConfig config) {
    if (!config.hasDebug()) {
      return Map.of();
    }
    return Map.of(
        "openocd-sim.cfg", forSimulator(config),
        "openocd-board.cfg", forBoard(config));
  }

  public static String forSimulator(ChipConfig config) {
    return render("openocd-sim.cfg", config);
  }

  public static String forBoard(ChipConfig config) {
    return render("openocd-board.cfg", config);
  }

  private static String render(String name, ChipConfig config) {
    var variables = new HashMap<String, Object>();
    variables.put("config", config);
    boolean version013 = config.extensions().contains(Extension.DEBUG_0_13);
    variables.put("version013", version013);
    variables.put("idcode", version013 ? DebugUnit013.IDCODE : DebugUnit.IDCODE);
    variables.put("jtagPort", DEFAULT_JTAG_PORT);
    variables.put("jtagKilohertz", Math.max(1, config.clockHz() / CYCLES_PER_TCK / 1000));
    variables.put("workAreaSize", Math.min(WORK_AREA_BYTES, config.dtimSize()));
    variables.put("flashBase", MemoryMap.FLASH.base());
    variables.put("flashController", PeripheralKinds.flashControllers(config.peripherals()).get(0));
    return Templates.render("fe310/soc/software/" + name + ".peb", variables);
  }
}
