package fe310.hdl;

import fe310.hdl.internal.draft.Label;
import fe310.hdl.internal.names.Namespace;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a user's objects, and the containers in them. */
final class Fields {
  private static final ClassValue<List<Field>> DECLARED =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          if (type.getClassLoader() == null
              || type.equals(Bundle.class)
              || type.equals(Module.class)) {
            return List.of();
          }
          var fields = new ArrayList<>(get(type.getSuperclass()));
          Arrays.stream(type.getDeclaredFields())
              .filter(field -> !field.isSynthetic())
              .forEach(fields::add);
          return List.copyOf(fields);
        }
      };

  private static final ClassValue<List<Field>> NOT_FINAL =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return DECLARED.get(type).stream()
              .filter(field -> !Modifier.isFinal(field.getModifiers()))
              .toList();
        }
      };

  private Fields() {}

  /** The hardware that the object holds in fields that are not final. */
  static Map<Field, Data> reassignable(Object holder) {
    Map<Field, Data> held = new LinkedHashMap<>();
    for (Field field : NOT_FINAL.get(holder.getClass())) {
      if (read(field, holder) instanceof Data data) {
        held.put(field, data);
      }
    }
    return held;
  }

  /** Visits each field of the object that has a value, inherited ones first. */
  static void forEach(Object holder, BiConsumer<Field, Object> visitor) {
    visit(holder, false, visitor);
  }

  static void forEachStatic(Object holder, BiConsumer<Field, Object> visitor) {
    visit(holder, true, visitor);
  }

  private static void visit(Object holder, boolean statics, BiConsumer<Field, Object> visitor) {
    for (Field field : DECLARED.get(holder.getClass())) {
      Object value =
          Modifier.isStatic(field.getModifiers()) == statics ? read(field, holder) : null;
      if (value != null) {
        visitor.accept(field, value);
      }
    }
  }

  static @Nullable Object read(Field field, Object holder) {
    try {
      return field.trySetAccessible() || holder instanceof Data || holder instanceof Module
          ? field.get(holder)
          : null;
    } catch (IllegalAccessException e) {
      throw Mistakes.here(
          "the field " + field.getName() + " of " + holder.getClass().getName() + " cannot be read",
          "open its package in module-info.java");
    }
  }

  /**
   * Visits the value if it is hardware, or else the hardware within it, as far as containers give
   * that a name and an order that every run agrees on.
   */
  static void forEachWithin(String name, @Nullable Object value, BiConsumer<String, Data> visitor) {
    forEachWithin(name, value, visitor, new ArrayDeque<>());
  }

  private static void forEachWithin(
      String name, @Nullable Object value, BiConsumer<String, Data> visitor, Deque<Object> around) {
    if (value instanceof Data data) {
      visitor.accept(name, data);
    } else if (value != null && around.stream().noneMatch(outer -> outer == value)) {
      around.push(value);
      forEachItem(
          value, (key, item) -> forEachWithin(Label.join(name, key), item, visitor, around));
      around.pop();
    }
  }

  static void forEachItem(Object container, BiConsumer<String, @Nullable Object> visitor) {
    if (container instanceof Optional<?> optional) {
      visitor.accept("", optional.orElse(null));
    } else if (container instanceof Record) {
      forEach(container, (field, item) -> visitor.accept(field.getName(), item));
    } else if (container instanceof Object[] array) {
      forEachItem(Arrays.asList(array), visitor);
    } else if (container instanceof Map<?, ?> map) {
      keysInOrder(map).forEach(key -> visitor.accept(keyName(key), map.get(key)));
    } else if (container instanceof List
        || container instanceof Deque
        || container instanceof LinkedHashSet
        || container instanceof SortedSet) {
      int index = 0;
      for (Object item : (Collection<?>) container) {
        if (!isPlain(item)) {
          visitor.accept(String.valueOf(index), item);
        }
        index++;
      }
    }
  }

  /** A hash map's order may change from run to run, so its keys are sorted. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // The keys are of one class, which is comparable.
  private static List<Object> keysInOrder(Map<?, ?> map) {
    var keys = new ArrayList<Object>(map.keySet());
    if (!keys.stream().allMatch(key -> key != null && isPlain(key))) {
      return List.of();
    }
    if (!(map instanceof LinkedHashMap || map instanceof SortedMap)) {
      keys.sort(
          Comparator.comparing(
                  (Object key) ->
                      (key instanceof Enum<?> constant
                              ? constant.getDeclaringClass()
                              : key.getClass())
                          .getName())
              .thenComparing((a, b) -> ((Comparable) a).compareTo(b)));
    }
    return keys;
  }

  static String keyName(Object key) {
    return Namespace.legalise(key instanceof Enum<?> constant ? constant.name() : key.toString());
  }

  /** Whether it is text, a number or the like, which can hold no signal. */
  static boolean isPlain(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Enum
        || value instanceof Boolean
        || value instanceof Character
        || (value instanceof Number && value instanceof Comparable);
  }
}
