package fe310.hdl;

import fe310.hdl.internal.draft.Label;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Rebuilds the containers in a bundle's field around other things. */
final class Containers {
  private Containers() {}

  /**
   * The value with each thing in it replaced, as deep as there is hardware. The function gets the
   * names that {@link Fields#forEachWithin} gives.
   */
  static Object map(String name, Object value, BiFunction<String, Object, Object> change) {
    var holdsHardware = new ArrayList<Data>();
    Fields.forEachWithin(name, value, (unused, data) -> holdsHardware.add(data));
    if (value instanceof Data || holdsHardware.isEmpty()) {
      return change.apply(name, value);
    }
    Map<String, Object> changed = new HashMap<>();
    Fields.forEachItem(
        value,
        (key, item) -> {
          if (item != null) {
            changed.put(key, map(Label.join(name, key), item, change));
          }
        });
    if (value instanceof Optional) {
      return Optional.ofNullable(changed.get(""));
    } else if (value instanceof Record) {
      return record(value, changed);
    } else if (value instanceof Object[] array) {
      return items(Arrays.asList(array), changed).toArray(array.clone());
    } else if (value instanceof Map<?, ?> map) {
      return entries(map, changed);
    }
    List<Object> items = items((Collection<?>) value, changed);
    if (value instanceof Set) {
      return new LinkedHashSet<>(items);
    }
    return value instanceof Deque ? deque(value instanceof List, items) : items;
  }

  @SuppressWarnings("JdkObsolete") // The field may be declared as one.
  private static Deque<Object> deque(boolean linked, List<Object> items) {
    return linked ? new LinkedList<>(items) : new ArrayDeque<>(items);
  }

  private static List<Object> items(Collection<?> original, Map<String, Object> changed) {
    var items = new ArrayList<Object>();
    original.forEach(item -> items.add(changed.getOrDefault(String.valueOf(items.size()), item)));
    return items;
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // The keys stay as they are.
  private static Map<?, ?> entries(Map<?, ?> original, Map<String, Object> changed) {
    Map<Object, Object> copy =
        original instanceof SortedMap sorted
            ? new TreeMap<>(sorted)
            : original instanceof EnumMap byEnum ? byEnum.clone() : new LinkedHashMap<>(original);
    copy.replaceAll((key, item) -> changed.getOrDefault(Fields.keyName(key), item));
    return copy;
  }

  private static Object record(Object original, Map<String, Object> changed) {
    RecordComponent[] components = original.getClass().getRecordComponents();
    try {
      Constructor<?> constructor =
          original
              .getClass()
              .getDeclaredConstructor(
                  Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.trySetAccessible();
      return constructor.newInstance(
          Arrays.stream(components).map(component -> changed.get(component.getName())).toArray());
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw Mistakes.here(
          "a bundle cannot be copied, since its record "
              + original.getClass().getSimpleName()
              + " cannot be made again from its components",
          "make the record a Bundle");
    }
  }
}
