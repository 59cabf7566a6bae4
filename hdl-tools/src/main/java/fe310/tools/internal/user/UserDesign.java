package fe310.tools.internal.user;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.soc.BadInputException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

/**
 * A user's module, elaborated.
 *
 * @param sourceRoots where a report may find its Java
 */
public record UserDesign(Design<?> design, List<Path> sourceRoots) {
  private static final String FACTORY = "design";

  /** Whether the class is a module, or has a static {@code design()} that makes one. */
  public static boolean isDesign(UserCode code) {
    return Module.class.isAssignableFrom(code.type()) || factory(code).isPresent();
  }

  /**
   * Elaborates the class.
   *
   * @param assignments {@code NAME=VALUE} for each parameter of one of its constructors
   */
  public static UserDesign of(UserCode code, List<String> assignments) {
    Callable<Module> maker = maker(code, assignments);
    return new UserDesign(code.run(() -> Design.of(() -> make(code, maker))), code.sourceRoots());
  }

  /** Whether the design cannot be made without assignments. */
  public static boolean needsParameters(UserCode code) {
    return factory(code).isEmpty()
        && Arrays.stream(code.run(code.type()::getDeclaredConstructors))
            .allMatch(each -> each.getParameterCount() > 0);
  }

  public String name() {
    return design.netlist().top().name();
  }

  private static Optional<Method> factory(UserCode code) {
    return code.staticMethod(FACTORY)
        .filter(method -> Module.class.isAssignableFrom(method.getReturnType()));
  }

  private static Callable<Module> maker(UserCode code, List<String> assignments) {
    Class<?> type = code.type();
    boolean isModule = Module.class.isAssignableFrom(type);
    if (factory(code).isPresent() && (assignments.isEmpty() || !isModule)) {
      if (!assignments.isEmpty()) {
        throw new BadInputException(
            "--set gives a module's constructor its parameters, and "
                + type.getName()
                + " is none");
      }
      return () -> code.callStatic(FACTORY, Module.class);
    }
    if (!isModule) {
      String hint = code.staticMethod("config").isPresent() ? "; a chip goes with --config" : "";
      throw new BadInputException(
          "%s neither extends fe310.hdl.Module nor has a static design() that returns one%s"
              .formatted(type.getName(), hint));
    }
    if (Modifier.isAbstract(type.getModifiers())) {
      throw new BadInputException(type.getName() + " is abstract; name a class that extends it");
    }
    Callable<?> constructor = code.run(() -> Construction.choose(type, assignments));
    return () -> (Module) constructor.call();
  }

  /** Lets the language see the constructor's own exception, of which it explains some. */
  private static Module make(UserCode code, Callable<Module> maker) {
    try {
      return maker.call();
    } catch (Exception e) {
      throw e.getCause() instanceof NullPointerException missing
          ? missing
          : e instanceof BadInputException known ? known : UserFailures.explain(e, code.type());
    }
  }
}
