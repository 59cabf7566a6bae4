package fe310.rtl.tilelink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Design;
import fe310.hdl.netlist.Property;
import fe310.rtl.tilelink.LinkContract.End;
import fe310.rtl.tilelink.LinkContract.Promise;
import fe310.rtl.tilelink.LinkContract.Slave;
import fe310.rtl.tilelink.LinkContract.Transfers;
import fe310.sim.Bench;
import fe310.sim.HardwareAssertionError;
import fe310.sim.Simulator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks each rule in turn. That legal traffic passes is shown by the adapters' tests. */
class MonitorTest {
  private static final LinkContract CONTRACT =
      LinkContract.of(
              List.of(
                  new Slave(new AddressRange("heavy", 0x00, 0x40), Transfers.HEAVY),
                  new Slave(new AddressRange("light", 0x40, 0x40), Transfers.LIGHT)),
              3)
          .promising(Promise.values())
          .withPatience(4);
  private static final Simulator<Monitor> MONITOR = Simulator.of(() -> new Monitor(8, 2, CONTRACT));

  /**
   * A script has a cycle between semicolons, of which only the last may break a rule. Each cycle
   * starts from an idle link with a word Get and its answer on the wires: A and D take them.
   */
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          R1: a request      | reset=1; reset=1 a_valid=1
          R1: a response     | reset=1; reset=1 d_valid=1
          A1                 | A a_opcode=6
          A1                 | A a_param=1
          A1                 | A a_opcode=2 a_param=5
          A1                 | A a_opcode=3 a_param=4
          A1                 | A a_opcode=5 a_param=2
          A2                 | A a_address=128
          A2                 | A a_address=64 a_size=3
          A2                 | A a_address=64 a_opcode=2
          A2                 | A a_address=64 a_opcode=5
          A2                 | A a_size=6
          A3                 | A a_address=2
          A3                 | A a_address=16 a_size=5
          A4                 | A a_mask=7
          A4                 | A a_size=0 a_address=1 a_mask=1
          A4                 | A a_opcode=1 a_size=1 a_address=2 a_mask=6
          A5                 | A a_corrupt=1
          A6: illegal source | A a_source=3
          A6: the source is  | A; A
          A6: the source is  | A; A D
          A7                 | A a_opcode=0 a_size=3; A a_opcode=0 a_size=3 a_address=8
          D1                 | A; D d_opcode=3
          D1                 | A; D d_param=1
          D2                 | D
          D2                 | A D; D
          D3                 | a_valid=1 D
          D4                 | A; D d_opcode=0
          D4                 | A; D d_size=1
          D4                 | A D d_size=1
          D5                 | A a_size=3; D d_size=3; D d_size=4
          D6                 | A a_opcode=0; D d_opcode=0 d_corrupt=1
          D6                 | A; D d_denied=1
          D7                 | A; D d_denied=1 d_corrupt=1
          P1: a request stays    | A; ; ; ; ;
          P1: a request is never | a_valid=1; a_valid=1; a_valid=1; a_valid=1; a_valid=1
          P1: a burst        | A a_opcode=0 a_size=3 D d_opcode=0 d_size=3; ; ; ; ;
          O1: an offer       | a_valid=1;
          O1: an offer       | a_valid=1; A a_address=4
          O1: a response     | A a_source=1; A; D
          O1: a response     | A a_source=1; A D
          """)
  void firesInTheCycleThatBreaksARule(String rule, String script) {
    List<String> cycles = List.of(script.split(";", -1));
    try (var bench = MONITOR.start()) {
      cycles.subList(0, cycles.size() - 1).forEach(cycle -> play(bench, cycle));
      assertThatThrownBy(() -> play(bench, cycles.get(cycles.size() - 1)))
          .isInstanceOf(HardwareAssertionError.class)
          .hasMessageContaining("TileLink " + rule);
    }
  }

  @Test
  void isIdleOnlyWithNothingOutstanding() {
    try (var bench = MONITOR.start()) {
      play(bench, "A");
      assertThat(bench.peek(bench.dut().idle)).isFalse();
      play(bench, "D");
      assertThat(bench.peek(bench.dut().idle)).isTrue();
    }
  }

  @Test
  void aProofCanAssumeTheRulesOfEitherEnd() {
    assertThat(assumedRules(End.MASTER))
        .contains("A1", "A7")
        .noneMatch(rule -> rule.startsWith("D"));
    assertThat(assumedRules(End.SLAVE))
        .contains("D1", "D7")
        .noneMatch(rule -> rule.startsWith("A"));
  }

  private static List<String> assumedRules(End end) {
    return Design.of(() -> new Monitor(8, 2, CONTRACT.assuming(end)))
        .netlist()
        .top()
        .properties()
        .stream()
        .filter(property -> property.kind() == Property.Kind.ASSUME)
        .map(property -> property.message().split("[ :]", -1)[1])
        .toList();
  }

  private static void play(Bench<Monitor> bench, String cycle) {
    String idle =
        "reset=0 a_valid=0 a_ready=0 a_opcode=4 a_param=0 a_size=2 a_source=0 a_address=0 a_mask=15"
            + " a_corrupt=0 d_valid=0 d_ready=0 d_opcode=1 d_param=0 d_size=2 d_denied=0 d_corrupt=0 ";
    String pokes =
        idle + cycle.replace("A", "a_valid=1 a_ready=1").replace("D", "d_valid=1 d_ready=1");
    for (String poke : pokes.strip().split(" +", -1)) {
      String[] parts = poke.split("=", -1);
      bench.poke(parts[0].equals("reset") ? "reset" : "link_" + parts[0], Long.parseLong(parts[1]));
    }
    bench.step();
  }
}
