package fe310.hdl.internal.draft;

import fe310.hdl.netlist.Net;
import org.jspecify.annotations.Nullable;

/**
 * The claims on a thing's name. In falling order: an explicit name, the bundle that owns it, a
 * field of the module, a variable, a vector that lists it, a container in a field.
 */
public final class Label {
  public final @Nullable ModuleDraft owner;
  private final String scope;
  private @Nullable String explicit;
  private @Nullable String field;
  public @Nullable String variable;
  private @Nullable Label parent;
  private String member = "";
  private boolean owned;
  private @Nullable String place;
  private @Nullable Label hintStem;
  private String hintSuffix = "";

  /** Where a chain of hints begins, and its length. Names from it are numbered, not stacked. */
  private @Nullable Label hintRoot;

  private int hintDepth;

  /** When the thing was made; 0 for what belongs to no module. */
  public final int birth;

  /** For an aggregate, its class. */
  public String type = "";

  public Label(@Nullable ModuleDraft owner, int birth, @Nullable String variable) {
    this.owner = owner;
    this.birth = birth;
    this.variable = variable;
    scope = owner == null ? "" : owner.scope;
  }

  public static String join(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + "_" + second;
  }

  public static String uncapitalised(String name) {
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  public void fix(String name) {
    explicit = name;
  }

  public void forgetVariable() {
    variable = null;
  }

  public void offerField(ModuleDraft holder, String name) {
    if (field == null && holder == owner) {
      field = name;
    }
  }

  public void offerPlace(ModuleDraft holder, String name) {
    if (place == null && holder == owner) {
      place = name;
    }
  }

  public void offerParent(Label whole, String name, boolean owning) {
    if (whole.owner == owner && (parent == null || (owning && !owned))) {
      parent = whole;
      member = name;
      owned = owning;
    }
  }

  /** Suggests {@code stem_suffix} for when Java gives no name. */
  public void offerHint(Label stem, String suffix) {
    hintStem = stem;
    hintSuffix = suffix;
    boolean continues = stem.hintStem != null && stem.name() == null;
    hintRoot = continues ? stem.hintRoot : stem;
    hintDepth = continues ? stem.hintDepth + 1 : 1;
  }

  /** The name that Java gives, if any. */
  public @Nullable String name() {
    if (explicit != null) {
      return join(scope, explicit);
    }
    String whole = parent == null ? null : parent.name();
    if (whole != null && (owned || (field == null && variable == null))) {
      return join(whole, member);
    }
    if (field != null) {
      return field;
    }
    return variable == null ? place : join(scope, variable);
  }

  /** The Java name, or else one made from the hint. */
  public @Nullable String nameOrHint() {
    String name = name();
    if (name != null || hintStem == null || hintRoot == null) {
      return name;
    }
    String stem = hintStem.name();
    if (stem != null) {
      return join(stem, hintSuffix);
    }
    String root = hintRoot.name();
    String step = hintStem.hintSuffix;
    return root == null
        ? null
        : join(
            root,
            step.equals(hintSuffix) || hintDepth > 2
                ? hintSuffix + hintDepth
                : join(step, hintSuffix));
  }

  public String scope() {
    return scope;
  }

  /** The outermost named aggregate that owns this. */
  public Net.@Nullable Group group() {
    Net.Group group = null;
    for (Label part = this; part.owned && part.parent != null; part = part.parent) {
      String name = part.parent.name();
      group = name == null ? group : new Net.Group(name, part.parent.type);
    }
    return group;
  }
}
