package fe310.sim;

/** How much compile time to spend on the speed of a simulator. */
public enum Optimization {
  /** The quickest build, for tests of up to about a million cycles. */
  NONE,

  /** Most of the speed for a fraction of the compile time. */
  SOME,

  /** The fastest simulation. */
  FULL
}
