package fe310.soc.internal.software;

import static java.util.stream.Collectors.joining;

import fe310.rtl.core.MemoryRegion;
import fe310.soc.ChipDescription;
import fe310.soc.ChipDescription.Device;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.MemoryMap;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.peripheral.Binding;
import fe310.soc.internal.peripheral.PeripheralKinds;
import fe310.soc.internal.variant.AddressMap;
import fe310.soc.internal.variant.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The device tree's node for each block. */
public final class DeviceTree {
  /** The core's interrupt causes. */
  private static final String SOFTWARE_AND_TIMER = "<&core 3>, <&core 7>";

  private static final String EXTERNAL = "<&core 11>";

  /** A node under {@code /soc}; each property is its whole source line. */
  public record Node(String label, String name, String summary, List<String> properties) {}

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
          Binding.of(
              "timer",
              List.of("sifive,clint0", "riscv,clint0"),
              List.of("interrupts-extended = " + SOFTWARE_AND_TIMER));
      case "plic" ->
          Binding.of(
              "interrupt-controller",
              List.of("sifive,plic-1.0.0", "riscv,plic0"),
              List.of(
                  "#address-cells = <0>",
                  "#interrupt-cells = <1>",
                  "interrupt-controller",
                  "interrupts-extended = " + EXTERNAL,
                  "riscv,ndev = <%d>".formatted(config.interruptSources())));
      case "aon" -> Binding.of("aon", List.of("sifive,aon0"), List.of("clocks = <&lfclk>"));
      case "prci" -> Binding.of("prci", List.of("sifive,fe310-g000,prci"), List.of());
      case "otp" ->
          Binding.of("otp", List.of("sifive,otp0"), List.of("reg-names = \"control\", \"mem\""));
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
    var instance = new Binding.Instance(device.block(), device.pins(), peripheral.interrupt() != 0);
    return PeripheralKinds.of(peripheral.type()).binding(peripheral.type(), instance);
  }

  /** The block's registers, then the memory window that it serves, if any. */
  private static Stream<MemoryRegion> regions(Device device, ChipConfig config) {
    AddressMap map = Variants.mapOf(config);
    if (device.region().equals(map.otp())) {
      return Stream.of(device.region(), map.otpWindow());
    }
    boolean flash =
        config.peripheral(device.name()).stream()
            .anyMatch(peripheral -> PeripheralKinds.of(peripheral.type()).servesFlash());
    return flash ? Stream.of(device.region(), MemoryMap.FLASH) : Stream.of(device.region());
  }

  private static String cells(MemoryRegion region) {
    return "<0x%08X 0x%X>".formatted(region.base(), region.size());
  }
}
