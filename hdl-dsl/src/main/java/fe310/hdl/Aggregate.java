package fe310.hdl;

import fe310.hdl.internal.draft.Label;
import java.util.List;

/** A {@link Bundle} or a {@link Vec}: members that take their names from the whole. */
public abstract class Aggregate extends Data {
  /**
   * One member.
   *
   * @param name adds nothing to the names within the member if it is empty
   * @param owned whether it is named after the whole even if a variable of its own holds it too
   */
  record Member(String name, Data data, boolean owned) {}

  private Label label;
  private boolean collecting;

  Aggregate(Label label) {
    this.label = label;
    ModuleBuilder.current().aggregates.add(this);
  }

  /** An object of the same class with the same fields, as a new aggregate of the current module. */
  final Aggregate twin() {
    try {
      var twin = (Aggregate) super.clone();
      twin.label = Labels.here();
      ModuleBuilder.current().aggregates.add(twin);
      return twin;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** The members in order. */
  abstract List<Member> members();

  @Override
  final Label label() {
    return label;
  }

  /** Only while its design is being made is a bundle used by one thread alone. */
  @Override
  final void collect(String path, boolean reversed, List<Leaf> leaves) {
    boolean guarded = Elaboration.running() != null;
    if (guarded && collecting) {
      throw Mistakes.here(
          "a " + getClass().getSimpleName() + " is a member of itself",
          "remove the field that leads back to it");
    }
    collecting |= guarded;
    try {
      for (Member member : members()) {
        member.data.collect(
            Label.join(path, member.name), reversed ^ member.data.runsAgainst(this), leaves);
      }
    } finally {
      collecting &= !guarded;
    }
  }

  final void nameMembers() {
    label.type = getClass().getSimpleName();
    members().forEach(member -> member.data.label().offerParent(label, member.name, member.owned));
  }

  @Override
  void noteUse() {
    members().forEach(member -> member.data.noteUse());
  }
}
