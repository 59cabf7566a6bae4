package fe310.rtl.tilelink;

import static fe310.hdl.Hdl.child;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Design;
import fe310.rtl.tilelink.LinkContract.Promise;
import fe310.rtl.tilelink.LinkContract.Transfers;
import fe310.sim.Simulator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class CrossbarTest {
  private static final AddressRange UNALIGNED = new AddressRange("unaligned", 0x100, 0x600);
  private static final AddressRange OUTER = new AddressRange("outer", 0x800, 0x800);
  private static final AddressRange INNER = new AddressRange("inner", 0xA00, 0x200);
  private static final List<AddressRange> SLAVES = List.of(UNALIGNED, OUTER, INNER);
  private static final List<Crossbar.Master> MASTERS =
      List.of(
          new Crossbar.Master("first", SLAVES),
          new Crossbar.Master("second", SLAVES),
          new Crossbar.Master("third", List.of(UNALIGNED)));
  private static final Simulator<Watched> CROSSBAR =
      Simulator.of(() -> new Watched(CrossbarTest::build));

  private static void build(Watched top) {
    var crossbar = child(new Crossbar(12, 1, MASTERS));
    MASTERS.forEach(
        master ->
            top.driveFromOutside(crossbar.port(master.name()), Transfers.HEAVY, Promise.IN_ORDER));
    SLAVES.forEach(slave -> top.answerFromOutside(crossbar.port(slave.name()), Transfers.HEAVY));
  }

  @Test
  void carriesRandomTrafficAndDeniesWhatIsUnmapped() {
    // Some lines of every slave.
    Predicate<Message> slaveDenies = message -> message.address() / 0x20 % 5 == 0;
    try (var bench = CROSSBAR.start()) {
      var traffic = new Traffic(bench);
      var memory = new Store(slaveDenies);
      var agents = SLAVES.stream().map(slave -> traffic.addSlave(memory, slave.base())).toList();
      for (var master : MASTERS) {
        var oracle = new Store(slaveDenies.or(message -> !isMapped(master, message)));
        int number = MASTERS.indexOf(master);
        traffic.addMaster(
            source ->
                RandomRequests.draw(
                    traffic.random,
                    Transfers.HEAVY,
                    source,
                    ownLine(traffic.random, number, source)),
            oracle::verify);
      }
      traffic.run(700);

      assertThat(agents.get(1).log).isNotEmpty().noneMatch(message -> contains(INNER, message));
      assertThat(agents.get(2).log).isNotEmpty();
    }
  }

  @Test
  void mastersThatAllWantOneSlaveGetEqualShares() {
    try (var bench = CROSSBAR.start()) {
      var traffic = new Traffic(bench);
      SLAVES.forEach(slave -> traffic.addSlave(new Store(message -> false), slave.base()));
      int[] masks = {15, 15, 15, 15, 15, 15, 15, 15};
      var agents =
          MASTERS.stream()
              .map(
                  master ->
                      traffic.addMaster(
                          source -> new Message(Opcode.GET, 0, 5, source, 0x100, masks, masks),
                          transfer -> {}))
              .toList();
      traffic.run(100);
      assertThat(agents).allSatisfy(agent -> assertThat(agent.completed()).isBetween(100, 110));
    }
  }

  @Test
  void refusesRangesThatOverlapInPart() {
    var astride = new AddressRange("astride", 0x600, 0x400);
    assertThatThrownBy(() -> Design.of(() -> new Router(12, 1, List.of(OUTER, astride))))
        .hasMessage("the ranges of outer and astride overlap");
  }

  /** Each source has lines of its own, so that its oracle need not know the others' timing. */
  private static long ownLine(Random random, int master, int source) {
    return (random.nextInt(16) * 8L + master * 2L + source) * RandomRequests.LINE;
  }

  private static boolean isMapped(Crossbar.Master master, Message message) {
    return master.slaves().stream().anyMatch(slave -> contains(slave, message));
  }

  private static boolean contains(AddressRange range, Message message) {
    return message.address() >= range.base() && message.address() < range.base() + range.size();
  }
}
