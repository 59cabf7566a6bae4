package fe310.tools.internal.structure;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fe310.soc.BadInputException;
import fe310.tools.internal.io.UserFile;
import java.nio.file.Path;

/** Writes and reads {@code netlist.json}. Empty strings, lists and maps are left out of it. */
public final class StructureJson {
  public static final String FILE_NAME = "netlist.json";

  private static final int MAX_FILE_BYTES = 128 << 20;

  private StructureJson() {}

  public static String write(Structure structure) {
    return JsonText.of(structure);
  }

  public static Structure read(Path file) {
    return parse(UserFile.readText(file, MAX_FILE_BYTES), file.toString());
  }

  static Structure parse(String text, String file) {
    try {
      ObjectMapper mapper = newMapper();
      JsonNode tree = mapper.readTree(text);
      if (!tree.path("format").asText().equals(Structure.FORMAT)) {
        throw new BadInputException(file + " is not a netlist that 'fe310 generate' wrote");
      }
      if (tree.path("version").asInt() != Structure.VERSION) {
        throw new BadInputException(
            "%s has format version %s, and this fe310 reads only %d; generate it again"
                .formatted(file, tree.path("version").asText("none"), Structure.VERSION));
      }
      Structure structure = mapper.treeToValue(tree, Structure.class);
      requireEveryModule(structure, file);
      return structure;
    } catch (JacksonException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
      throw new BadInputException(
          file + (line > 0 ? ":" + line : "") + " is damaged; generate it again", e);
    }
  }

  private static void requireEveryModule(Structure structure, String file) {
    var modules = structure.modulesByName();
    boolean whole =
        structure.hierarchy().stream().allMatch(place -> modules.containsKey(place.module()));
    if (!whole || structure.hierarchy().isEmpty()) {
      throw new BadInputException(file + " is damaged: modules are missing; generate it again");
    }
  }

  private static ObjectMapper newMapper() {
    return new ObjectMapper()
        .setDefaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY, Nulls.FAIL))
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        // Later releases may add members without a new version.
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  }
}
