package fe310.model.internal.checker;

/**
 * What an access must get back.
 *
 * @param data in its lanes, with the others 0
 * @param trustedBits those that no model predicts
 */
record Answer(int data, int trustedBits, boolean denied) {
  static final Answer DENIED = new Answer(0, 0, true);

  static Answer of(int data) {
    return new Answer(data, 0, false);
  }

  /** The word that is expected, given the one that came. */
  int expected(int seen) {
    return (data & ~trustedBits) | (seen & trustedBits);
  }
}
