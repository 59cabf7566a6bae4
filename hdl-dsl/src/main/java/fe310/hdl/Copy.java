package fe310.hdl;

import fe310.hdl.internal.draft.Node;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Makes data of the same Java class and shape as other data, around other signals. A bundle's
 * constructor cannot be run again, since its arguments are gone. So the object is cloned, and each
 * field that held hardware is given the copy of that.
 */
@SuppressWarnings("ReferenceEquality") // A bundle may define equals as it likes.
final class Copy {
  private record Place(Field field, String name) {}

  private final Supplier<Node> nextLeaf;
  private final IdentityHashMap<Data, Data> copies = new IdentityHashMap<>();
  private final Map<Node, Node> nodes = new HashMap<>();

  private Copy(Supplier<Node> nextLeaf) {
    this.nextLeaf = nextLeaf;
  }

  /** Takes a node for each of the original's leaves, in their order. */
  @SuppressWarnings("unchecked") // A copy has its original's class.
  static <T extends Data> T of(T original, List<Node> leaves) {
    return (T) new Copy(leaves.iterator()::next).member(original);
  }

  private Data member(Data original) {
    Data copy;
    if (original instanceof Signal<?> signal) {
      Node node = nextLeaf.get();
      nodes.putIfAbsent(signal.node, node);
      copy = signal.wrap(node);
    } else if (original instanceof Vec<?> vector) {
      copy =
          new Vec<>(
              vector.asList().stream().map(element -> within(vector, element)).toList(), true);
    } else {
      copy = bundle((Bundle) original);
    }
    copy.flip = null;
    copies.putIfAbsent(original, copy);
    return copy;
  }

  private Data within(Aggregate whole, Data original) {
    Data copy = member(original);
    copy.flip = original.runsAgainst(whole) ? new Flip(copy) : null;
    return copy;
  }

  private Bundle bundle(Bundle original) {
    Map<Place, Data> members = new HashMap<>();
    var placed = new ArrayList<Members.Found>();
    var copy = (Bundle) original.twin();
    copies.putIfAbsent(original, copy);
    // Until its fields are filled, the copy must not pass for a holder of the original's signals.
    copy.settleMembers(List.of());
    for (Members.Found each : original.placedMembers()) {
      Data member = within(original, each.data());
      members.put(new Place(each.field(), each.name()), member);
      placed.add(new Members.Found(each.field(), each.name(), member, true));
    }
    Fields.forEach(
        original,
        (field, value) ->
            write(
                field,
                copy,
                Containers.map(
                    field.getName(),
                    value,
                    (name, item) -> {
                      Data member = members.get(new Place(field, name));
                      return member != null ? member : other(field, item);
                    })));
    redirectCaptures(copy);
    copy.settleMembers(placed);
    return copy;
  }

  /** What a field holds beside members: a view of them, or something that the two may share. */
  private Object other(Field field, Object item) {
    if (item instanceof Signal<?> view) {
      return view.wrap(again(view.node));
    } else if (item instanceof Vec<?> view) {
      return new Vec<>(
          view.asList().stream().map(each -> (Data) other(field, each)).toList(), false);
    } else if (copies.containsKey(item)) {
      return Objects.requireNonNull(copies.get(item));
    } else if (reachesOriginal(item)) {
      throw cannotCopy(field);
    }
    return item;
  }

  /** The same logic on the copy's signals. */
  private Node again(Node original) {
    Node copy = nodes.get(original);
    if (copy != null || (original.kind != Node.Kind.SLICE && original.kind != Node.Kind.OPERATOR)) {
      return Objects.requireNonNullElse(copy, original);
    }
    List<Node> operands = original.operands.stream().map(this::again).toList();
    Node node =
        original.kind == Node.Kind.SLICE
            ? Nodes.slice(operands.get(0), original.low, original.width)
            : Nodes.apply(original.op, original.width, operands);
    node.label.forgetVariable();
    nodes.put(original, node);
    return node;
  }

  private boolean reachesOriginal(Object start) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    var pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Object value = pending.remove();
      if (value instanceof Data data) {
        if (copies.containsKey(data)
            || data.leaves().stream()
                .map(leaf -> leaf.signal().node.origin())
                .anyMatch(node -> node.owner != null && nodes.containsKey(node))) {
          return true;
        }
      } else if (!Fields.isPlain(value) && seen.add(value)) {
        Members.forEachReference(value, next -> Optional.ofNullable(next).ifPresent(pending::add));
      }
    }
    return false;
  }

  /**
   * An inner class has hidden fields for the bundle around it, and for the variables that it uses.
   */
  private void redirectCaptures(Bundle copy) {
    for (Class<?> type = copy.getClass(); type != Bundle.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.isSynthetic()
            && !Modifier.isStatic(field.getModifiers())
            && Fields.read(field, copy) instanceof Data captured
            && copies.containsKey(captured)) {
          write(field, copy, Objects.requireNonNull(copies.get(captured)));
        }
      }
    }
  }

  private static void write(Field field, Bundle copy, Object value) {
    try {
      if (!field.getType().isPrimitive() && field.get(copy) != value) {
        field.set(copy, value);
      }
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw cannotCopy(field);
    }
  }

  private static DesignException cannotCopy(Field field) {
    return Mistakes.here(
        "a "
            + field.getDeclaringClass().getSimpleName()
            + " cannot be copied, since its field "
            + field.getName()
            + " would still lead to the signals of the original",
        "make that field a method, or hold the signals in a plain array, list, map, record or optional");
  }
}
