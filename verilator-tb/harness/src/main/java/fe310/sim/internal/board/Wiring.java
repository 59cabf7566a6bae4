package fe310.sim.internal.board;

import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Netlist;
import fe310.hdl.netlist.Statement;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.ConsoleUart;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Where the board looks inside the chip, and what else it needs to know; see {@code wiring.h}. */
final class Wiring {
  static final String TOP = "Fe310.";

  static final String DTIM = TOP + "core.dtim.ram";
  static final String OTP = TOP + "otp.macro.array";

  /** What moves while the hart waits in WFI. */
  private static final List<String> CYCLE_COUNTERS =
      List.of(TOP + "core.csrs.counters.mcycle", TOP + "core.tracer.mcycle_delayed");

  private Wiring() {}

  /** The Verilator configuration that exposes all state, and the few wires that we look at. */
  static String verilatorConfiguration(ChipConfig config, Netlist netlist) {
    Set<String> lines = new TreeSet<>();
    for (ModuleDef module : netlist.modules()) {
      module.registers().forEach(register -> lines.add(expose(module, register.name())));
      for (Logic block : module.logic()) {
        Statement.forEachAssign(
            block.body(),
            (assign, guards) -> {
              if (assign.address() != null) {
                lines.add(expose(module, assign.target()));
              }
            });
      }
    }

    Map<String, ModuleDef> instances = new HashMap<>();
    netlist.forEachInstance((path, module) -> instances.put(TOP + path, module));
    for (String path : probes(config).values()) {
      int name = path.lastIndexOf('.') + 1;
      ModuleDef module = instances.get(path.substring(0, name));
      if (module == null) {
        throw new IllegalStateException("the chip has no instance that holds " + path);
      }
      lines.add(expose(module, path.substring(name)));
    }
    return "`verilator_config\n" + String.join("", lines);
  }

  private static String expose(ModuleDef module, String variable) {
    return "public_flat_rd -module \"" + module.name() + "\" -var \"" + variable + "\"\n";
  }

  /** Lines of {@code key=value}. */
  static String describe(ChipConfig config, BoardSetup setup, boolean seesAllState) {
    Map<String, Object> values = new LinkedHashMap<>(probes(config));
    values.putAll(DeviceLogWiring.describe(config));
    values.put("logsDevices", setup.logsDevices ? 1 : 0);
    values.put("core", TOP + "core");
    values.put("dtim", DTIM);
    values.put("dtimBase", config.dtim().base());
    values.put("cycleCounters", String.join(" ", CYCLE_COUNTERS));
    values.put("tohost", Integer.toUnsignedLong(setup.program.tohost().orElse(0)));
    values.put("waveformStart", setup.waveformStart);
    values.put("skips", setup.skipsIdleTime && seesAllState ? 1 : 0);
    ConsoleUart.of(config)
        .ifPresent(
            uart -> {
              values.put("uart.fifoDepth", ConsoleUart.fifoDepth(uart));
              values.put("uart.rxMask", pinMask(uart, "rx"));
              values.put("uart.txMask", pinMask(uart, "tx"));
            });
    return values.entrySet().stream().map(entry -> entry + "\n").collect(Collectors.joining());
  }

  private static Map<String, String> probes(ChipConfig config) {
    Map<String, String> probes = new LinkedHashMap<>();
    ConsoleUart.of(config)
        .ifPresent(
            uart -> {
              String instance = TOP + uart.name();
              probes.put("uart.divisor", instance + ".div");
              probes.put("uart.receiverEnabled", instance + ".rxctrl_rxen");
              probes.put("uart.receiverInterrupts", instance + ".ie_rxwm");
              probes.put("uart.receiveCount", instance + ".rxFifo.count");
            });
    return probes;
  }

  private static long pinMask(Peripheral uart, String signal) {
    Integer pin = uart.pins().gpio().get(signal);
    return pin == null ? 0 : 1L << pin;
  }
}
