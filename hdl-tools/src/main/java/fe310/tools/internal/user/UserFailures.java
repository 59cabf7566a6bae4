package fe310.tools.internal.user;

import fe310.hdl.DesignException;
import fe310.soc.BadInputException;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** Puts what a user's code throws into a message with the user's line, and no stack trace. */
public final class UserFailures {
  private UserFailures() {}

  /** The message for a mistake in a design, or for a failure below code that we loaded. */
  public static Optional<String> blame(Throwable failure) {
    return describe(unwrap(failure), UserFailures::isLoaded);
  }

  /** For a failure in running a class, which may also have come from our own class path. */
  static BadInputException explain(Throwable failure, Class<?> type) {
    Throwable cause = unwrap(failure);
    String outermost = type.getName().replaceFirst("\\$.*", "");
    String message =
        describe(cause, frame -> isLoaded(frame) || frame.getClassName().startsWith(outermost))
            .orElseGet(
                () ->
                    (cause instanceof BadInputException ? "" : type.getName() + ": ")
                        + words(cause));
    // With no frames, it is not given a line again further up.
    var explained = new BadInputException(message, cause);
    explained.setStackTrace(new StackTraceElement[0]);
    return explained;
  }

  private static boolean isLoaded(StackTraceElement frame) {
    return UserLoader.NAME.equals(frame.getClassLoaderName());
  }

  private static Throwable unwrap(Throwable failure) {
    boolean wraps =
        failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError;
    Throwable cause = failure.getCause();
    return wraps && cause != null ? unwrap(cause) : failure;
  }

  private static Optional<String> describe(
      Throwable failure, Predicate<StackTraceElement> isUsers) {
    if (failure instanceof DesignException) {
      return Optional.of(String.valueOf(failure.getMessage()));
    }
    return Arrays.stream(failure.getStackTrace())
        .filter(isUsers)
        .findFirst()
        .map(frame -> place(frame) + ": " + words(failure));
  }

  private static String place(StackTraceElement frame) {
    return frame.getFileName() == null || frame.getLineNumber() < 0
        ? frame.getClassName()
        : frame.getFileName() + ":" + frame.getLineNumber();
  }

  private static String words(Throwable failure) {
    String message = failure.getMessage();
    if (failure instanceof BadInputException) {
      return String.valueOf(message);
    }
    if (failure instanceof NoClassDefFoundError && message != null) {
      return "the class " + message.replace('/', '.') + " is missing; add it to --classpath";
    }
    return failure.getClass().getSimpleName() + (message == null ? "" : ": " + message);
  }
}
