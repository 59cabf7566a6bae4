package fe310.hdl;

import fe310.hdl.internal.lowering.ModuleLibrary;
import fe310.hdl.netlist.SourceLine;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one {@link Design#of}, reachable from the thread that runs its constructors. */
final class Elaboration {
  private static final ThreadLocal<@Nullable Elaboration> RUNNING = new ThreadLocal<>();

  final BoxFiles boxFiles = new BoxFiles();
  final ModuleLibrary library = new ModuleLibrary();
  final Warnings warnings = new Warnings();

  private int time;

  /** The innermost module under construction. */
  @Nullable ModuleBuilder open;

  /** While the language makes hardware that no call of the user's asks for, the line to cite. */
  @Nullable SourceLine onBehalfOf;

  static @Nullable Elaboration running() {
    return RUNNING.get();
  }

  static Elaboration current() {
    return Objects.requireNonNull(RUNNING.get());
  }

  /** A number that rises with each call, to tell which of two things was said first. */
  int tick() {
    return ++time;
  }

  <T extends Module> T run(Supplier<T> constructor) {
    Elaboration outer = RUNNING.get();
    RUNNING.set(this);
    try {
      T top = constructor.get();
      ModuleBuilder.close(top.builder);
      return top;
    } catch (NullPointerException e) {
      throw Mistakes.nullArgument(e);
    } finally {
      RUNNING.set(outer);
    }
  }
}
