package fe310.soc.internal.ip;

import static java.util.Objects.requireNonNull;

import fe310.hdl.Bit;
import fe310.hdl.BlackBox;
import fe310.hdl.Data;
import fe310.hdl.Module;
import fe310.hdl.Ports;
import fe310.hdl.UInt;
import fe310.rtl.apb.ApbBridge;
import fe310.rtl.axi.AxiLiteBridge;
import fe310.rtl.internal.Gatekeeper;
import fe310.rtl.tilelink.TileLink;
import fe310.rtl.wishbone.Wishbone;
import fe310.rtl.wishbone.WishboneBridge;
import fe310.soc.PeripheralBlock;
import fe310.soc.internal.ip.BusKind.Signal;
import fe310.soc.internal.ip.VerilogModule.Port;
import java.util.Map;

/** A user's Verilog module behind the bridge to its bus. */
final class VerilogBlock extends PeripheralBlock {
  private static final class Box extends BlackBox {
    Box(VerilogModule module) {
      super(module.name());
      module.sources().forEach(source -> verilogFile(source.fileName(), source.text()));
      module
          .parameters()
          .forEach(
              (name, value) ->
                  VerilogModule.numberOf(value)
                      .ifPresentOrElse(
                          number -> parameter(name, number), () -> parameter(name, value)));
      module.ports().forEach(VerilogBlock::declare);
    }
  }

  private final VerilogIp ip;

  VerilogBlock(VerilogIp ip) {
    super("The Verilog module " + ip.module().name(), ip.size(), ip.access());
    this.ip = ip;
    moduleName(ip.module().name() + "_bridged");
    Map<String, Data> bridge = Ports.of(addBridge());
    Map<String, Data> inner = Ports.of(child("ip", new Box(ip.module())));

    for (Signal signal : ip.bus().signals) {
      if (!signal.isInput() && !ip.roles().containsValue(signal.name())) {
        bridgePort(bridge, signal).set(signal.name().equals("pready") ? 1 : 0);
      }
    }
    for (Port port : ip.module().ports()) {
      var wire = (UInt) requireNonNull(inner.get(port.name()));
      String role = requireNonNull(ip.roles().get(port.name()));
      ip.bus()
          .signal(role)
          .ifPresentOrElse(
              signal -> joinBus(signal, bridgePort(bridge, signal), wire),
              () -> joinOther(port, role, wire));
    }
  }

  private Module addBridge() {
    int addressBits = bus.addressBits();
    boolean stalls = ip.roles().containsValue("stall");
    Module bridge =
        switch (ip.bus()) {
          case WISHBONE ->
              new WishboneBridge(
                  addressBits, stalls ? Wishbone.Mode.PIPELINED : Wishbone.Mode.CLASSIC);
          case APB -> new ApbBridge(addressBits);
          case AXI4_LITE -> new AxiLiteBridge(addressBits);
        };
    var up = (TileLink) requireNonNull(Ports.of(child("bridge", bridge)).get("up"));
    connect(ip.selectsLanes() ? bus : refusingNarrowWrites(), up);
    return bridge;
  }

  /** With no byte strobes, a narrow write would fill the rest of the word with noise. */
  private TileLink refusingNarrowWrites() {
    var gate =
        child(
            "wholeWrites",
            new Gatekeeper(
                bus.addressBits(),
                bus.sourceBits(),
                bus.sourceBits(),
                request -> request.hasData().implies(request.mask.truncate(ip.lanes()).all())));
    connect(bus, gate.up);
    return gate.down;
  }

  private static UInt bridgePort(Map<String, Data> bridge, Signal signal) {
    return (UInt) requireNonNull(bridge.get("down_" + signal.name()));
  }

  private void joinBus(Signal signal, UInt ofBridge, UInt wire) {
    if (!signal.isInput()) {
      ofBridge.set(wire.resize(ofBridge.width()));
    } else if (signal.shape() == BusKind.Shape.ADDRESS && ip.countsWords()) {
      wire.set(ofBridge.bits(ofBridge.width() - 1, TileLink.WORD_SIZE).resize(wire.width()));
    } else {
      wire.set(ofBridge.resize(wire.width()));
    }
  }

  private void joinOther(Port port, String role, UInt wire) {
    switch (role) {
      case PortRoles.CLOCK -> wire.set(domain().clock().asUInt());
      case PortRoles.RESET -> wire.set(domain().inReset().asUInt());
      case PortRoles.RESET_N -> wire.set(domain().inReset().not().asUInt());
      case PortRoles.UNUSED -> unused(wire);
      case PortRoles.TOP -> join(port, declare(port), wire);
      case PortRoles.PIN -> {
        Bit pin = port.isInput() ? inputPin() : outputPin();
        join(port, pin.named(port.name()), wire);
      }
      case PortRoles.INTERRUPT -> {
        for (int line = 0; line < wire.width(); line++) {
          String name = wire.width() == 1 ? port.name() : port.name() + "_" + line;
          interruptLine().named(name).set(wire.bit(line));
        }
      }
      default -> wire.set(VerilogModule.numberOf(role).orElseThrow());
    }
  }

  private static void join(Port port, Data outer, UInt wire) {
    if (port.isInput()) {
      wire.set(outer.pack());
    } else {
      outer.unpack(wire);
    }
  }

  private static Data declare(Port port) {
    Data wires = port.width() == 1 ? bit() : uint(port.width());
    return named(port.name(), port.isInput() ? input(wires) : output(wires));
  }
}
