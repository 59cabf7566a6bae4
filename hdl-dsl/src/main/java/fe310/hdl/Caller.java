package fe310.hdl;

import fe310.hdl.internal.names.CallSite;
import fe310.hdl.netlist.SourceLine;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The user's code that called into the language.
 *
 * @param variable the variable or field that the call's result ends up in
 * @param dropped the method called, if the caller throws away the signal or domain that it returns
 */
record Caller(SourceLine source, @Nullable String variable, @Nullable String dropped) {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
  private static final SourceLine UNKNOWN = new SourceLine("", "unknown", 0);
  private static final String LANGUAGE = Caller.class.getPackageName();

  static Caller at(SourceLine source) {
    return new Caller(source, null, null);
  }

  static Caller find() {
    return find(frame -> false, true);
  }

  static SourceLine line() {
    return find(frame -> false, false).source;
  }

  /** The caller of the constructors that are running for an object of this type. */
  static Caller ofConstructor(Class<?> base) {
    return find(
        frame -> isConstructor(frame) && base.isAssignableFrom(frame.getDeclaringClass()), true);
  }

  static SourceLine instantiation(Class<?> type) {
    return find(
            frame -> isConstructor(frame) && frame.getDeclaringClass().isAssignableFrom(type),
            false)
        .source;
  }

  static boolean isConstructing(Class<?> type) {
    return STACK.walk(
        frames ->
            frames.anyMatch(
                frame -> isConstructor(frame) && frame.getDeclaringClass().equals(type)));
  }

  /** The first line of a module's own class, whichever base classes are being constructed. */
  static SourceLine declaration(Class<?> type) {
    return find(frame -> !frame.getDeclaringClass().equals(type), false).source;
  }

  private static Caller find(Predicate<StackFrame> skipped, boolean withVariable) {
    Elaboration elaboration = Elaboration.running();
    if (elaboration != null && elaboration.onBehalfOf != null) {
      return at(elaboration.onBehalfOf);
    }
    return STACK.walk(stream -> read(stream.iterator(), skipped, withVariable));
  }

  /**
   * A helper that returns the signal passes the naming on to its own caller. A helper from another
   * package than the module's is a library, so the line that called it is the one to report.
   */
  private static Caller read(
      Iterator<StackFrame> frames, Predicate<StackFrame> skipped, boolean withVariable) {
    ModuleBuilder module = ModuleBuilder.currentOrNull();
    SourceLine source = null;
    String variable = null;
    String dropped = null;
    boolean naming = withVariable;
    boolean inLibrary = true;
    while (frames.hasNext() && (naming || inLibrary)) {
      StackFrame frame = frames.next();
      Class<?> type = frame.getDeclaringClass();
      if (type.getPackageName().equals(LANGUAGE)) {
        // What runs at the end of a module has only the parent's code further up.
        inLibrary &= source == null || !frame.getMethodName().equals("close");
      } else if (type.getClassLoader() == null) {
        naming &= source == null;
      } else if (source != null || !skipped.test(frame)) {
        boolean inModule = Module.class.isAssignableFrom(type);
        CallSite site = CallSite.of(frame, inModule, Data.class);
        site.identityTests().forEach(Caller::warnOfIdentityTest);
        dropped = source == null ? site.dropped() : dropped;
        boolean own =
            module == null
                || type.getPackageName().equals(module.module.getClass().getPackageName());
        source = source == null || (inLibrary && own) ? site.source() : source;
        inLibrary &= !own && !inModule;
        variable = naming && site.variable() != null ? site.variable() : variable;
        naming &= site.returned();
      }
    }
    return new Caller(source == null ? UNKNOWN : source, variable, dropped);
  }

  private static void warnOfIdentityTest(SourceLine source) {
    Warnings.at(
        source,
        () -> "== or != compares two signals as Java objects, once, so it makes no hardware",
        "write a.eq(b) or a.ne(b); Objects.equals compares the objects without this warning");
  }

  /** Whether the user's own code, as opposed to a collection or a record, is calling equals. */
  static boolean isComparing() {
    return STACK.walk(
        frames ->
            frames
                .dropWhile(frame -> frame.getDeclaringClass().equals(Caller.class))
                .skip(1)
                .findFirst()
                .filter(frame -> frame.getDeclaringClass().getClassLoader() != null)
                .filter(frame -> !frame.getDeclaringClass().getPackageName().equals(LANGUAGE))
                .filter(frame -> !frame.getMethodName().equals("equals"))
                .isPresent());
  }

  private static boolean isConstructor(StackFrame frame) {
    return frame.getMethodName().equals("<init>");
  }
}
