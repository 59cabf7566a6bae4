package fe310.hdl;

import fe310.hdl.netlist.SourceLine;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Verilog files that a design's black boxes bring, of which no two may claim one name. */
final class BoxFiles {
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("//.*|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");
  private static final Pattern MODULE = Pattern.compile("\\b(?:macro)?module\\s+(\\w+)");

  private record File(String text, SourceLine source) {}

  private final Map<String, File> files = new HashMap<>();

  /** The file that defines each module. */
  private final Map<String, String> definitions = new HashMap<>();

  void add(String fileName, String text) {
    File earlier = files.putIfAbsent(fileName, new File(text, Caller.line()));
    if (earlier == null) {
      noteModules(fileName, text);
    } else if (!earlier.text.equals(text)) {
      throw Mistakes.here(
          "the file " + fileName + " is given another text than at " + earlier.source,
          "give each text a file name and a module name of its own, or make the difference a parameter");
    }
  }

  private void noteModules(String fileName, String text) {
    String code = COMMENT_OR_STRING.matcher(text).replaceAll(" ");
    for (Matcher module = MODULE.matcher(code); module.find(); ) {
      String other = definitions.putIfAbsent(module.group(1), fileName);
      // Under `ifdef or `ifndef, only one of two definitions need be compiled.
      if (other != null && !other.equals(fileName) && !code.contains("`if")) {
        throw Mistakes.here(
            "the module " + module.group(1) + " is defined in both " + other + " and " + fileName,
            "rename one, or make the difference a parameter");
      }
    }
  }

  /**
   * The names that a generated module cannot have, as it or its file would replace one of these.
   */
  Set<String> takenNames() {
    Set<String> names = new HashSet<>(definitions.keySet());
    files.keySet().stream()
        .filter(name -> name.endsWith(".v"))
        .forEach(name -> names.add(name.substring(0, name.length() - ".v".length())));
    return names;
  }
}
