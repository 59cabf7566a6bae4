package fe310.hdl.lib;

import fe310.hdl.DesignException;
import fe310.hdl.Hdl;
import fe310.hdl.netlist.SourceLine;
import java.util.Objects;
import java.util.Set;

/** Refuses a wrong use of the library at the line of the code that uses it. */
final class Misuse {
  private static final Set<String> OURS =
      Set.of(Misuse.class.getPackageName(), Hdl.class.getPackageName());

  private Misuse() {}

  static void require(boolean holds, String problem, String fix) {
    if (!holds) {
      throw new DesignException(line(), problem, fix);
    }
  }

  static SourceLine line() {
    StackWalker.StackFrame frame =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(frames -> frames.filter(each -> isUsers(each.getDeclaringClass())).findFirst())
            .orElseThrow();
    return new SourceLine(
        frame.getDeclaringClass().getPackageName().replace('.', '/'),
        Objects.requireNonNullElse(frame.getFileName(), "unknown"),
        Math.max(0, frame.getLineNumber()));
  }

  private static boolean isUsers(Class<?> type) {
    return type.getClassLoader() != null && !OURS.contains(type.getPackageName());
  }
}
