package fe310.sim.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import fe310.sim.ChipBench;
import fe310.sim.Firmware;
import fe310.soc.config.Preset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Classes 1 and 2 of the event counters, which the model cannot predict. Each row is a few
 * instructions with all the events that they cause; every other event must count 0.
 */
class PipelineEventsTest {
  private static final long CYCLE_LIMIT = 1_000_000;

  private enum Event {
    LOAD(1, 8),
    LONG_LATENCY(1, 9),
    CSR(1, 10),
    FETCH(1, 11),
    DATA_SIDE(1, 12),
    DIRECTION(1, 13),
    TARGET(1, 14),
    CSR_FLUSH(1, 15),
    OTHER_FLUSH(1, 16),
    MULTIPLY(1, 17),
    UNUSED(1, 18),
    REFILL(2, 8),
    BUS(2, 9);

    private final int selector;

    Event(int eventClass, int bit) {
      selector = 1 << bit | eventClass;
    }
  }

  /**
   * A row runs 16 times for each event, and the last run counts. The code may use s7, which counts
   * the runs down to 1; a1, a DTIM address; and a2, a register's. The NOPs keep the events of other
   * instructions out of the count.
   */
  private static final String MEASUREMENT =
      """
              la   s2, selectors
              la   s3, results%3$d
      101:    lw   t0, 0(s2)
              csrw mhpmevent%4$d, t0
              li   s7, 16
      100:    %1$s
              fence
      .balign 32
              csrr s8, mcycle
              csrr s9, mhpmcounter%4$d
              csrr s4, minstret
              nop; nop
              %2$s
              nop; nop
              csrr s5, minstret
              csrr s10, mhpmcounter%4$d
              csrr s11, mcycle
              nop; nop
              addi s7, s7, -1
              bnez s7, 100b
              sub  s10, s10, s9
              sw   s10, 0(s3)
              addi s2, s2, 4
              addi s3, s3, 4
              lw   t0, 0(s2)
              bnez t0, 101b
              sub  s11, s11, s8
              sub  s5, s5, s4
              sub  s11, s11, s5
              addi s11, s11, -4
              sw   s11, 0(s3)
      .pushsection .data; results%3$d: .fill 16, 4, -1; .popsection
      """;

  private static final String USE = "; add t1, t0, t0";

  /** The events may depend on the cycles that the row takes beyond one for each instruction. */
  private record Row(
      String name, String setUp, String code, IntFunction<Map<Event, Integer>> events) {
    Row(String name, String code, Map<Event, Integer> events) {
      this(name, "", code, lost -> events);
    }
  }

  private static final List<Row> ROWS =
      List.of(
          new Row("independent work", "lw t0, 0(a1); mul t1, a1, a1; csrr t2, mepc", Map.of()),
          new Row("a word's use", "lw t0, 0(a1)" + USE, Map.of(Event.LOAD, 1)),
          new Row("a byte's use", "lb t0, 0(a1); sub t1, a1, t0", Map.of(Event.LOAD, 2)),
          new Row("a CSR's use", "csrr t0, mepc" + USE, Map.of(Event.CSR, 2)),
          new Row("a product's use", "mul t0, a1, a1" + USE, Map.of(Event.MULTIPLY, 4)),
          new Row("a quotient's use", "div t0, a1, zero" + USE, Map.of(Event.LONG_LATENCY, 32)),
          new Row(
              "a write to a divide's register",
              "div t0, a1, zero; li t0, 0",
              Map.of(Event.LONG_LATENCY, 32)),
          new Row(
              "a bus load's use, of which the first cycle is any load's",
              "",
              "lw t0, 0(a2)" + USE,
              lost -> Map.of(Event.LOAD, 1, Event.LONG_LATENCY, lost - 1, Event.BUS, 1)),
          new Row(
              "a fence behind a bus store",
              "",
              "sw zero, 0(a2); fence",
              lost -> Map.of(Event.DATA_SIDE, lost, Event.BUS, 1)),
          new Row(
              "a bus store behind another",
              "",
              "sw zero, 0(a2); sw zero, 0(a2)",
              lost ->
                  Map.of(
                      Event.DATA_SIDE, lost / 5,
                      Event.OTHER_FLUSH, lost / 5,
                      Event.FETCH, lost / 5,
                      Event.BUS, 2)),
          new Row(
              "a load behind its store",
              "sw a1, 0(a1); lw t0, 0(a1)",
              Map.of(Event.OTHER_FLUSH, 1, Event.FETCH, 1)),
          new Row("a CSR write", "csrw mie, zero", Map.of(Event.CSR_FLUSH, 1, Event.FETCH, 2)),
          new Row(
              "a trap and its return",
              "la t0, 1f; csrw mtvec, t0; la t0, 2f",
              "ecall; 1: csrw mepc, t0; mret; 2:",
              lost -> Map.of(Event.FETCH, 2)),
          new Row(
              "a branch that is seldom taken",
              "li t0, 1",
              "beq s7, t0, 1f; nop; 1:",
              lost -> Map.of(Event.DIRECTION, 1, Event.FETCH, 1)),
          new Row(
              "a jump whose target changes",
              "la t1, 1f; andi t2, s7, 1; slli t2, t2, 2; add t1, t1, t2",
              "jr t1; nop; 1: nop; nop",
              lost -> Map.of(Event.TARGET, 1, Event.FETCH, 1)),
          new Row(
              "FENCE.I, which drops three instructions and two lines",
              "",
              "fence.i",
              lost -> Map.of(Event.OTHER_FLUSH, 1, Event.REFILL, 2, Event.FETCH, lost - 3)));

  @TestFactory
  Stream<DynamicTest> eachRowHasItsEventsAndNoOthers() {
    var program = Firmware.assemble(Firmware.Link.DTIM, source());
    try (var chip = ChipBench.builder(Preset.G002.config()).boot(program)) {
      assertThat(chip.runToExit(CYCLE_LIMIT)).isZero();
      var tests = Stream.<DynamicTest>builder();
      for (int i = 0; i < ROWS.size(); i++) {
        tests.add(compare(ROWS.get(i), chip, chip.readWord("pointer" + i)));
      }
      return tests.build();
    }
  }

  private static String source() {
    var text = new StringBuilder(".pushsection .data; .balign 4; selectors:\n");
    for (Event event : Event.values()) {
      text.append(".word ").append(event.selector).append('\n');
    }
    text.append(".word 0; .popsection\n");
    text.append(".balign 4; .option norvc; addi a1, sp, -64; li a2, GPIO_BASE + 0x0C\n");
    for (int i = 0; i < ROWS.size(); i++) {
      text.append(MEASUREMENT.formatted(ROWS.get(i).setUp(), ROWS.get(i).code(), i, 3 + i % 2));
      text.append(".pushsection .data; pointer%d: .word results%<d; .popsection\n".formatted(i));
    }
    return text.toString();
  }

  private static DynamicTest compare(Row row, ChipBench chip, int results) {
    var counted = new EnumMap<Event, Integer>(Event.class);
    int address = results;
    for (Event event : Event.values()) {
      counted.put(event, chip.readWord(address));
      address += Integer.BYTES;
    }
    counted.values().removeIf(count -> count == 0);
    int lost = chip.readWord(address);
    return dynamicTest(
        row.name(),
        () -> assertThat(counted).as("%d cycles lost", lost).isEqualTo(row.events().apply(lost)));
  }
}
