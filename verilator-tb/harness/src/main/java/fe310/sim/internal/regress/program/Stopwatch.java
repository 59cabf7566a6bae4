package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Op;
import fe310.sim.internal.regress.program.TimedSequences.Sequence;
import java.util.ArrayList;
import java.util.List;

/**
 * Times random sequences with {@code mcycle}, as lockstep takes the core's timing on trust. It runs
 * after the checksum is stored and with interrupts off, so registers and data are free for it.
 */
final class Stopwatch {
  /** The most code that {@link #timeSome} makes. */
  static final int MOST_BYTES = 1200;

  private static final int MOST_BYTES_EACH = 480;

  /** Enough to fill the cache and to train the longest history, and then four more. */
  private static final int RUNS = 28;

  /** The counter reads themselves: two more instructions than cycles lie between them. */
  private static final int OVERHEAD = -2;

  private static final int CYCLES_BEFORE = 26;
  private static final int CYCLES_AFTER = 27;
  private static final int RETIRED_BEFORE = 28;
  private static final int RETIRED_AFTER = 29;
  private static final int RESULTS = 30;

  private final Scope scope;
  private final Mixer mixer;
  private final TimedSequences sequences;
  private final List<Timing> timings = new ArrayList<>();

  Stopwatch(Scope scope, Mixer mixer) {
    this.scope = scope;
    this.mixer = mixer;
    sequences = new TimedSequences(scope);
  }

  /** Those of the pieces that were not left out. */
  List<Timing> timings() {
    return List.copyOf(timings);
  }

  /** Must be placed at a multiple of four. */
  Code timeSome() {
    Code code = Code.uncompressed();
    int address = Layout.DATA;
    for (int bytes = 0; bytes <= MOST_BYTES - MOST_BYTES_EACH; address += 4) {
      Sequence sequence = sequences.any();
      Code timed = time(sequence, address);
      bytes += timed.size();
      Code kept = mixer.piece(() -> timed);
      if (kept.size() > 0) {
        timings.add(new Timing(sequence.what(), address, sequence.lost()));
      }
      code.append(kept);
    }
    return code;
  }

  /** Each run works out the one before, which keeps the loop's branch close to the sequence. */
  private Code time(Sequence sequence, int address) {
    Code code = Code.uncompressed().constant(TimedSequences.RUNS_LEFT, RUNS);
    int loop = code.size();
    code.register(Op.SUB, CYCLES_AFTER, CYCLES_AFTER, CYCLES_BEFORE);
    code.register(Op.SUB, RETIRED_AFTER, RETIRED_AFTER, RETIRED_BEFORE);
    code.register(Op.SUB, CYCLES_AFTER, CYCLES_AFTER, RETIRED_AFTER);
    code.immediate(Op.ADDI, CYCLES_AFTER, CYCLES_AFTER, -OVERHEAD);
    code.immediate(Op.SLLI, RESULTS, RESULTS, Byte.SIZE);
    code.register(Op.OR, RESULTS, RESULTS, CYCLES_AFTER);
    code.append(sequence.setUp()).word(Op.FENCE.encode(0, 0, 0, 0xFF));
    code.readCsr(RETIRED_BEFORE, Csr.MINSTRET).readCsr(CYCLES_BEFORE, Csr.MCYCLE);
    code.append(sequence.code());
    code.readCsr(CYCLES_AFTER, Csr.MCYCLE).readCsr(RETIRED_AFTER, Csr.MINSTRET);
    code.immediate(Op.ADDI, TimedSequences.RUNS_LEFT, TimedSequences.RUNS_LEFT, -1);
    code.branchBack(Op.BNE, TimedSequences.RUNS_LEFT, ZERO, loop);
    return code.store(Op.SW, RESULTS, scope.registers.data, address - Layout.DATA);
  }
}
