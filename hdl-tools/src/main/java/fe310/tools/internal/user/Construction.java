package fe310.tools.internal.user;

import static java.util.stream.Collectors.joining;

import fe310.soc.BadInputException;
import fe310.tools.internal.Quantities;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javassist.bytecode.ClassFile;
import javassist.bytecode.LocalVariableAttribute;
import javassist.bytecode.MethodInfo;

/** A constructor with the names of its parameters, by which a command line gives them values. */
record Construction(Constructor<?> constructor, List<String> names) {
  /** A call of the constructor whose parameters are just those that are assigned. */
  static Callable<?> choose(Class<?> type, List<String> assignments) throws IOException {
    Map<String, String> values = parse(assignments);
    var all = new ArrayList<Construction>();
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      all.add(new Construction(constructor, parameterNames(constructor)));
    }
    all.sort(Comparator.comparing(Construction::toString));
    List<Construction> fitting =
        all.stream().filter(each -> Set.copyOf(each.names).equals(values.keySet())).toList();
    if (fitting.size() != 1) {
      throw new BadInputException(
          ("%s has %s constructor that takes %s. It has %s. Give each parameter of one with"
                  + " --set NAME=VALUE, or add a constructor with none")
              .formatted(
                  type.getSimpleName(),
                  fitting.isEmpty() ? "no" : "more than one",
                  values.isEmpty() ? "nothing" : "just " + String.join(", ", values.keySet()),
                  all.stream().map(Construction::toString).collect(joining(" and "))));
    }
    return fitting.get(0).callWith(values);
  }

  private static Map<String, String> parse(List<String> assignments) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException("--set takes NAME=VALUE, not '" + assignment + "'");
      }
      values.put(sides[0].strip(), sides[1].strip());
    }
    return values;
  }

  private Callable<?> callWith(Map<String, String> values) {
    var arguments = new ArrayList<Object>();
    for (Class<?> type : constructor.getParameterTypes()) {
      String name = names.get(arguments.size());
      String text = Objects.requireNonNull(values.get(name));
      arguments.add(
          convert(text, type)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "--set %s: '%s' is no %s%s"
                              .formatted(name, text, type.getSimpleName(), choices(type)))));
    }
    constructor.setAccessible(true);
    return () -> constructor.newInstance(arguments.toArray());
  }

  private static String choices(Class<?> type) {
    return type.isEnum() ? "; give one of " + Arrays.toString(type.getEnumConstants()) : "";
  }

  private static Optional<?> convert(String text, Class<?> type) {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(text))
          .findFirst();
    }
    return switch (type.getName()) {
      case "int" -> whole(text).filter(value -> value == value.intValue()).map(Long::intValue);
      case "long" -> whole(text);
      case "double" ->
          Optional.of(text)
              .filter(it -> it.matches("-?\\d+(\\.\\d+)?([eE]-?\\d+)?"))
              .map(Double::valueOf);
      case "boolean" ->
          Optional.of(text).filter(it -> it.matches("true|false")).map(Boolean::valueOf);
      case "java.lang.String" -> Optional.of(text);
      default ->
          throw new BadInputException(
              "--set gives numbers, booleans, strings and enums, but no %s; add a constructor that passes one on"
                  .formatted(type.getSimpleName()));
    };
  }

  private static Optional<Long> whole(String text) {
    boolean negative = text.startsWith("-");
    return Quantities.parseNumber(negative ? text.substring(1) : text).stream()
        .mapToObj(value -> negative ? -value : value)
        .findFirst();
  }

  /** Reflection knows the names only after {@code javac -parameters}; {@code -g} is more usual. */
  private static List<String> parameterNames(Constructor<?> constructor) throws IOException {
    List<String> locals = localNames(constructor);
    int count = constructor.getParameterCount();
    return locals.size() > count
        ? locals.subList(1, count + 1)
        : Arrays.stream(constructor.getParameters()).map(each -> each.getName()).toList();
  }

  /** In the order of their slots, so {@code this} and the parameters come first. */
  private static List<String> localNames(Constructor<?> constructor) throws IOException {
    Class<?> type = constructor.getDeclaringClass();
    String descriptor =
        MethodType.methodType(void.class, constructor.getParameterTypes()).descriptorString();
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      for (MethodInfo method :
          new ClassFile(new DataInputStream(Objects.requireNonNull(in))).getMethods()) {
        if (method.isConstructor()
            && method.getDescriptor().equals(descriptor)
            && method.getCodeAttribute().getAttribute(LocalVariableAttribute.tag)
                instanceof LocalVariableAttribute locals) {
          return IntStream.range(0, locals.tableLength())
              .boxed()
              .sorted(Comparator.comparing(locals::index))
              .map(locals::variableName)
              .toList();
        }
      }
    }
    return List.of();
  }

  @Override
  public String toString() {
    Class<?>[] types = constructor.getParameterTypes();
    return IntStream.range(0, types.length)
        .mapToObj(i -> types[i].getSimpleName() + " " + names.get(i))
        .collect(joining(", ", constructor.getDeclaringClass().getSimpleName() + "(", ")"));
  }
}
