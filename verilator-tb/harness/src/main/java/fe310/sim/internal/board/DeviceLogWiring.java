package fe310.sim.internal.board;

import fe310.model.internal.checker.Levels;
import fe310.model.internal.checker.Port;
import fe310.rtl.internal.ProbeNames;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.MemoryMap;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.ConsoleUart;
import fe310.soc.internal.TopPort;
import fe310.soc.internal.chip.LockstepPorts;
import fe310.soc.internal.chip.OwnTaps;
import fe310.soc.internal.variant.Variants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Where the board finds what it logs for lockstep; see {@code device_log.h}. */
final class DeviceLogWiring {
  /** The probes of the debug unit whose changes give times. All other levels are ports. */
  private static final Map<Port, String> DEBUG_PROBES =
      Map.of(
          Port.DEBUG_REQUESTS, ProbeNames.DEBUG_REQUESTS,
          Port.DEBUG_ANSWERS, ProbeNames.DEBUG_ANSWERS,
          Port.DEBUGGER_RESET, ProbeNames.DEBUGGER_RESET);

  private DeviceLogWiring() {}

  static Map<String, String> describe(ChipConfig config, ChipProbes probes) {
    var taps =
        new ArrayList<>(List.of(LockstepPorts.REGISTERS, LockstepPorts.FLASH, LockstepPorts.OTP));
    if (config.hasDebug()) {
      taps.add(LockstepPorts.DEBUG);
    }
    if (!config.masters().isEmpty()) {
      taps.add(OwnTaps.DTIM);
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
        "receivers", receivers(config, probes),
        "levels", levels(config, probes),
        "ownLinks", ownLinks(config),
        "linkOwner", String.join("", probes.all(ProbeNames.LINK_OWNER)),
        "refilling", probes.hasPort(OwnTaps.REFILLING) ? OwnTaps.REFILLING : "",
        "ownPorts",
            TopPort.allOf(config).stream()
                .filter(TopPort::fitsLong)
                .map(TopPort::name)
                .collect(Collectors.joining(" ")));
  }

  /** Each tap, with the base of its slave or else the number of its master. */
  private static String ownLinks(ChipConfig config) {
    var links = new ArrayList<String>();
    for (Peripheral slave : OwnTaps.slavesOf(config)) {
      links.add(OwnTaps.slaveTap(slave) + " " + slave.address() + " 0");
    }
    for (Peripheral master : config.masters()) {
      links.add(OwnTaps.masterTap(master) + " 0 " + (config.masters().indexOf(master) + 1));
    }
    return String.join(" ", links);
  }

  private static String receivers(ChipConfig config, ChipProbes probes) {
    return ConsoleUart.candidates(config).stream()
        .map(
            uart ->
                String.join(
                    " ",
                    probes.in(uart.name(), ProbeNames.RECEIVER_BUSY),
                    probes.in(uart.name(), ProbeNames.RECEIVER_FINISHED),
                    probes.in(uart.name(), ProbeNames.RECEIVED_BYTE),
                    Long.toString(uart.address())))
        .collect(Collectors.joining(" "));
  }

  private static String levels(ChipConfig config, ChipProbes probes) {
    return Arrays.stream(Port.values())
        .filter(port -> config.hasDebug() || !DEBUG_PROBES.containsKey(port))
        .map(port -> signalOf(port, probes) + " " + Levels.position(port))
        .collect(Collectors.joining(" "));
  }

  private static String signalOf(Port port, ChipProbes probes) {
    String probe = DEBUG_PROBES.get(port);
    return probe == null ? port.toString() : probes.only(probe);
  }
}
