package fe310.rtl.tilelink;

import static fe310.rtl.tilelink.LinkContract.Transfers.LIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import java.util.ArrayList;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockCrossingTest {
  private static final class Top extends Module {
    final Bit upClock = input();
    final Bit upReset = input();
    final Bit downClock = input();
    final Bit downReset = input();
    final TileLink up = input(new TileLink(8));
    final TileLink down = output(new TileLink(8));

    Top() {
      useDomain(ClockDomain.of(upClock).withReset(upReset));
      var crossing = child(new ClockCrossing(8, TileLink.SOURCE_BITS));
      crossing.downClock.set(downClock);
      crossing.downReset.set(downReset);
      connect(up, crossing.up);
      connect(crossing.down, down);
      Monitor.watch("upMonitor", up, LinkContract.of(up, LIGHT));
      useDomain(ClockDomain.of(downClock).withReset(downReset));
      Monitor.watch("downMonitor", down, LinkContract.of(down, LIGHT));
    }
  }

  private static final Simulator<Top> CROSSING = Simulator.of(Top::new);

  private final Random random = new Random(1);
  private int serial;

  @ParameterizedTest(name = "periods {0} and {1}")
  @CsvSource({"10, 10", "10, 13", "13, 10", "2, 61", "61, 2"})
  void losesAndRepeatsNothing(int upPeriod, int downPeriod) {
    var memory = new Store(message -> message.address() >= 0xE0);
    var oracle = new Store(message -> message.address() >= 0xE0);
    try (var bench = CROSSING.start()) {
      IntFunction<Message> requests =
          source -> RandomRequests.draw(random, LIGHT, source, random.nextInt(8) * 32L);
      var rig = new Rig(bench, upPeriod, downPeriod, memory, requests, oracle::verify);
      rig.runUntil(100);
      assertThat(rig.slave.log).hasSize(100);
      memory.assertSameAs(oracle);
    }
  }

  /** Each write carries a serial number, and each read's answer depends on its address alone. */
  @ParameterizedTest(name = "periods {0} and {1}, resetting the {2}")
  @CsvSource({
    "10, 13, master",
    "3, 31, master",
    "31, 3, master",
    "10, 13, slave",
    "3, 31, slave",
    "31, 3, slave"
  })
  void survivesAResetOfOneSide(int upPeriod, int downPeriod, String side) {
    var memory = new Store(message -> false);
    var answers = new ArrayList<MasterAgent.Transfer>();
    try (var bench = CROSSING.start()) {
      var rig =
          new Rig(bench, upPeriod, downPeriod, memory, this::readOrNumberedWrite, answers::add);
      for (int round = 0; round < 40; round++) {
        rig.runFor(random.nextInt(12 * Math.max(upPeriod, downPeriod)));
        rig.reset(side.equals("master") ? bench.dut().upReset : bench.dut().downReset);
        rig.runUntil(answers.size() + random.nextInt(3));
      }
      var performed =
          rig.slave.log.stream().filter(Message::hasData).map(write -> write.data()[0]).toList();
      assertThat(performed).isSorted().doesNotHaveDuplicates();
      assertThat(answers.stream().anyMatch(answer -> answer.denied))
          .isEqualTo(side.equals("slave"));
      assertThat(answers)
          .filteredOn(answer -> !answer.denied)
          .hasSizeGreaterThan(15)
          .allSatisfy(
              answer -> {
                if (answer.request.hasData()) {
                  assertThat(performed).contains(answer.request.data()[0]);
                } else {
                  assertThat(answer.data).containsExactly(memory.word(answer.request.address()));
                }
              });
    }
  }

  private Message readOrNumberedWrite(int source) {
    return random.nextBoolean()
        ? Message.word(Opcode.PUT_FULL, 0, source, 0, serial++)
        : Message.word(Opcode.GET, 0, source, 4 + 4L * random.nextInt(60), 0);
  }

  /** Both agents, each stepped at the edges of its own clock. */
  private final class Rig {
    final MasterAgent master;
    final SlaveAgent slave;

    private final Bench<Top> bench;
    private final int upPeriod;
    private final int downPeriod;
    private long time;

    Rig(
        Bench<Top> bench,
        int upPeriod,
        int downPeriod,
        Store memory,
        IntFunction<Message> requests,
        Consumer<MasterAgent.Transfer> onAnswer) {
      this.bench = bench;
      this.upPeriod = upPeriod;
      this.downPeriod = downPeriod;
      master = new MasterAgent(bench, bench.dut().up, random, requests, onAnswer);
      slave = new SlaveAgent(bench, bench.dut().down, random, memory, 0);
      bench.poke(bench.dut().downReset, true);
      reset(bench.dut().upReset);
      reset(bench.dut().downReset);
    }

    /** Holds a reset over just one edge of its own clock. */
    void reset(Bit reset) {
      boolean isMaster = reset.equals(bench.dut().upReset);
      bench.poke(reset, true);
      Runnable forget = isMaster ? master::reset : slave::reset;
      forget.run();
      runFor(isMaster ? upPeriod : downPeriod);
      bench.poke(reset, false);
    }

    void runUntil(int answers) {
      long limit = time + 50L * (answers + 1) * Math.max(upPeriod, downPeriod);
      while (master.completed() < answers) {
        assertThat(time).as("time taken").isLessThan(limit);
        runFor(1);
      }
    }

    void runFor(int duration) {
      Top top = bench.dut();
      for (long end = time + duration; time < end; time++) {
        if (time % upPeriod == 0) {
          edge(top.upClock, top.upReset, master::drive, master::sample);
        }
        if (time % downPeriod == 0) {
          edge(top.downClock, top.downReset, slave::drive, slave::sample);
        }
      }
    }

    private void edge(Bit clock, Bit reset, Runnable drive, Runnable sample) {
      if (!bench.peek(reset)) {
        drive.run();
        sample.run();
      }
      bench.poke(clock, true);
      bench.poke(clock, false);
    }
  }
}
