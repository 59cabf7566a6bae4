package fe310.hdl;

import fe310.hdl.Aggregate.Member;
import java.util.List;
import java.util.function.Supplier;

/**
 * Signals that travel together. Extend it with one field a member:
 *
 * <pre>{@code
 * final class Request extends Bundle {
 *   final UInt address = uint(32);
 *   final Bit accepted = flip(bit());
 * }
 * }</pre>
 *
 * <p>A new bundle is a set of wires; {@code input}, {@code output} and {@code reg} make it ports or
 * registers. Its members are named {@code bundle_member}. A field that is null is left out. Signals
 * in arrays, lists, maps, records and optionals are members too, as are inherited fields.
 */
public abstract class Bundle extends Aggregate implements Cloneable {
  private Members members = new Members(this);

  @SuppressWarnings("this-escape") // Members only keeps the reference.
  protected Bundle() {
    super(Labels.forBundle());
  }

  protected static Bit bit() {
    return Hdl.bit();
  }

  protected static UInt uint(int width) {
    return Hdl.uint(width);
  }

  protected static SInt sint(int width) {
    return Hdl.sint(width);
  }

  protected static <E extends Enum<E>> EnumSignal<E> enumOf(Class<E> type) {
    return Hdl.enumOf(type);
  }

  protected static <T extends Data> Vec<T> vec(int size, Supplier<T> element) {
    return Hdl.vec(size, element);
  }

  /** Makes a member run against the bundle's direction, as {@code ready} does. */
  protected static <T extends Data> T flip(T member) {
    if (member instanceof Signal<?> signal && !signal.node.isNewWire() && member.flip != null) {
      throw Mistakes.here(
          Mistakes.describe(signal.node) + " is flipped in another bundle already",
          "give this bundle a new wire, and connect the two");
    }
    // A constant may be shared by many designs, so the mark goes on a copy.
    @SuppressWarnings("unchecked")
    T marked =
        member instanceof Signal<?> signal && signal.node.owner == null
            ? (T) signal.wrap(signal.node)
            : member;
    marked.flip = member.flip == null ? new Flip(marked) : null;
    return marked;
  }

  /** The same as {@code connect(source, this)}. */
  public final void set(Bundle source) {
    Hdl.connect(source, this);
  }

  /**
   * Gives each register of a bundle the reset value that its like among the constants has; see
   * {@link Hdl#zero} and {@link Hdl#constant}.
   *
   * @return this bundle
   */
  @SuppressWarnings("unchecked") // It is checked to be of the constants' class.
  public final <B extends Bundle> B init(B constants) {
    Shapes.init(this, constants);
    return (B) this;
  }

  /** The members, with the fields that hold them. */
  final List<Members.Found> placedMembers() {
    return members.placed();
  }

  /** For a {@link #twin}, once its fields hold its own signals. */
  final void settleMembers(List<Members.Found> placed) {
    members = new Members(this, placed);
  }

  @Override
  List<Member> members() {
    return members.list();
  }

  final boolean holds(Data data) {
    return members.reaches(data);
  }

  @Override
  final void noteUse() {
    members.noteUse();
    super.noteUse();
  }

  final void requireUnchanged() {
    members.requireUnchanged();
  }
}
