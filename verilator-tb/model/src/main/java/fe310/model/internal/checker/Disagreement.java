package fe310.model.internal.checker;

/** The chip has done something outside its core that the models do not. */
public final class Disagreement extends RuntimeException {
  private final long cycle;
  private final String rtl;
  private final String model;
  private final String history;

  Disagreement(String what, long cycle, String rtl, String model, String history) {
    super(what);
    this.cycle = cycle;
    this.rtl = rtl;
    this.model = model;
    this.history = history;
  }

  /** The board's cycle in which it happened. */
  public long cycle() {
    return cycle;
  }

  public String rtl() {
    return rtl;
  }

  public String model() {
    return model;
  }

  /** Whole lines that list the last accesses to the block. */
  public String history() {
    return history;
  }
}
