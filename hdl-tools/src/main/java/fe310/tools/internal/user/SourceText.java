package fe310.tools.internal.user;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What can be told of a Java source without compiling it. */
public final class SourceText {
  private static final Pattern PACKAGE =
      Pattern.compile(
          "(?:\\s++|//[^\\n]*+|/\\*(?s:.*?)\\*/)*+package\\s+([\\p{javaJavaIdentifierPart}.]+)\\s*;");

  private SourceText() {}

  /** Empty for the unnamed package. */
  public static String packageOf(String source) {
    Matcher declaration = PACKAGE.matcher(source);
    return declaration.lookingAt() ? declaration.group(1) : "";
  }
}
