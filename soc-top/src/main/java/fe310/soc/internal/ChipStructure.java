package fe310.soc.internal;

import fe310.hdl.netlist.Netlist;
import fe310.rtl.core.MemoryRegion;
import fe310.rtl.regmap.BlockDescription;
import fe310.rtl.regmap.FieldDescription;
import fe310.rtl.regmap.RegisterDescription;
import fe310.soc.ChipDescription;
import fe310.soc.ChipDescription.Device;
import fe310.tools.internal.structure.SoftwareView;
import fe310.tools.internal.structure.Structure;
import fe310.tools.internal.structure.Structure.Field;
import fe310.tools.internal.structure.Structure.Interrupt;
import fe310.tools.internal.structure.Structure.PinFunction;
import fe310.tools.internal.structure.Structure.Region;
import fe310.tools.internal.structure.Structure.Register;
import fe310.tools.internal.structure.Structures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A chip's {@link Structure}: that of its netlist, with the address map, interrupts and pins. */
public final class ChipStructure {
  private ChipStructure() {}

  public static Structure of(Netlist netlist, ChipDescription chip) {
    return Structures.of(netlist, softwareView(chip));
  }

  private static SoftwareView softwareView(ChipDescription chip) {
    var interrupts = new ArrayList<Interrupt>();
    var pins = new ArrayList<PinFunction>();
    for (Device device : chip.devices()) {
      for (var line : device.interrupts()) {
        interrupts.add(new Interrupt(line.id(), line.name(), device.name()));
      }
      for (var pin : device.pins().gpio().entrySet()) {
        pins.add(new PinFunction(pin.getValue(), device.pins().iof(), device.name(), pin.getKey()));
      }
    }
    interrupts.sort(Comparator.comparingInt(Interrupt::id));
    pins.sort(Comparator.comparingInt(PinFunction::gpio).thenComparingInt(PinFunction::iof));
    return new SoftwareView(
        chip.config().regions().stream().map(region -> region(region, chip)).toList(),
        interrupts,
        pins);
  }

  private static Region region(MemoryRegion region, ChipDescription chip) {
    Optional<BlockDescription> block =
        chip.devices().stream()
            .filter(device -> device.region().base() == region.base())
            .map(Device::block)
            .findFirst();
    String access =
        "R" + (region.access().writable() ? "W" : "") + (region.access().executable() ? "X" : "");
    return new Region(
        region.name(),
        region.base(),
        region.size(),
        access,
        block.map(BlockDescription::summary).orElse(""),
        block.stream()
            .flatMap(each -> each.registers().stream())
            .map(ChipStructure::register)
            .toList());
  }

  private static Register register(RegisterDescription register) {
    List<Field> fields = register.fields().stream().map(ChipStructure::field).toList();
    return new Register(register.name(), register.offset(), register.meaning(), fields);
  }

  private static Field field(FieldDescription field) {
    String access = field.access().abbreviation();
    return new Field(
        field.name(), field.msb(), field.lsb(), access, field.reset(), field.meaning());
  }
}
