package fe310.soc.internal.peripheral;

import fe310.hdl.Bit;
import fe310.hdl.Data;
import fe310.hdl.Design;
import fe310.hdl.DesignException;
import fe310.hdl.Ports;
import fe310.hdl.netlist.Net;
import fe310.rtl.core.MemoryRegion.Access;
import fe310.rtl.tilelink.TileLink;
import fe310.soc.config.BlockShape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a use for every port of a user's block, so that none is left dangling. */
public final class BlockPorts {
  private static final int MASTER_ADDRESS_BITS = 32;

  private final Map<String, Data> byName;
  private final List<BlockShape.Port> leaving = new ArrayList<>();
  private final Set<String> masters = new HashSet<>();

  private BlockPorts(Design<? extends WiredBlock> design) {
    WiredBlock block = design.top();
    byName = Ports.of(block);
    Set<Net> wired = new HashSet<>();
    PeripheralPorts declared = block.peripheralPorts();
    declared.interrupts().forEach(line -> wired.add(design.portOf(line)));
    declared.pads().stream().flatMap(BlockPorts::portsOf).map(design::portOf).forEach(wired::add);
    Net.Group ownBus = design.portOf(block.bus.a.valid).bundle();

    for (Net port : design.netlist().top().ports()) {
      Net.Group bundle = port.bundle();
      if (!byName.containsKey(port.name())
          || wired.contains(port)
          || (bundle != null && bundle.equals(ownBus))) {
        continue;
      }
      if (bundle != null && byName.get(bundle.name()) instanceof TileLink link) {
        addMaster(bundle.name(), link, design.portOf(link.a.valid));
      } else {
        addLeaving(port);
      }
    }
  }

  /** Present {@code ownAccess} is that of a block that answers the bus itself. */
  public static BlockShape shapeOf(
      Design<? extends WiredBlock> design, Optional<Access> ownAccess) {
    var ports = new BlockPorts(design);
    return new BlockShape(
        design.top().description().size(),
        ownAccess.orElse(Access.READ_WRITE),
        ownAccess.isPresent(),
        ports.masters.stream().findFirst(),
        ports.leaving);
  }

  @SuppressWarnings("ReferenceEquality") // A pad that goes one way has these two for the rest.
  private static Stream<Bit> portsOf(Pad pad) {
    return Stream.of(pad.value(), pad.outputEnable(), pad.listener())
        .filter(bit -> bit != null && bit != Bit.TRUE && bit != Bit.FALSE);
  }

  private void addMaster(String name, TileLink link, Net valid) {
    if (valid.kind() != Net.Kind.OUTPUT
        || link.addressBits() != MASTER_ADDRESS_BITS
        || link.sourceBits() != TileLink.SOURCE_BITS) {
      throw new DesignException(
          valid.source(),
          "the chip has nothing to connect the TileLink port " + name + " to",
          "declare a bus master as output(new TileLink(32)); a slave answers on bus");
    }
    masters.add(name);
    if (masters.size() > 1) {
      throw new DesignException(
          valid.source(),
          name + " is the block's second bus master",
          "join the two with an Arbiter, or make two blocks");
    }
  }

  private void addLeaving(Net port) {
    if (port.kind() == Net.Kind.INOUT) {
      throw new DesignException(
          port.source(),
          port.name() + " is an inout, and the chip has no two-way ports",
          "use pin(), which goes to a GPIO pad and works both ways");
    }
    leaving.add(new BlockShape.Port(port.name(), port.width(), port.kind() == Net.Kind.INPUT));
  }
}
