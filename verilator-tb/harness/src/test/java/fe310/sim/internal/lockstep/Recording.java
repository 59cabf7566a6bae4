package fe310.sim.internal.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.sim.Firmware;
import fe310.sim.Optimization;
import fe310.sim.Program;
import fe310.sim.internal.board.Board;
import fe310.sim.internal.board.BoardSetup;
import fe310.sim.internal.board.ChipSimulator;
import fe310.soc.config.ChipConfig;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** All that the board logged of one run, for a test to forge and play to the checker. */
final class Recording {
  private static final long CYCLE_LIMIT = 1_000_000;
  private static final long CYCLES_AFTER_VERDICT = 20_000;

  final Program program;
  private final ChipConfig config;
  final byte[] dtim;
  int[] records;

  private final long cycles;
  private final long stoppedCycles;

  private Recording(
      ChipConfig config,
      Program program,
      int[] records,
      byte[] dtim,
      long cycles,
      long stoppedCycles) {
    this.config = config;
    this.program = program;
    this.records = records;
    this.dtim = dtim;
    this.cycles = cycles;
    this.stoppedCycles = stoppedCycles;
  }

  /** Runs lines of assembly from the DTIM of the default chip. */
  static Recording of(String source) {
    return of(ChipConfig.g000(), source);
  }

  static Recording of(ChipConfig config, String source) {
    Program program = Program.load(Firmware.assemble(Firmware.Link.DTIM, source));
    IntStream.Builder all = IntStream.builder();
    int[] batch = new int[Board.RECORDS_PER_RUN * Records.WORDS];
    try (Board board = ChipSimulator.of(config, Optimization.FULL).open(new BoardSetup(program))) {
      for (long end = CYCLE_LIMIT; board.cycle() < end; ) {
        board.run(end, Board.NO_LIMIT);
        Arrays.stream(batch, 0, board.takeRecords(batch) * Records.WORDS).forEach(all);
        end = board.verdict().isEmpty() ? end : Math.min(end, board.cycle() + CYCLES_AFTER_VERDICT);
      }
      assertThat(board.verdict()).hasValue(1);
      byte[] dtim = new byte[board.dtim().capacity()];
      board.dtim().get(dtim);
      return new Recording(
          config, program, all.build().toArray(), dtim, board.cycle(), board.stoppedCycles());
    }
  }

  Recording copy() {
    return new Recording(config, program, records.clone(), dtim.clone(), cycles, stoppedCycles);
  }

  /** The index of each record that has one of the flags. */
  IntStream all(int flags) {
    return IntStream.iterate(0, at -> at < records.length, at -> at + Records.WORDS)
        .filter(at -> (records[at + Records.FLAGS] & flags) != 0);
  }

  int first(int flags, IntPredicate wanted) {
    return all(flags).filter(wanted).findFirst().orElseThrow();
  }

  /** The index of the first event at a label. */
  int at(String label) {
    int pc = program.symbol(label).orElseThrow();
    return first(Records.VALID | Records.ASYNC, at -> records[at + Records.PC] == pc);
  }

  /** The index of the record that holds the result of the event at a label. */
  int resultOf(String label) {
    int event = at(label);
    int order = records[event + Records.ORDER];
    return (records[event + Records.FLAGS] & Records.LATE) == 0
        ? event
        : first(Records.LATE_RESULT, at -> at > event && records[at + Records.ORDER] == order);
  }

  void insert(int at, int[] record) {
    int[] longer = Arrays.copyOf(records, records.length + Records.WORDS);
    System.arraycopy(record, 0, longer, at, Records.WORDS);
    System.arraycopy(records, at, longer, at + Records.WORDS, records.length - at);
    records = longer;
  }

  void remove(int at) {
    int[] shorter = Arrays.copyOf(records, records.length - Records.WORDS);
    System.arraycopy(records, at + Records.WORDS, shorter, at, shorter.length - at);
    records = shorter;
  }

  Optional<String> mismatch() {
    try (Observer observer = Observer.lockstep(new Setup(config, program))) {
      observer.accept(records, records.length / Records.WORDS);
      return observer
          .checkState(cycles, stoppedCycles, ByteBuffer.wrap(dtim).order(ByteOrder.LITTLE_ENDIAN))
          .filter(finding -> finding.kind() == Finding.Kind.MISMATCH)
          .map(Finding::report);
    }
  }
}
