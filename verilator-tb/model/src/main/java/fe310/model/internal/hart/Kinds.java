package fe310.model.internal.hart;

/** The kinds of access, as the bits that they have in both a trigger and a PMP entry. */
public final class Kinds {
  public static final int LOAD = 1;
  public static final int STORE = 1 << 1;
  public static final int EXECUTE = 1 << 2;

  static final int ALL = LOAD | STORE | EXECUTE;

  private Kinds() {}
}
