package fe310.hdl;

import fe310.hdl.Aggregate.Member;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/**
 * A row of like signals or bundles, named {@code vec_0}, {@code vec_1} and so on.
 *
 * @param <T> the elements
 */
public final class Vec<T extends Data> extends Aggregate implements Iterable<T> {
  private final List<T> elements;
  private final boolean ownsElements;

  Vec(List<T> elements, boolean ownsElements) {
    super(Labels.here());
    this.elements = List.copyOf(elements);
    this.ownsElements = ownsElements;
  }

  public int size() {
    return elements.size();
  }

  public T get(int index) {
    if (index < 0 || index >= size()) {
      throw Mistakes.noSuchElement(label(), size(), index);
    }
    return elements.get(index);
  }

  public List<T> asList() {
    return elements;
  }

  @Override
  public Iterator<T> iterator() {
    return elements.iterator();
  }

  /**
   * Runs {@code body} on each element, under the condition that {@code index} points to it. This is
   * how to write the element that a signal chooses; {@link Hdl#select} reads it.
   */
  public void at(UInt index, Consumer<T> body) {
    Mistakes.requireIndexWidth(label(), size(), index.node);
    Switch cases = Hdl.switchOn(index);
    for (int i = 0; i < size(); i++) {
      T element = elements.get(i);
      cases.is(i, () -> body.accept(element));
    }
  }

  /** The same as {@code connect(source, this)}. */
  public void set(Vec<T> source) {
    Hdl.connect(source, this);
  }

  /** Gives each register of a vector the reset value that its like among the constants has. */
  public Vec<T> init(Vec<T> constants) {
    Shapes.init(this, constants);
    return this;
  }

  @Override
  List<Member> members() {
    var members = new ArrayList<Member>();
    elements.forEach(
        element -> members.add(new Member(String.valueOf(members.size()), element, ownsElements)));
    return members;
  }
}
