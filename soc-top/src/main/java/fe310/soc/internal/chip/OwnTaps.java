package fe310.soc.internal.chip;

import static fe310.hdl.Hdl.output;
import static fe310.hdl.Hdl.regWhen;

import fe310.hdl.Bit;
import fe310.rtl.core.MemoryRegion;
import fe310.rtl.tilelink.TileLink;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The monitors and lockstep's outputs for users' masters and slaves. Other chips get none. */
public final class OwnTaps {
  /** The masters' accesses to the DTIM. */
  public static final String DTIM = "tap_dtim";

  /** 1 while the P-Bus's last request is one of the instruction cache. */
  public static final String REFILLING = "tap_refilling";

  private OwnTaps() {}

  public static List<Peripheral> slavesOf(ChipConfig config) {
    return config.peripherals().stream()
        .filter(each -> each.type().shape().answersItself())
        .toList();
  }

  public static String slaveTap(Peripheral block) {
    return "tap_slave_" + block.name();
  }

  public static String masterTap(Peripheral block) {
    return "tap_master_" + block.name();
  }

  /** Takes each block's own end of its link, and gives those that still need a tap. */
  public static Map<MemoryRegion, TileLink> show(
      ChipConfig config, CoreBus bus, Map<MemoryRegion, TileLink> slaveLinks) {
    var others = new LinkedHashMap<>(slaveLinks);
    for (Peripheral block : slavesOf(config)) {
      TileLink link = Objects.requireNonNull(others.remove(block.region()));
      BusMonitors.watchOwn(block.name(), link);
      AccessTap.watchOwn(slaveTap(block), new AccessTap.Slave(block.region(), link));
    }
    for (Peripheral block : config.masters()) {
      TileLink link = bus.master(block.name());
      BusMonitors.watchOwn(block.name() + "Master", link);
      AccessTap.watchOwn(masterTap(block), new AccessTap.Slave(0, link, Bit.TRUE));
    }
    if (!config.masters().isEmpty()) {
      var masters = new AccessTap.Slave(config.dtim().base(), bus.dtim, isRefill(bus.dtim).not());
      AccessTap.watch(DTIM, List.of(masters));
    }
    if (!config.masters().isEmpty() || !slavesOf(config).isEmpty()) {
      output().named(REFILLING).set(regWhen(bus.pbus.a.fire(), isRefill(bus.pbus)));
    }
    return others;
  }

  /** The crossbar puts the master's number in the source's lowest bit, and fetch is the second. */
  private static Bit isRefill(TileLink link) {
    return link.request().source.lsb();
  }
}
