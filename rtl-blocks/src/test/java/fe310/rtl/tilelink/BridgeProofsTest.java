package fe310.rtl.tilelink;

import static fe310.hdl.internal.fault.Fault.Kind.DROPPED_ASSIGNMENT;
import static fe310.hdl.internal.fault.Fault.Kind.SWAPPED_OPERATOR;
import static fe310.rtl.tilelink.LinkContract.Transfers.LIGHT;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.apb.Apb;
import fe310.rtl.apb.ApbBridge;
import fe310.rtl.axi.AxiLite;
import fe310.rtl.axi.AxiLiteBridge;
import fe310.rtl.internal.Gatekeeper;
import fe310.rtl.testing.Proof;
import fe310.rtl.testing.Proof.Flaw;
import fe310.rtl.wishbone.Wishbone;
import fe310.rtl.wishbone.Wishbone.Mode;
import fe310.rtl.wishbone.WishboneBridge;
import fe310.tools.formal.Harness;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The bridges keep both protocols, and each request is one transfer with the same contents. */
@Tag("long")
@Tag("formal")
class BridgeProofsTest {
  private static final int ADDRESS_BITS = 6;

  @TestFactory
  Iterable<DynamicTest> classicWishbone() {
    var flaw = new Flaw("WishboneBridge", "triesAgain", SWAPPED_OPERATOR);
    return new Proof("wishbone-classic", () -> new WishboneHarness(Mode.CLASSIC), flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> pipelinedWishbone() {
    var flaw = new Flaw("WishboneBridge", "strobing", DROPPED_ASSIGNMENT);
    return new Proof("wishbone-pipelined", () -> new WishboneHarness(Mode.PIPELINED), flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> apb() {
    var flaw = new Flaw("ApbBridge", "completes", SWAPPED_OPERATOR);
    return new Proof("apb", ApbHarness::new, flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> axiLite() {
    var flaw = new Flaw("AxiLiteBridge", "offersWriteData", DROPPED_ASSIGNMENT);
    return new Proof("axi4-lite", AxiHarness::new, flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> gatekeeper() {
    var flaw = new Flaw("Gatekeeper", "sent", DROPPED_ASSIGNMENT);
    return new Proof("tilelink-gatekeeper", GatekeeperHarness::new, flaw).tests();
  }

  /** The TileLink side: what was asked, and that the answer is the other bus's, at once. */
  abstract static class BridgeHarness extends Harness {
    final Request asked = reg(new Request(ADDRESS_BITS, TileLink.SOURCE_BITS));

    /** A request has been taken, and its transfer has not ended. */
    final Bit due = reg().init(false);

    final Bit writes = asked.hasData();
    final UInt word = asked.address.and(0b111100);

    final void follow(TileLink port, Bit ends, Bit fails, UInt readData) {
      var up = Link.fromMaster("up", port, LinkContract.of(port, LIGHT));
      var owed = reg().init(false);
      var failed = regWhen(ends, fails);
      var data = regWhen(ends, mux(fails, 0, readData));
      when(up.answers, () -> owed.set(false));
      when(
          ends,
          () -> {
            due.set(false);
            owed.set(true);
          });
      when(
          up.asks,
          () -> {
            asked.set(up.request);
            due.set(true);
          });

      check(ends.implies(due), "a transfer ends that nobody asked for");
      check(up.wires.a.ready.eq(due.or(owed).not()), "it is not ready exactly when it is idle");
      check(up.wires.d.valid.eq(owed), "the answer does not follow the transfer's end");
      when(owed, () -> check(up.response.denied.eq(failed), "an error is lost or invented"));
      when(owed.andNot(writes), () -> check(up.response.data.eq(data), "the read data changes"));
      cover(all(up.answers, failed, writes), "a write fails");
      cover(all(up.answers, failed.not(), writes.not(), asked.mask.eq(4)), "a byte is read");
    }
  }

  static final class WishboneHarness extends BridgeHarness {
    WishboneHarness(Mode mode) {
      var bridge = child(new WishboneBridge(ADDRESS_BITS, mode));
      Wishbone bus = output(new Wishbone(ADDRESS_BITS));
      connect(bridge.down, bus);
      assume(bus.rty.implies(bus.ack.or(bus.err).not()), "a slave gives one answer at a time");
      follow(bridge.up, bus.cyc.and(bus.ack.or(bus.err)), bus.err, bus.dat_r);

      var retried = regNext(bus.cyc.and(bus.rty)).init(false);
      var taken = reg().init(false);
      if (mode == Mode.PIPELINED) {
        when(bus.stb.andNot(bus.stall), () -> taken.set(true));
      }
      when(bus.cyc.implies(any(bus.ack, bus.err, bus.rty)), () -> taken.set(false));
      check(bus.cyc.eq(due.andNot(retried)), "cyc does not frame the transfer");
      check(bus.stb.eq(bus.cyc.andNot(taken)), "stb is not high until the slave has the transfer");
      var same =
          all(
              bus.we.eq(writes),
              bus.adr.eq(word),
              bus.sel.eq(asked.mask),
              bus.dat_w.eq(asked.data));
      check(bus.stb.implies(same), "the transfer is not the request");
      cover(regNext(retried).init(false).and(bus.ack), "a retry succeeds");
    }
  }

  static final class ApbHarness extends BridgeHarness {
    ApbHarness() {
      var bridge = child(new ApbBridge(ADDRESS_BITS));
      Apb bus = output(new Apb(ADDRESS_BITS));
      connect(bridge.down, bus);
      var ends = all(bus.psel, bus.penable, bus.pready);
      follow(bridge.up, ends, bus.pslverr, bus.prdata);

      var goesOn = regNext(bus.psel.andNot(ends)).init(false);
      check(bus.psel.eq(due), "psel does not frame the transfer");
      check(bus.penable.eq(goesOn), "the setup phase does not last one cycle");
      var same =
          all(
              bus.pwrite.eq(writes),
              bus.paddr.eq(word),
              bus.pprot.eq(0),
              bus.pstrb.eq(mux(writes, asked.mask, 0)),
              bus.pwdata.eq(asked.data));
      check(bus.psel.implies(same), "the transfer is not the request");
      cover(bus.penable.andNot(bus.pready), "the slave waits");
    }
  }

  static final class AxiHarness extends BridgeHarness {
    AxiHarness() {
      var bridge = child(new AxiLiteBridge(ADDRESS_BITS));
      AxiLite bus = output(new AxiLite(ADDRESS_BITS));
      connect(bridge.down, bus);
      var ends = bus.bvalid.and(bus.bready).or(bus.rvalid.and(bus.rready));
      follow(bridge.up, ends, mux(writes, bus.bresp, bus.rresp).ge(2), bus.rdata);

      var hasAddress = sentOnce("aw", bus.awvalid, bus.awready, writes, ends);
      var hasData = sentOnce("w", bus.wvalid, bus.wready, writes, ends);
      var hasRead = sentOnce("ar", bus.arvalid, bus.arready, writes.not(), ends);
      assume(bus.bvalid.implies(hasAddress.and(hasData)), "a write is answered once it is whole");
      assume(bus.rvalid.implies(hasRead), "a read is answered once it is taken");
      check(bus.bvalid.or(bus.rvalid).implies(ends), "an answer is left waiting");
      check(bus.awvalid.implies(bus.awaddr.eq(word).and(bus.awprot.eq(0))), "awaddr is wrong");
      check(bus.arvalid.implies(bus.araddr.eq(word).and(bus.arprot.eq(0))), "araddr is wrong");
      check(
          bus.wvalid.implies(bus.wdata.eq(asked.data).and(bus.wstrb.eq(asked.mask))),
          "the write data is not the request's");
      cover(hasData.andNot(hasAddress), "the data is taken first");
      cover(hasAddress.andNot(hasData), "the address is taken first");
    }

    /** A channel is valid from the start until it is taken. Gives whether it has been. */
    private Bit sentOnce(String channel, Bit valid, Bit ready, Bit needed, Bit ends) {
      var taken = reg().init(false).named(channel + "Taken");
      when(valid.and(ready), () -> taken.set(true));
      when(ends, () -> taken.set(false));
      check(valid.eq(all(due, needed, taken.not())), channel + " is not sent exactly once");
      return taken;
    }
  }

  /** The rule allows the lower half of the addresses. */
  static final class GatekeeperHarness extends BridgeHarness {
    GatekeeperHarness() {
      var gate =
          child(
              new Gatekeeper(
                  ADDRESS_BITS, TileLink.SOURCE_BITS, 1, request -> request.address.msb().not()));
      var down = Link.toSlave("down", gate.down, LinkContract.of(gate.down, LIGHT));
      var refused = due.and(asked.address.msb());
      var fails = any(refused, down.response.denied, down.response.corrupt);
      follow(gate.up, refused.or(down.answers), fails, down.response.data);
      Link.checkProgress(0, List.of(down));

      var sent = reg().init(false);
      when(down.asks, () -> sent.set(true));
      when(down.answers, () -> sent.set(false));
      check(down.wires.a.valid.eq(due.andNot(refused.or(sent))), "it is not sent exactly once");
      var same =
          all(
              down.request.opcode.eq(asked.opcode),
              down.request.address.eq(asked.address),
              down.request.mask.eq(asked.mask),
              down.request.data.eq(asked.data));
      check(down.wires.a.valid.implies(same), "the request changes");
    }
  }
}
