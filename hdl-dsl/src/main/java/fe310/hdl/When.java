package fe310.hdl;

/** The rest of a {@code when}: further conditions, of which the first that holds applies. */
public final class When {
  private final Arms arms = new Arms(null);

  When() {}

  public When elseWhen(Bit condition, Runnable body) {
    arms.addBranch(condition.node, body);
    return this;
  }

  public void otherwise(Runnable body) {
    arms.addOtherwise(body);
  }
}
