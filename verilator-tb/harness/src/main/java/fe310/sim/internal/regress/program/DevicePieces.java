package fe310.sim.internal.regress.program;

/** The pieces that work one device. */
interface DevicePieces {
  Block block();

  /** Adds its kinds of piece, with weights of about {@code share} in all. */
  void offer(Menu menu, int share);
}
