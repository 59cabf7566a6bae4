package fe310.soc.config;

import fe310.rtl.core.MemoryRegion.Access;
import java.util.List;
import java.util.Optional;

/**
 * What a block asks of the chip, apart from interrupt lines and GPIO pins. The chip learns it by
 * building the block once.
 *
 * @param size its bytes of address space, a power of two
 * @param access what may be done there
 * @param answersItself whether its own logic answers the bus, in place of a register map
 * @param master the name of the link through which it makes accesses, if it has one
 * @param ports those that leave the chip, where each has the block's name and {@code _} in front
 */
public record BlockShape(
    long size, Access access, boolean answersItself, Optional<String> master, List<Port> ports) {
  /** 4 KiB of registers, and nothing more. */
  public static final BlockShape REGISTERS =
      new BlockShape(0x1000, Access.READ_WRITE, false, Optional.empty(), List.of());

  /** A port by its Verilog name. */
  public record Port(String name, int width, boolean isInput) {}

  public BlockShape {
    ports = List.copyOf(ports);
  }
}
