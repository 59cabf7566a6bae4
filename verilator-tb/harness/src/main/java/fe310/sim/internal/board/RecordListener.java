package fe310.sim.internal.board;

import fe310.sim.internal.verilator.Instrumentation;
import fe310.sim.internal.verilator.NativeDesign;

/** An {@link Instrumentation} that also follows what each simulated chip executes. */
public interface RecordListener {
  /** Called with each batch of retirement records that is taken from a chip. */
  void retired(NativeDesign chip, int[] records, int count);
}
