package fe310.soc.internal.chip;

import static fe310.hdl.Hdl.connect;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.named;
import static fe310.hdl.Hdl.output;
import static java.util.Objects.requireNonNull;

import fe310.hdl.Data;
import fe310.hdl.Module;
import fe310.hdl.Ports;
import fe310.soc.config.BlockShape;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.TopPort;
import java.util.Map;

/** Wires what only a user's block has: its link as a bus master, and its ports to the outside. */
public final class OwnBlocks {
  private OwnBlocks() {}

  /** Call in the chip's constructor, for each peripheral. */
  public static void wire(Peripheral peripheral, Module block, CoreBus bus) {
    BlockShape shape = peripheral.type().shape();
    Map<String, Data> ports = Ports.of(block);
    for (BlockShape.Port port : shape.ports()) {
      leadOut(new TopPort(peripheral.name(), port), requireNonNull(ports.get(port.name())));
    }
    shape
        .master()
        .ifPresent(link -> connect(requireNonNull(ports.get(link)), bus.master(peripheral.name())));
  }

  private static void leadOut(TopPort port, Data inside) {
    int width = port.width();
    if (port.isInput()) {
      Data outside = width == 1 ? input() : input(width);
      inside.unpack(named(port.name(), outside).pack());
    } else {
      Data outside = width == 1 ? output() : output(width);
      named(port.name(), outside).unpack(inside.pack());
    }
  }
}
