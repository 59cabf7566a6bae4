package fe310.sim.internal.board;

import fe310.model.internal.checker.Levels;
import fe310.model.internal.checker.Port;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.MemoryMap;
import fe310.soc.internal.ConsoleUart;
import fe310.soc.internal.chip.LockstepPorts;
import fe310.soc.internal.variant.Variants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Where the board finds what it logs for lockstep; see {@code device_log.h}. */
final class DeviceLogWiring {
  /** The registers of the debug unit whose changes give times. All other levels are ports. */
  private static final Map<Port, String> DEBUG_REGISTERS =
      Map.of(
          Port.DEBUG_REQUESTS, "debug.crossing.answered",
          Port.DEBUG_ANSWERS, "debug.crossing.answeredSynchronizer.stage_1",
          Port.DEBUGGER_RESET, "debug.resetControl.resetting");

  private DeviceLogWiring() {}

  static Map<String, String> describe(ChipConfig config) {
    var taps =
        new ArrayList<>(List.of(LockstepPorts.REGISTERS, LockstepPorts.FLASH, LockstepPorts.OTP));
    if (config.hasDebug()) {
      taps.add(LockstepPorts.DEBUG);
    }
    String windows =
        String.join(
            " ",
            LockstepPorts.FLASH + " " + MemoryMap.FLASH.base(),
            LockstepPorts.OTP + " " + Variants.mapOf(config).otpWindow().base());
    return Map.of(
        "taps", String.join(" ", taps),
        "slowTap", LockstepPorts.ALWAYS_ON,
        "windows", windows,
        "receivers", receivers(config),
        "levels", levels(config));
  }

  private static String receivers(ChipConfig config) {
    return ConsoleUart.candidates(config).stream()
        .map(uart -> Wiring.TOP + uart.name() + ".receiver " + uart.address())
        .collect(Collectors.joining(" "));
  }

  private static String levels(ChipConfig config) {
    return Arrays.stream(Port.values())
        .filter(port -> config.hasDebug() || !DEBUG_REGISTERS.containsKey(port))
        .map(port -> signalOf(port) + " " + Levels.position(port))
        .collect(Collectors.joining(" "));
  }

  private static String signalOf(Port port) {
    String register = DEBUG_REGISTERS.get(port);
    return register == null ? port.toString() : Wiring.TOP + register;
  }
}
