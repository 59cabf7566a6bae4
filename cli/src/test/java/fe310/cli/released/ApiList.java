package fe310.cli.released;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Lists what published classes promise: each class's name, then an indented line for each promise.
 * It needs only the JDK, so that it runs as a source file beside any release's jars.
 */
public final class ApiList {
  static final String EXTENDABLE = "can be extended";
  static final String INDENT = "  ";

  private ApiList() {}

  /** Prints the list for some jars, which must be on the class path. */
  public static void main(String[] jars) throws IOException, ClassNotFoundException {
    var names = new TreeSet<String>();
    for (String path : jars) {
      try (var jar = new JarFile(path)) {
        jar.stream()
            .map(JarEntry::getName)
            .filter(entry -> entry.startsWith("fe310/") && entry.endsWith(".class"))
            .forEach(entry -> names.add(entry.replaceFirst("\\.class$", "").replace('/', '.')));
      }
    }
    for (String name : names) {
      Class<?> type = Class.forName(name, false, ApiList.class.getClassLoader());
      if (isPublished(type)) {
        System.out.print(entry(type));
      }
    }
  }

  /** Leaves out what the class inherits from published ones, but for what users must implement. */
  static String entry(Class<?> type) {
    Predicate<Member> listed =
        member ->
            member.getDeclaringClass().equals(type)
                || !isPublished(member.getDeclaringClass())
                || Modifier.isAbstract(member.getModifiers());
    return promises(type, listed).stream()
        .map(promise -> INDENT + promise + "\n")
        .collect(joining("", type.getName() + "\n", ""));
  }

  static boolean isPublished(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers())
        && !type.isSynthetic()
        && !type.getName().contains(".internal.")
        && (outer == null || isPublished(outer));
  }

  static SortedSet<String> promises(Class<?> type, Predicate<Member> listed) {
    var promises = new TreeSet<String>();
    promises.add(access(type.getModifiers()) + kind(type) + variables(type.getTypeParameters()));
    if (isExtendable(type)) {
      promises.add(EXTENDABLE);
    }
    if (!Modifier.isAbstract(type.getModifiers()) && type.getConstructors().length > 0) {
      promises.add("can be instantiated");
    }
    for (Class<?> ancestor : lineage(type)) {
      Stream.concat(
              Stream.ofNullable(ancestor.getGenericSuperclass()),
              Stream.of(ancestor.getGenericInterfaces()))
          .filter(parent -> isPromised(raw(parent)))
          .forEach(parent -> promises.add("is a " + name(parent)));
    }
    members(type).stream().filter(listed).forEach(member -> promises.add(line(type, member)));
    return promises;
  }

  private static boolean isPromised(Class<?> parent) {
    // What Object, Enum and Record bring differs between JDKs, and the kind implies it.
    return isPublished(parent)
        && !Set.<Class<?>>of(Object.class, Enum.class, Record.class).contains(parent);
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return type.isAnnotation() ? "annotation" : "interface";
    }
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "enum" : "record";
    }
    boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    return inner ? "inner class" : "class";
  }

  private static boolean isExtendable(Class<?> type) {
    boolean canConstruct =
        Stream.of(type.getDeclaredConstructors()).anyMatch(one -> isVisible(one.getModifiers()));
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface() || canConstruct);
  }

  /** The type and its supertypes, but for those that {@link #isPromised} says the kind implies. */
  private static Set<Class<?>> lineage(Class<?> type) {
    var lineage = new LinkedHashSet<Class<?>>();
    lineage.add(type);
    if (type.getSuperclass() != null && !type.isEnum() && !type.isRecord()) {
      lineage.addAll(lineage(type.getSuperclass()));
    }
    Stream.of(type.getInterfaces()).forEach(parent -> lineage.addAll(lineage(parent)));
    return lineage;
  }

  /** The members that a user can reach through a type, less those that it overrides or hides. */
  private static List<Member> members(Class<?> type) {
    Map<Object, Member> members = new LinkedHashMap<>();
    Stream.of(type.getDeclaredConstructors()).forEach(one -> members.put(one, one));
    for (Class<?> ancestor : lineage(type)) {
      for (Field field : ancestor.getDeclaredFields()) {
        members.putIfAbsent(field.getName(), field);
      }
      for (Method method : ancestor.getDeclaredMethods()) {
        // A bridge hides the method that it implements, unless it only makes that one public.
        members.merge(
            List.of(method.getName(), List.of(method.getParameterTypes())),
            method,
            ApiList::nearer);
      }
    }
    return members.values().stream()
        .filter(member -> !member.isSynthetic() && isReachable(type, member))
        .toList();
  }

  private static Member nearer(Member first, Member second) {
    Class<?> owner = second.getDeclaringClass();
    if (first.isSynthetic()) {
      boolean republished = !isPublished(owner) && !Modifier.isAbstract(second.getModifiers());
      return owner.equals(first.getDeclaringClass()) || republished ? second : first;
    }
    boolean refines =
        first.getDeclaringClass().isInterface()
            && !second.isSynthetic()
            && first.getDeclaringClass().isAssignableFrom(owner);
    return refines ? second : first;
  }

  /** An abstract method that users cannot see still stops their subclasses from compiling. */
  private static boolean isReachable(Class<?> type, Member member) {
    return isVisible(member.getModifiers())
        || (Modifier.isAbstract(member.getModifiers()) && isExtendable(type));
  }

  private static String line(Class<?> type, Member member) {
    int modifiers = member.getModifiers();
    String start = access(modifiers) + (Modifier.isStatic(modifiers) ? "static " : "");
    if (member instanceof Field field) {
      String change = Modifier.isFinal(modifiers) ? "" : "assignable ";
      return start + change + name(field.getGenericType()) + " " + field.getName();
    }
    if (member instanceof Constructor<?> constructor) {
      return start + signature(constructor, "new");
    }
    Method method = (Method) member;
    if (isExtendable(type) && !Modifier.isStatic(modifiers) && !Modifier.isFinal(modifiers)) {
      start += Modifier.isAbstract(modifiers) ? "abstract " : "overridable ";
    }
    return start + signature(method, name(method.getGenericReturnType()) + " " + method.getName());
  }

  private static String signature(Executable executable, String title) {
    String parameters = names(Stream.of(executable.getGenericParameterTypes()), ", ");
    if (executable.isVarArgs()) {
      parameters = parameters.replaceFirst("\\[]$", "...");
    }
    var checked = new ArrayList<Type>();
    for (Class<?> thrown : executable.getExceptionTypes()) {
      if (!RuntimeException.class.isAssignableFrom(thrown)
          && !Error.class.isAssignableFrom(thrown)) {
        checked.add(thrown);
      }
    }
    String thrown = checked.isEmpty() ? "" : " throws " + names(checked.stream(), ", ");
    return (variables(executable.getTypeParameters()) + " " + title).strip()
        + "("
        + parameters
        + ")"
        + thrown;
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(one -> one + " extends " + names(Stream.of(one.getBounds()), " & "))
            .map(one -> one.replaceFirst(" extends Object$", ""))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Stream<Type> types, String separator) {
    return types.map(ApiList::name).collect(joining(separator));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "");
  }

  private static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String access(int modifiers) {
    if (Modifier.isPublic(modifiers)) {
      return "public ";
    }
    return Modifier.isProtected(modifiers) ? "protected " : "hidden ";
  }
}
