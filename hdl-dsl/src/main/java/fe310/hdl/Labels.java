package fe310.hdl;

import fe310.hdl.internal.draft.Label;
import org.jspecify.annotations.Nullable;

/** Gives labels the names that the user's code has for things. */
final class Labels {
  private Labels() {}

  static Label of(@Nullable ModuleBuilder owner, @Nullable String variable) {
    return new Label(owner, owner == null ? 0 : Elaboration.current().tick(), variable);
  }

  static Label here() {
    return of(ModuleBuilder.current(), Caller.find().variable());
  }

  static Label forBundle() {
    return of(ModuleBuilder.current(), Caller.ofConstructor(Bundle.class).variable());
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
  static void setExplicit(Label label, String name) {
    identifier(name);
    if (label.owner == null) {
      return;
    }
    if (label.owner != ModuleBuilder.current()) {
      throw Mistakes.foreign(label, label.owner);
    }
    label.fix(name);
  }

  /** Takes the variable that the user's current call stores its result in. */
  static void offerVariable(Label label) {
    if (label.variable == null
        && label.owner != null
        && label.owner == ModuleBuilder.currentOrNull()) {
      label.variable = Caller.find().variable();
    }
  }

  /** Brings the name up to date for a message written before the module is complete. */
  static void refresh(Label label) {
    if (label.owner instanceof ModuleBuilder owner) {
      owner.nameMembers();
    }
  }
}
