package fe310.rtl.tilelink;

import static fe310.hdl.internal.fault.Fault.Kind.DROPPED_ASSIGNMENT;
import static fe310.hdl.internal.fault.Fault.Kind.STUCK_BIT;
import static fe310.rtl.tilelink.LinkContract.Promise.IN_ORDER;
import static fe310.rtl.tilelink.LinkContract.Promise.NEVER_DENIED;
import static fe310.rtl.tilelink.LinkContract.Transfers.HEAVY;
import static fe310.rtl.tilelink.LinkContract.Transfers.LIGHT;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.testing.Proof;
import fe310.rtl.testing.Proof.Flaw;
import fe310.rtl.testing.Scoreboard;
import fe310.tools.formal.Harness;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The TileLink parts that pass messages on unchanged, and the handshake that all slaves share. */
@Tag("long")
@Tag("formal")
class InterconnectProofsTest {
  private static final int ADDRESS_BITS = 7;
  private static final int SOURCE_BITS = 1;
  private static final AddressRange LOW = new AddressRange("low", 0x00, 0x40);
  private static final AddressRange HIGH = new AddressRange("high", 0x60, 0x20);

  @TestFactory
  Iterable<DynamicTest> slave() {
    var flaw = new Flaw("Rom", "source", DROPPED_ASSIGNMENT);
    return new Proof("tilelink-slave", SlaveHarness::new, flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> buffer() {
    var flaw = new Flaw("Fifo", "entry_data", STUCK_BIT);
    return new Proof("tilelink-buffer", BufferHarness::new, flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> arbiter() {
    var flaw = new Flaw("Arbiter", "previous", STUCK_BIT);
    return new Proof("tilelink-arbiter", ArbiterHarness::new, flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> router() {
    var flaw = new Flaw("Router", "target", DROPPED_ASSIGNMENT);
    return new Proof("tilelink-router", RouterHarness::new, flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> crossbar() {
    var flaw = new Flaw("Arbiter", "down_a_source", STUCK_BIT);
    return new Proof("tilelink-crossbar", CrossbarHarness::new, flaw).tests();
  }

  private static LinkContract anything(TileLink link) {
    return LinkContract.of(link, HEAVY);
  }

  /** A request's fields but for its source and address, which the interconnect rewrites. */
  private static UInt contents(Request a) {
    return Harness.cat(a.opcode, a.param, a.size, a.mask, a.data, a.corrupt);
  }

  static final class SlaveHarness extends Harness {
    SlaveHarness() {
      var rom = child(new Rom(new int[] {11, 0, 33, 44, 0, 0, 0, 88}));
      var contract = LinkContract.of(rom.bus, LIGHT).promising(IN_ORDER, NEVER_DENIED);
      var up = Link.fromMaster("up", rom.bus, contract);
      Link.checkProgress(0, List.of(up));
      cover(up.answers.and(up.response.hasData()).and(up.response.data.eq(33)), "a word is read");
    }
  }

  static final class BufferHarness extends Harness {
    private static final int DEPTH = 1;

    BufferHarness() {
      var buffer = child(new Buffer(ADDRESS_BITS, SOURCE_BITS, DEPTH));
      var up = Link.fromMaster("up", buffer.up, anything(buffer.up));
      var down = Link.toSlave("down", buffer.down, anything(buffer.down));
      Link.checkProgress(1, List.of(up, down));
      Scoreboard.of("requests", DEPTH, up.asks, up.request.pack(), down.asks, down.request.pack());
      Scoreboard.of(
          "responses", DEPTH, down.answers, down.response.pack(), up.answers, up.response.pack());
    }
  }

  static final class ArbiterHarness extends Harness {
    private static final int MASTERS = 2;

    ArbiterHarness() {
      var arbiter = child(new Arbiter(MASTERS, ADDRESS_BITS, SOURCE_BITS));
      var down = Link.toSlave("down", arbiter.down, anything(arbiter.down));
      var links = new ArrayList<>(List.of(down));
      for (int master = 0; master < MASTERS; master++) {
        TileLink port = arbiter.up.get(master);
        var up = Link.fromMaster("up" + master, port, anything(port));
        int number = master;
        scope("master" + master, () -> checkMaster(number, up, down));
        links.add(up);
      }
      Link.checkProgress(0, links);
    }

    private static void checkMaster(int number, Link up, Link down) {
      var sent = down.asks.and(down.request.source.truncate(1).eq(number));
      var same = contents(up.request).eq(contents(down.request));
      check(up.asks.eq(sent), "a request is lost or invented");
      when(sent, () -> check(same.and(up.request.address.eq(down.request.address)), "it changes"));
      when(up.answers, () -> check(up.response.data.eq(down.response.data), "an answer changes"));

      var passedOver = reg(bitsFor(MASTERS)).init(0);
      when(down.asks.and(down.requestBeat.eq(0)), () -> passedOver.set(passedOver.add(1)));
      when(up.wires.a.stalled().not(), () -> passedOver.set(0));
      check(passedOver.lt(MASTERS), "a waiting master is passed over twice");
    }
  }

  static final class RouterHarness extends Harness {
    RouterHarness() {
      var router = child(new Router(ADDRESS_BITS, SOURCE_BITS, List.of(LOW, HIGH)));
      var up = Link.fromMaster("up", router.up, anything(router.up).promising(IN_ORDER));
      var asked = reg(new Request(ADDRESS_BITS, SOURCE_BITS));
      when(up.asks, () -> asked.set(up.request));

      var links = new ArrayList<>(List.of(up));
      for (AddressRange range : List.of(LOW, HIGH)) {
        TileLink port = router.slave(range.name());
        var down = Link.toSlave(range.name(), port, anything(port));
        scope(range.name(), () -> checkSlave(range, asked, up, down));
        links.add(down);
      }
      Link.checkProgress(1, links);

      var unmapped = within(LOW, asked).or(within(HIGH, asked)).not();
      var refusal = up.response.denied.and(up.response.data.eq(0));
      when(up.answers.and(unmapped), () -> check(refusal, "an unmapped address is not denied"));
      cover(up.answers.and(unmapped), "an unmapped address is answered");
    }

    private static void checkSlave(AddressRange range, Request asked, Link up, Link down) {
      var address = down.request.address.extend(ADDRESS_BITS).add(range.base());
      var same = contents(down.request).eq(contents(asked)).and(address.eq(asked.address));
      when(down.wires.a.valid, () -> check(same, "a request changes or goes to the wrong slave"));
      when(
          up.answers.and(within(range, asked)),
          () -> {
            check(down.answers, "an answer is invented");
            check(up.response.pack().eq(down.response.pack()), "an answer changes");
          });
    }

    private static Bit within(AddressRange range, Request request) {
      return request
          .address
          .ge(range.base())
          .and(request.address.le(range.base() + range.size() - 1));
    }
  }

  /** Two masters, of which one reaches only the shared slave, as on the chip's main bus. */
  static final class CrossbarHarness extends Harness {
    private static final LinkContract.Transfers CORE_TRAFFIC =
        new LinkContract.Transfers(32, 4, 4, 0);

    CrossbarHarness() {
      var masters =
          List.of(
              new Crossbar.Master("data", List.of(LOW, HIGH)),
              new Crossbar.Master("fetch", List.of(LOW)));
      var crossbar = child(new Crossbar(ADDRESS_BITS, SOURCE_BITS, masters));
      var links = new ArrayList<Link>();
      for (String name : List.of("data", "fetch")) {
        var everywhere =
            new LinkContract.Slave(new AddressRange("all", 0, 1 << ADDRESS_BITS), CORE_TRAFFIC);
        links.add(
            Link.fromMaster(name, crossbar.port(name), LinkContract.of(List.of(everywhere), 1)));
      }
      for (String name : List.of(LOW.name(), HIGH.name())) {
        TileLink port = crossbar.port(name);
        links.add(Link.toSlave(name, port, LinkContract.of(port, CORE_TRAFFIC)));
      }
      Link.checkProgress(1, links);
    }
  }
}
