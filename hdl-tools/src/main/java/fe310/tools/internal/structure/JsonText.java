package fe310.tools.internal.structure;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes records, maps, collections and plain values as JSON, leaving out a record's empty members.
 * Jackson's mapper could too, but starting it would add a tenth to the time of {@code generate}.
 */
public final class JsonText {
  private final JsonGenerator json;
  private final Map<Class<?>, RecordComponent[]> members = new HashMap<>();

  private JsonText(JsonGenerator json) {
    this.json = json;
  }

  public static String of(Object value) {
    var text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new JsonText(json.setPrettyPrinter(new LineAnObject())).write(value);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot write a " + value.getClass() + " as JSON", e);
    }
    return text + "\n";
  }

  private void write(Object value) throws IOException, ReflectiveOperationException {
    if (value instanceof Record) {
      json.writeStartObject();
      for (var member : members.computeIfAbsent(value.getClass(), Class::getRecordComponents)) {
        Object content = member.getAccessor().invoke(value);
        if (!isEmpty(content)) {
          json.writeFieldName(member.getName());
          write(content);
        }
      }
      json.writeEndObject();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (var entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  private static boolean isEmpty(Object value) {
    return value.equals("")
        || (value instanceof Collection<?> items && items.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty());
  }

  /** Starts a line for each object in a list, so that the file can be searched and compared. */
  private static final class LineAnObject extends MinimalPrettyPrinter {
    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      boolean inList = json.getOutputContext().getParent().inArray();
      json.writeRaw(inList ? "\n{" : "{");
    }
  }
}
