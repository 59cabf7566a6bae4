package fe310.sim.internal.lockstep;

import fe310.model.internal.checker.Compared;
import fe310.model.internal.checker.Disagreement;
import fe310.model.internal.diagnosis.ProgressMonitor;
import fe310.model.internal.diagnosis.Wording;
import fe310.model.internal.hart.Event;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Watches a run of the RTL through its {@link Records}: it writes the trace, notices a stuck
 * program and, in lockstep, checks every event against the model. One thread at a time may use it.
 */
public final class Observer implements AutoCloseable {
  private final @Nullable Lockstep lockstep;
  private final @Nullable TraceFile trace;
  private final Wording wording;
  private final ProgressMonitor monitor;
  private final EventQueue queue = new EventQueue();

  private @Nullable Finding finding;
  private long retired;
  private long exceptions;
  private long interrupts;
  private long halts;
  private long resets;
  private long lastEventCycle;
  private int dtimBytes;

  private Observer(Setup setup, @Nullable Lockstep lockstep) {
    this.lockstep = lockstep;
    wording = setup.wording();
    monitor = setup.newMonitor();
    trace = setup.openTrace();
  }

  public static Observer lockstep(Setup setup) {
    return new Observer(setup, new Lockstep(setup));
  }

  public static Observer rtlOnly(Setup setup) {
    return new Observer(setup, null);
  }

  /**
   * Takes the next {@code count} records, and returns what has been found so far. Checking goes on
   * after a program is stuck, and stops for good at a mismatch.
   */
  public Optional<Finding> accept(int[] records, int count) {
    for (int i = 0; i < count && !hasMismatch(); i++) {
      int at = i * Records.WORDS;
      try {
        acceptRecord(records, at);
      } catch (Mismatch | Disagreement difference) {
        finding = report(difference, Records.wide(records, at + Records.CYCLE));
      }
    }
    return Optional.ofNullable(finding);
  }

  /**
   * Checks the devices up to the board's present cycle, and compares the DTIM. All records so far
   * must have been accepted; more may follow.
   *
   * @param stoppedCycles how many of the cycles had no edge of the clock
   */
  public Optional<Finding> checkState(long cycle, long stoppedCycles, ByteBuffer dtim) {
    if (lockstep != null && !hasMismatch()) {
      try {
        lockstep.devices().setStoppedCycles(stoppedCycles);
        lockstep.devices().advanceTo(cycle);
        dtimBytes = lockstep.compareDtim(dtim, queue.waiting());
      } catch (Mismatch | Disagreement difference) {
        finding = report(difference, cycle);
      }
    }
    return Optional.ofNullable(finding);
  }

  private boolean hasMismatch() {
    return finding != null && finding.kind() == Finding.Kind.MISMATCH;
  }

  private void acceptRecord(int[] records, int at) {
    int flags = records[at + Records.FLAGS];
    if ((flags & Records.DEVICES) != 0) {
      if (lockstep != null) {
        lockstep.checkDevices(records, at, queue.isEmpty());
      }
      return;
    }
    lastEventCycle = Records.wide(records, at + Records.CYCLE);
    if ((flags & Records.RESET) != 0) {
      if (lockstep != null) {
        lockstep.reset(lastEventCycle, queue.waiting());
      }
      queue.dropWaiting();
      monitor.reset();
      resets++;
      return;
    }
    RtlEvent reported = queue.add(records, at);
    if (lockstep != null && reported != null) {
      lockstep.noteLines(reported);
    }
    for (RtlEvent event = queue.poll(); event != null; event = queue.poll()) {
      acceptEvent(event);
    }
    if (lockstep != null && queue.isEmpty()) {
      lockstep.devices().requireNoStrayAccess();
    }
  }

  private void acceptEvent(RtlEvent event) {
    if (trace != null) {
      trace.write(event);
    }
    if (lockstep != null) {
      try {
        lockstep.check(event);
      } catch (Mismatch | Disagreement difference) {
        throw Mismatch.of(difference).at(event);
      }
    }
    count(event);
    watchProgress(event);
  }

  private void count(RtlEvent event) {
    if (event.kind == Event.Kind.RETIRED) {
      retired++;
    } else if (event.debugMode) {
      halts++;
    } else if (event.kind == Event.Kind.INTERRUPT) {
      interrupts++;
    } else {
      exceptions++;
    }
  }

  private void watchProgress(RtlEvent event) {
    monitor.follow(event);
    if (finding == null && monitor.diagnosis().isPresent()) {
      finding = new Finding(Finding.Kind.STUCK, monitor.diagnosis().get(), event.cycle);
    }
  }

  private Finding report(RuntimeException difference, long recordCycle) {
    Mismatch mismatch = Mismatch.of(difference);
    RtlEvent event = mismatch.event().orElse(null);
    long cycle = mismatch.cycle(recordCycle);
    var text = new StringBuilder("RTL and model disagree: " + mismatch.getMessage() + "\n");
    if (event != null) {
      text.append("  at:    ").append(wording.place(event.pc));
      if (event.kind != Event.Kind.INTERRUPT) {
        text.append("  ").append(wording.instruction(event.instruction, event.pc));
      }
      text.append('\n');
    }
    text.append("  when:  cycle %d, after %d instructions\n".formatted(cycle, retired));
    text.append(mismatch.values()).append(lastInstructions());
    return new Finding(Finding.Kind.MISMATCH, text.toString(), cycle);
  }

  /** The end of the trace, under a heading. */
  public String lastInstructions() {
    var text = new StringBuilder("The last instructions, as the RTL ran them:");
    queue.history().forEach(event -> text.append('\n').append(wording.line(event)));
    return text.toString();
  }

  /** Takes back the finding that the program is stuck, because a pin has moved. */
  public void forgetStuck() {
    monitor.forgetDiagnosis();
    finding = hasMismatch() ? finding : null;
  }

  /** The retired instructions that were compared with the model and agreed. */
  public long checked() {
    return lockstep == null ? 0 : retired;
  }

  /** What has been compared outside the core. */
  public Compared compared() {
    return lockstep == null ? Compared.NOTHING : lockstep.devices().compared();
  }

  /** The bytes of the DTIM that the last {@link #checkState} compared. */
  public int comparedDtimBytes() {
    return dtimBytes;
  }

  /** When the core last did something, or left reset. */
  public long lastEventCycle() {
    return lastEventCycle;
  }

  /** How often the core has left reset, the first time included. */
  public long resets() {
    return resets;
  }

  public long exceptions() {
    return exceptions;
  }

  public long interrupts() {
    return interrupts;
  }

  /** How often the hart has gone to the debug ROM. */
  public long halts() {
    return halts;
  }

  /** Where the program is, and the trap that led there if there is one. */
  public String position() {
    List<RtlEvent> history = queue.history();
    return history.isEmpty()
        ? "The core has not run an instruction yet."
        : monitor.position(history.get(history.size() - 1).nextPc);
  }

  @Override
  public void close() {
    if (trace != null) {
      trace.close();
    }
  }
}
