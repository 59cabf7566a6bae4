package fe310.rtl.tilelink;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.rtl.tilelink.LinkContract.Transfers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A top module that brings out a child's links, with a monitor on each. */
final class Watched extends Module {
  private static final int PATIENCE = 2000;

  final List<TileLink> masters = new ArrayList<>();
  final List<TileLink> slaves = new ArrayList<>();
  final Bit idle = output();

  private final List<Monitor> monitors = new ArrayList<>();

  Watched(Consumer<Watched> contents) {
    contents.accept(this);
    idle.set(all(monitors.stream().map(monitor -> monitor.idle).toList()));
  }

  /** Lets the test be the master of a link. */
  void driveFromOutside(TileLink link, Transfers transfers, LinkContract.Promise... promises) {
    TileLink port = input(new TileLink(link.addressBits(), link.sourceBits()));
    masters.add(port);
    connect(port, link);
    watch(link, LinkContract.of(link, transfers).promising(promises));
  }

  /** Lets the test be the slave of a link. */
  void answerFromOutside(TileLink link, Transfers transfers) {
    TileLink port = output(new TileLink(link.addressBits(), link.sourceBits()));
    slaves.add(port);
    connect(link, port);
    watch(link, LinkContract.of(link, transfers));
  }

  private void watch(TileLink link, LinkContract contract) {
    monitors.add(Monitor.watch("monitor" + monitors.size(), link, contract.withPatience(PATIENCE)));
  }
}
