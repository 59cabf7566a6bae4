package fe310.model.internal.device.otp;

import fe310.model.device.Access;
import fe310.model.device.Device;
import fe310.model.internal.device.Bits;
import fe310.model.internal.device.TimedWindow;

/** The OTP's read window, with the sequencer that serves it a word at a time. */
final class OtpWindow implements TimedWindow {
  private static final int PHASES = 3;
  private static final int SCALE = Bits.range(2, 0);
  private static final int FIRST_STRETCH = 1 << 3;

  private enum Step {
    IDLE,
    ACCEPTING,
    READING,
    ANSWERING,
    /** The answer is taken at the coming edge. */
    ANSWERED
  }

  private final OtpModel otp;

  private Step step = Step.IDLE;
  private boolean refused;
  private int offset;
  private int phase;
  private int elapsed;

  /** Whether the sequencer had the array at the last edge. */
  private boolean wasBusy;

  OtpWindow(OtpModel otp) {
    this.otp = otp;
  }

  @Override
  public void reset() {
    step = Step.IDLE;
    wasBusy = false;
  }

  @Override
  public Device controller() {
    return otp;
  }

  /** Takes no time, for the model engine. */
  @Override
  public int read(Access access) {
    return refusesRead() ? 0 : stored(access.offset());
  }

  @Override
  public int stored(int wordOffset) {
    return otp.word(wordOffset / Integer.BYTES);
  }

  @Override
  public boolean accept(int firstOffset, int bytes) {
    if (step != Step.IDLE) {
      return false;
    }
    step = Step.ACCEPTING;
    refused = refusesRead();
    offset = firstOffset;
    return true;
  }

  @Override
  public boolean isAtWork() {
    return step == Step.READING;
  }

  @Override
  public int answerAge() {
    return step == Step.ANSWERING ? elapsed : NO_ANSWER;
  }

  @Override
  public int takeAnswer() {
    step = Step.ANSWERED;
    return refused ? 0 : stored(offset);
  }

  /** Takes an edge of the controller's clock, with the given {@code otp_rsctrl}. */
  void takeEdge(int timing) {
    wasBusy = step != Step.IDLE && !refused;
    elapsed++;
    if (step == Step.ACCEPTING) {
      enterPhase(refused ? PHASES : 0);
    } else if (step == Step.READING && elapsed >= phaseLength(timing)) {
      enterPhase(phase + 1);
    } else if (step == Step.ANSWERED) {
      step = Step.IDLE;
    }
  }

  boolean isAtRest() {
    return step == Step.IDLE && !wasBusy;
  }

  boolean wasBusy() {
    return wasBusy;
  }

  private void enterPhase(int next) {
    phase = next;
    elapsed = 0;
    step = next == PHASES ? Step.ANSWERING : Step.READING;
  }

  private int phaseLength(int timing) {
    return (Bits.any(timing, FIRST_STRETCH << phase) ? 3 : 1) << Bits.get(timing, SCALE);
  }

  private boolean refusesRead() {
    if (otp.isLocked()) {
      otp.misuse().report("a read of the OTP window gave 0, because otp_lock was 1");
    }
    return otp.isLocked();
  }
}
