package fe310.model.internal.device;

import fe310.model.device.Device;

/**
 * A window whose reads take time, on the clock of its controller. The bus decides when a read is
 * accepted and when each word of its answer is taken; both are announced before that edge.
 */
public interface TimedWindow extends Window {
  /** What {@link #answerAge} returns while no word is on offer. */
  int NO_ANSWER = -1;

  Device controller();

  /** Says whether it is making an answer, or doing what a read would have to wait for. */
  boolean isAtWork();

  /** Starts a read at the coming edge, or returns false if none can start now. */
  boolean accept(int offset, int bytes);

  /** Returns how many edges have passed by the word that is on offer. */
  int answerAge();

  /** Takes the word that is on offer, in its byte lanes, at the coming edge. */
  int takeAnswer();
}
