package fe310.soc.internal.ip;

import fe310.rtl.core.MemoryRegion.Access;
import fe310.soc.PeripheralBlock;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * All that a configuration says of a Verilog block. It makes the block.
 *
 * @param roles what {@link PortRoles} has found for each port
 * @param countsWords whether the lowest bit of an address port steps by 4 bytes
 */
public record VerilogIp(
    VerilogModule module,
    BusKind bus,
    Map<String, String> roles,
    boolean countsWords,
    long size,
    Access access)
    implements Supplier<PeripheralBlock> {

  @Override
  public PeripheralBlock get() {
    return new VerilogBlock(this);
  }

  /** The same block, as if its files lay in another folder. */
  public VerilogIp in(Path folder) {
    return new VerilogIp(module.in(folder), bus, roles, countsWords, size, access);
  }

  /** Whether an address port is declared from bit 2 up, and so must count words. */
  public boolean declaresWordAddresses() {
    return portOf(BusKind.Shape.ADDRESS).filter(port -> port.lowestBit() == 2).isPresent();
  }

  /** Whether an address port has only the two bits that are 0 in every word's byte address. */
  public boolean hasTinyAddress() {
    return portOf(BusKind.Shape.ADDRESS).filter(port -> port.width() <= 2).isPresent();
  }

  public boolean hasAddress() {
    return portOf(BusKind.Shape.ADDRESS).isPresent();
  }

  /** How many byte lanes its write data has. */
  public int lanes() {
    return (portOf(BusKind.Shape.DATA).orElseThrow().width() + Byte.SIZE - 1) / Byte.SIZE;
  }

  /** Whether it can be told to leave any of those lanes alone. */
  boolean selectsLanes() {
    return portOf(BusKind.Shape.LANES).filter(port -> port.width() >= lanes()).isPresent();
  }

  private Optional<VerilogModule.Port> portOf(BusKind.Shape shape) {
    return module.ports().stream()
        .filter(
            port ->
                port.isInput()
                    && bus.signal(roles.getOrDefault(port.name(), ""))
                        .filter(signal -> signal.shape() == shape)
                        .isPresent())
        .findFirst();
  }
}
