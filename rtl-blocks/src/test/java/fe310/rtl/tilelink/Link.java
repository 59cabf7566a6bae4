package fe310.rtl.tilelink;

import static fe310.hdl.Hdl.any;
import static fe310.hdl.Hdl.bitsFor;
import static fe310.hdl.Hdl.check;
import static fe310.hdl.Hdl.connect;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.mux;
import static fe310.hdl.Hdl.named;
import static fe310.hdl.Hdl.output;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.scope;
import static fe310.hdl.Hdl.when;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.tilelink.LinkContract.End;
import java.util.List;

/**
 * One TileLink port of a module under proof. The solver plays the other end, and may do anything
 * that the monitor's rules allow; the module's end must keep them.
 */
final class Link {
  final TileLink wires;
  final Request request;
  final Response response;
  final Bit asks;
  final Bit answers;

  /** The number of the beat that each channel is at, within its message. */
  final UInt requestBeat;

  final UInt responseBeat;

  /** The module has work to do on this link. */
  private final Bit needsModule;

  /** The module is right to wait, or something moves. */
  private final Bit excusesModule;

  private Link(TileLink wires, LinkContract contract, End solver) {
    this.wires = wires;
    request = wires.request();
    response = wires.response();
    asks = wires.a.fire();
    answers = wires.d.fire();
    requestBeat = scope("a", () -> countBeats(asks, request.hasData(), request.size));
    responseBeat = scope("d", () -> countBeats(answers, response.hasData(), response.size));
    var monitor = Monitor.watch("monitor", wires, contract.assuming(solver));
    var awaitsResponse = monitor.idle.not().and(requestBeat.eq(0));
    if (solver == End.MASTER) {
      needsModule = wires.a.valid.or(awaitsResponse);
      excusesModule = any(asks, wires.d.valid, requestBeat.ne(0).andNot(wires.a.valid));
    } else {
      needsModule = wires.d.valid;
      excusesModule = any(answers, wires.a.valid, awaitsResponse.andNot(wires.d.valid));
    }
  }

  /** Lets the solver be the master of a port. */
  static Link fromMaster(String name, TileLink port, LinkContract contract) {
    TileLink outside = named(name, input(new TileLink(port.addressBits(), port.sourceBits())));
    connect(outside, port);
    return scope(name, () -> new Link(outside, contract, End.MASTER));
  }

  /** Lets the solver be the slave of a port. */
  static Link toSlave(String name, TileLink port, LinkContract contract) {
    TileLink outside = named(name, output(new TileLink(port.addressBits(), port.sourceBits())));
    connect(port, outside);
    return scope(name, () -> new Link(outside, contract, End.SLAVE));
  }

  /** Asserts that a module with work, and no neighbour to wait for, acts within some cycles. */
  static void checkProgress(int cycles, List<Link> links) {
    checkProgress(cycles, Bit.TRUE, links);
  }

  /** The same, counting only the cycles in which {@code counts} is 1. */
  static void checkProgress(int cycles, Bit counts, List<Link> links) {
    var hasWork = any(links.stream().map(link -> link.needsModule).toList());
    var excused = any(links.stream().map(link -> link.excusesModule).toList());
    var idleFor = reg(bitsFor(cycles + 1L)).init(0);
    idleFor.crossing("a proof has no metastability");
    when(counts, () -> idleFor.set(idleFor.add(1)));
    when(hasWork.implies(excused), () -> idleFor.set(0));
    check(idleFor.le(cycles), "deadlock: the module has work and does nothing");
  }

  /** The number of the last word of a transfer. */
  static UInt lastWord(UInt size) {
    return UInt.ones(8).shl(size).not().bits(4, 2);
  }

  private static UInt countBeats(Bit moves, Bit hasData, UInt size) {
    var beat = reg(3).init(0);
    when(moves, () -> beat.set(mux(hasData.and(beat.ne(lastWord(size))), beat.add(1), 0)));
    return beat;
  }
}
