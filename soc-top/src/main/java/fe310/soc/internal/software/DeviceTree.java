package fe310.soc.internal.software;

import static java.util.stream.Collectors.joining;

import fe310.rtl.core.MemoryRegion;
import fe310.soc.ChipDescription;
import fe310.soc.ChipDescription.Device;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.MemoryMap;
import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The device tree's node for each block, as Linux's bindings want it. Those name no FE310, so a
 * block is given as the FU540's, which has the same registers.
 */
public final class DeviceTree {
  /** The core's interrupt causes. */
  private static final String SOFTWARE_AND_TIMER = "<&core 3>, <&core 7>";

  private static final String EXTERNAL = "<&core 11>";

  private static final String CLOCK = "clocks = <&hfclk>";

  // What Linux's drivers take for granted.
  private static final int FIFO_DEPTH = 8;
  private static final int PWM_BITS = 16;
  private static final String DEEPER_FIFOS = "FIFOs of " + FIFO_DEPTH;

  /** A node under {@code /soc}; each property is its whole source line. */
  public record Node(String label, String name, String summary, List<String> properties) {}

  /**
   * @param obstacle why Linux's driver cannot run this block; empty if it can, or has none
   */
  private record Binding(
      String nodeName, List<String> compatible, List<String> properties, String obstacle) {
    Binding(String nodeName, List<String> compatible, List<String> properties) {
      this(nodeName, compatible, properties, "");
    }

    Binding(String nodeName, String compatible, String... properties) {
      this(nodeName, List.of(compatible), List.of(properties));
    }

    static Binding ofFu540(String nodeName, String block, String... properties) {
      List<String> compatible = List.of("sifive,fu540-c000-" + block, "sifive," + block + "0");
      return new Binding(
          nodeName, compatible, Stream.concat(Stream.of(CLOCK), Stream.of(properties)).toList());
    }

    Binding needs(boolean condition, String what) {
      return condition ? this : new Binding(nodeName, compatible, properties, what);
    }
  }

  private DeviceTree() {}

  static List<Node> nodes(ChipDescription chip) {
    return chip.devices().stream().map(device -> node(device, chip.config())).toList();
  }

  private static Node node(Device device, ChipConfig config) {
    Binding binding =
        config
            .peripheral(device.name())
            .map(peripheral -> peripheralBinding(peripheral, device))
            .orElseGet(() -> fixedBinding(device, config));
    var properties = new ArrayList<String>();
    properties.add(
        "compatible = " + binding.compatible().stream().collect(joining("\", \"", "\"", "\"")));
    properties.add(
        "reg = " + regions(device, config).map(DeviceTree::cells).collect(joining(", ")));
    if (!device.interrupts().isEmpty()) {
      properties.add("interrupt-parent = <&plic>");
      properties.add(
          "interrupts = "
              + device.interrupts().stream()
                  .map(line -> "<" + line.id() + ">")
                  .collect(joining(", ")));
    }
    properties.addAll(binding.properties());
    String summary = device.block().summary();
    if (!device.pins().gpio().isEmpty()) {
      summary +=
          "; IOF%d of the pins in 0x%08X".formatted(device.pins().iof(), device.pins().mask());
    }
    if (!binding.obstacle().isEmpty()) {
      summary += "; Linux's driver needs " + binding.obstacle();
      properties.add("status = \"disabled\"");
    }
    String name = "%s@%x".formatted(binding.nodeName(), device.region().base());
    return new Node(device.name(), name, summary, properties);
  }

  private static Binding fixedBinding(Device device, ChipConfig config) {
    return switch (device.name()) {
      case "clint" ->
          new Binding(
              "timer",
              List.of("sifive,clint0", "riscv,clint0"),
              List.of("interrupts-extended = " + SOFTWARE_AND_TIMER));
      case "plic" ->
          new Binding(
              "interrupt-controller",
              List.of("sifive,plic-1.0.0", "riscv,plic0"),
              List.of(
                  "#address-cells = <0>",
                  "#interrupt-cells = <1>",
                  "interrupt-controller",
                  "interrupts-extended = " + EXTERNAL,
                  "riscv,ndev = <%d>".formatted(config.interruptSources())));
      case "aon" -> new Binding("aon", "sifive,aon0", "clocks = <&lfclk>");
      case "prci" -> new Binding("prci", "sifive,fe310-g000,prci");
      case "otp" -> new Binding("otp", "sifive,otp0", "reg-names = \"control\", \"mem\"");
      case "gpio" ->
          Binding.ofFu540(
              "gpio",
              "gpio",
              "gpio-controller",
              "#gpio-cells = <2>",
              "ngpios = <%d>".formatted(MemoryMap.GPIO_PINS),
              "interrupt-controller",
              "#interrupt-cells = <2>");
      default -> throw new IllegalArgumentException("no binding for " + device.name());
    };
  }

  private static Binding peripheralBinding(Peripheral peripheral, Device device) {
    PeripheralType type = peripheral.type();
    Binding binding;
    if (type instanceof PeripheralType.Uart uart) {
      binding =
          Binding.ofFu540("serial", "uart").needs(uart.fifoDepth() >= FIFO_DEPTH, DEEPER_FIFOS);
    } else if (type instanceof PeripheralType.Spi spi) {
      binding = spiBinding(spi.fifoDepth(), spi.chipSelects());
    } else if (type instanceof PeripheralType.FlashSpi flash) {
      binding = spiBinding(flash.fifoDepth(), 1);
    } else if (type instanceof PeripheralType.Pwm pwm) {
      binding =
          Binding.ofFu540("pwm", "pwm", "#pwm-cells = <3>")
              .needs(pwm.bits() == PWM_BITS, PWM_BITS + " bits, not " + pwm.bits());
    } else {
      return ownBinding(device);
    }
    return binding.needs(peripheral.interrupt() != 0, "an interrupt");
  }

  private static Binding spiBinding(int fifoDepth, int chipSelects) {
    return Binding.ofFu540(
            "spi",
            "spi",
            "#address-cells = <1>",
            "#size-cells = <0>",
            "num-cs = <%d>".formatted(chipSelects))
        .needs(fifoDepth >= FIFO_DEPTH, DEEPER_FIFOS);
  }

  /** No binding limits a user's block, so its pins can be properties. */
  private static Binding ownBinding(Device device) {
    String kind = device.block().type().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "-");
    var properties = new ArrayList<>(List.of(CLOCK));
    if (!device.pins().gpio().isEmpty()) {
      properties.add("fe310,iof = <%d>".formatted(device.pins().iof()));
      properties.add("fe310,gpio-mask = <0x%08X>".formatted(device.pins().mask()));
    }
    return new Binding(kind, List.of("fe310," + kind), properties);
  }

  /** The block's registers, then the memory window that it serves, if any. */
  private static Stream<MemoryRegion> regions(Device device, ChipConfig config) {
    if (device.region().equals(MemoryMap.OTP)) {
      return Stream.of(device.region(), MemoryMap.OTP_WINDOW);
    }
    boolean flash =
        config.peripheral(device.name()).stream()
            .anyMatch(peripheral -> peripheral.type() instanceof PeripheralType.FlashSpi);
    return flash ? Stream.of(device.region(), MemoryMap.FLASH) : Stream.of(device.region());
  }

  private static String cells(MemoryRegion region) {
    return "<0x%08X 0x%X>".formatted(region.base(), region.size());
  }
}
