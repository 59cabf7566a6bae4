package fe310.hdl;

import fe310.hdl.netlist.Net;
import org.jspecify.annotations.Nullable;

/**
 * The claims on a thing's name. In falling order: an explicit name, the bundle that owns it, a
 * field of the module, a variable, a vector that lists it, a container in a field.
 */
final class Label {
  private final @Nullable ModuleBuilder owner;
  private final String scope;
  private @Nullable String explicit;
  private @Nullable String field;
  private @Nullable String variable;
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
  final int birth;

  /** For an aggregate, its class. */
  String type = "";

  Label(@Nullable ModuleBuilder owner) {
    this.owner = owner;
    scope = owner == null ? "" : owner.scope;
    birth = owner == null ? 0 : Elaboration.current().tick();
  }

  Label(ModuleBuilder owner, Caller caller) {
    this(owner);
    variable = caller.variable();
  }

  static Label here() {
    return new Label(ModuleBuilder.current(), Caller.find());
  }

  static Label forBundle() {
    return new Label(ModuleBuilder.current(), Caller.ofConstructor(Bundle.class));
  }

  static String join(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + "_" + second;
  }

  static String uncapitalised(String name) {
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  static String identifier(String name) {
    if (!name.matches("[A-Za-z_][A-Za-z0-9_]*")) {
      throw Mistakes.here(
          "\"" + name + "\" cannot be a name in Verilog",
          "use letters, digits and underscores, and no digit first");
    }
    return name;
  }

  /** A constant may be shared by many designs, so it takes no name. */
  void setExplicit(String name) {
    identifier(name);
    if (owner != null && owner != ModuleBuilder.current()) {
      throw Mistakes.foreign(this, owner);
    }
    explicit = owner == null ? null : name;
  }

  void fix(String name) {
    explicit = name;
  }

  /** Takes the variable that the user's current call stores its result in. */
  void offerVariable() {
    if (variable == null && owner != null && owner == ModuleBuilder.currentOrNull()) {
      variable = Caller.find().variable();
    }
  }

  void forgetVariable() {
    variable = null;
  }

  void offerField(ModuleBuilder holder, String name) {
    if (field == null && holder == owner) {
      field = name;
    }
  }

  void offerPlace(ModuleBuilder holder, String name) {
    if (place == null && holder == owner) {
      place = name;
    }
  }

  void offerParent(Label whole, String name, boolean owning) {
    if (whole.owner == owner && (parent == null || (owning && !owned))) {
      parent = whole;
      member = name;
      owned = owning;
    }
  }

  /** Suggests {@code stem_suffix} for when Java gives no name. */
  void offerHint(Label stem, String suffix) {
    hintStem = stem;
    hintSuffix = suffix;
    boolean continues = stem.hintStem != null && stem.name() == null;
    hintRoot = continues ? stem.hintRoot : stem;
    hintDepth = continues ? stem.hintDepth + 1 : 1;
  }

  /** The name that Java gives, if any. */
  @Nullable String name() {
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
  @Nullable String nameOrHint() {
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

  String scope() {
    return scope;
  }

  /** The outermost named aggregate that owns this. */
  Net.@Nullable Group group() {
    Net.Group group = null;
    for (Label part = this; part.owned && part.parent != null; part = part.parent) {
      String name = part.parent.name();
      group = name == null ? group : new Net.Group(name, part.parent.type);
    }
    return group;
  }

  /** Brings the name up to date for a message written before the module is complete. */
  void refresh() {
    if (owner != null) {
      owner.nameMembers();
    }
  }
}
