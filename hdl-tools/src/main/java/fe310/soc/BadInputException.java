package fe310.soc;

/**
 * A fault in what the user gave us, or a missing tool. The message names the file, key or tool and
 * the fix; the command line prints it alone and exits with 2.
 */
public final class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
