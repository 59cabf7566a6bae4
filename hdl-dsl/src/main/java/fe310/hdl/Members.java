package fe310.hdl;

import fe310.hdl.Aggregate.Member;
import fe310.hdl.internal.draft.Label;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.SourceLine;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds a bundle's members in its fields, and refuses a signal that cannot be one. */
@SuppressWarnings("ReferenceEquality") // A bundle may define equals as it likes.
final class Members {
  record Found(Field field, String name, Data data, boolean direct) {}

  private final Bundle bundle;
  private final SourceLine source;

  /** The number of members when the bundle was first used as a whole. */
  private int countAtFirstUse = -1;

  private boolean listing;

  /** The members of a copy, which has those of its original whatever its signals are made of. */
  private final @Nullable List<Found> settled;

  Members(Bundle bundle) {
    this.bundle = bundle;
    source = Caller.instantiation(bundle.getClass());
    settled = null;
  }

  Members(Bundle copy, List<Found> settled) {
    bundle = copy;
    source = Caller.line();
    this.settled = settled;
    countAtFirstUse = settled.size();
  }

  List<Found> placed() {
    if (settled != null) {
      return settled;
    }
    List<Found> found = find();
    if (!listing && found.stream().anyMatch(each -> !each.direct)) {
      // A bundle within itself is listed again meanwhile, and refused where it is collected.
      listing = true;
      try {
        found = withoutViews(found);
      } finally {
        listing = false;
      }
    }
    return found;
  }

  List<Member> list() {
    List<Found> found = placed();
    // A subclass's field keeps its name, and the one that it hides takes that of its class too.
    var members = new ArrayDeque<Member>();
    Set<String> taken = new HashSet<>();
    for (int i = found.size() - 1; i >= 0; i--) {
      Found each = found.get(i);
      String name = each.name;
      while (!taken.add(name)) {
        name = Label.uncapitalised(each.field.getDeclaringClass().getSimpleName()) + "_" + name;
      }
      members.push(
          new Member(
              name, each.data, each.direct || each.data.label().birth > bundle.label().birth));
    }
    return List.copyOf(members);
  }

  boolean reaches(Data data) {
    return find().stream().anyMatch(each -> each.data == data);
  }

  private List<Found> find() {
    var found = new ArrayList<Found>();
    Fields.forEach(
        bundle,
        (field, value) ->
            Fields.forEachWithin(
                field.getName(),
                value,
                (name, data) -> found.add(new Found(field, name, data, data == value))));
    return found;
  }

  /** A container that lists the bundle's own members again, or parts of them, adds none. */
  private List<Found> withoutViews(List<Found> found) {
    Set<Node> known = new HashSet<>();
    found.stream().filter(Found::direct).forEach(each -> known.addAll(nodes(each.data)));
    var kept = new ArrayList<Found>();
    for (Found each : found) {
      List<Node> nodes = nodes(each.data);
      if (each.direct
          || nodes.isEmpty()
          || !nodes.stream().allMatch(node -> isOwn(node) && known.contains(node.origin()))) {
        kept.add(each);
        known.addAll(nodes);
      }
    }
    return kept;
  }

  /** Whether the bundle made the signal or got it new, as opposed to gathering a finished one. */
  private boolean isOwn(Node node) {
    return node.firstUse > bundle.label().birth;
  }

  private static List<Node> nodes(Data data) {
    return data.leaves().stream().map(leaf -> leaf.signal().node).toList();
  }

  /** To be called whenever the bundle is declared, connected or packed. */
  void noteUse() {
    if (countAtFirstUse >= 0) {
      return;
    }
    countAtFirstUse = bundle.members().size();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    find().forEach(each -> seen.add(each.data));
    BiConsumer<Field, Object> search = (field, value) -> refuseHidden(field, value, seen);
    Fields.forEach(bundle, search);
    Fields.forEachStatic(bundle, search);
  }

  /** To be called when the module is complete. */
  void requireUnchanged() {
    if (countAtFirstUse >= 0 && countAtFirstUse != bundle.members().size()) {
      throw new DesignException(
          source,
          "the members of this "
              + bundle.getClass().getSimpleName()
              + " changed after it was declared, connected or packed",
          "make all of them in its constructor");
    }
  }

  private void refuseHidden(Field field, Object start, Set<Object> seen) {
    var pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Object value = pending.remove();
      if (Fields.isPlain(value) || !seen.add(value)) {
        continue;
      }
      if (!(value instanceof Data data)) {
        forEachReference(value, next -> Optional.ofNullable(next).ifPresent(pending::add));
      } else if (data != bundle && isLeftOut(data)) {
        throw Mistakes.here(
            "the field "
                + field.getName()
                + " of "
                + field.getDeclaringClass().getSimpleName()
                + " holds a signal where it cannot be a member",
            "keep it in a field that is not static, directly or in an array, list, record, optional, or a map whose keys are strings, numbers or enums");
      }
    }
  }

  /** A helper object may well refer to members, and to other hardware of the module. */
  private boolean isLeftOut(Data data) {
    Set<Node> members = new HashSet<>(nodes(bundle));
    List<Node> held = nodes(data);
    boolean encloses = data instanceof Bundle && !members.isEmpty() && held.containsAll(members);
    return !encloses
        && held.stream()
            .anyMatch(
                node -> node.kind == Node.Kind.WIRE && isOwn(node) && !members.contains(node));
  }

  static void forEachReference(Object value, Consumer<@Nullable Object> visitor) {
    if (value instanceof Collection<?> items) {
      items.forEach(visitor);
    } else if (value instanceof Object[] items) {
      Arrays.asList(items).forEach(visitor);
    } else if (value instanceof Map<?, ?> map) {
      map.keySet().forEach(visitor);
      map.values().forEach(visitor);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      visitor.accept(entry.getKey());
      visitor.accept(entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      visitor.accept(optional.orElse(null));
    } else if (value instanceof AtomicReference<?> reference) {
      visitor.accept(reference.get());
    } else if (!(value instanceof Module
        || value instanceof Memory
        || value instanceof MemoryOf
        || value instanceof ClockDomain)) {
      Fields.forEach(value, (field, item) -> visitor.accept(item));
    }
  }
}
