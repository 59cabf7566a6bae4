package fe310.hdl;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a design says about a signal, apart from its value. */
final class Notes {
  final Map<String, String> attributes = new TreeMap<>();
  @Nullable String crossing;
  String comment = "";
  boolean mayBeUnused;

  /** Whether they must be written beside a declaration. */
  boolean needWire() {
    return crossing != null || !attributes.isEmpty() || !comment.isEmpty();
  }

  Notes forParent() {
    var notes = new Notes();
    notes.attributes.putAll(attributes);
    notes.crossing = crossing;
    notes.mayBeUnused = mayBeUnused;
    return notes;
  }
}
