package fe310.hdl.internal.draft;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a design says about a signal, apart from its value. */
public final class Notes {
  public final Map<String, String> attributes = new TreeMap<>();
  public @Nullable String crossing;
  public String comment = "";
  public boolean mayBeUnused;
  public boolean isProbed;

  /** Whether the signal must keep a declaration for them. */
  public boolean needWire() {
    return crossing != null || !attributes.isEmpty() || !comment.isEmpty() || isProbed;
  }

  public Notes forParent() {
    var notes = new Notes();
    notes.attributes.putAll(attributes);
    notes.crossing = crossing;
    notes.mayBeUnused = mayBeUnused;
    return notes;
  }
}
