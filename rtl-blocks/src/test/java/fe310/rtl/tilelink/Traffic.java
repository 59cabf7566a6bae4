package fe310.rtl.tilelink;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Bench;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Runs agents on the links of a {@link Watched} module in one clock. */
final class Traffic {
  final Random random = new Random(1);

  private final Bench<Watched> bench;
  private final List<MasterAgent> masters = new ArrayList<>();
  private final List<SlaveAgent> slaves = new ArrayList<>();

  Traffic(Bench<Watched> bench) {
    this.bench = bench;
  }

  /** Takes the next master's link. */
  MasterAgent addMaster(IntFunction<Message> requests, Consumer<MasterAgent.Transfer> onAnswer) {
    var master =
        new MasterAgent(bench, bench.dut().masters.get(masters.size()), random, requests, onAnswer);
    masters.add(master);
    return master;
  }

  /** Takes the next slave's link. */
  SlaveAgent addSlave(Store store, long base) {
    var slave = new SlaveAgent(bench, bench.dut().slaves.get(slaves.size()), random, store, base);
    slaves.add(slave);
    return slave;
  }

  /** Runs until each master has had that many answers, then lets the links drain. */
  void run(int answers) {
    for (int cycle = 0;
        masters.stream().anyMatch(master -> master.completed() < answers);
        cycle++) {
      assertThat(cycle).as("cycles taken").isLessThan(200 * answers);
      cycle();
    }
    masters.forEach(MasterAgent::stop);
    for (int cycle = 0; cycle < 400; cycle++) {
      cycle();
    }
    assertThat(bench.peek(bench.dut().idle)).as("P2: nothing is outstanding").isTrue();
  }

  private void cycle() {
    masters.forEach(MasterAgent::drive);
    slaves.forEach(SlaveAgent::drive);
    slaves.forEach(SlaveAgent::sample);
    masters.forEach(MasterAgent::sample);
    bench.step();
  }
}
