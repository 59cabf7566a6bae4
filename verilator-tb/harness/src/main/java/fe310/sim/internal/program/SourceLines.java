package fe310.sim.internal.program;

import fe310.soc.BadInputException;
import fe310.soc.internal.toolchain.ChipTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Asks addr2line where an ELF's addresses are in its source. */
final class SourceLines {
  private static final int MOST_FRAMES = 4;

  private final byte[] elf;
  private final Map<Integer, String> known = new ConcurrentHashMap<>();

  SourceLines(byte[] elf) {
    this.elf = elf;
  }

  /** Empty if the ELF does not say, or the tool cannot be had; a report is still of use then. */
  String at(int address) {
    return known.computeIfAbsent(address, this::lookUp);
  }

  /** Works on a copy, since the user's file may have been rebuilt since it was loaded. */
  private String lookUp(int address) {
    try {
      Path copy = Files.createTempFile("fe310-", ".elf");
      try {
        Files.write(copy, elf);
        String hex = "0x" + Integer.toHexString(address);
        return frames(
            ChipTools.ADDR2LINE.command("-f", "-i", "-C", "-e", copy, hex).run().output());
      } finally {
        Files.delete(copy);
      }
    } catch (IOException | BadInputException unavailable) {
      return "";
    }
  }

  /** The answer has two lines, function and place, for each level of inlining. */
  private static String frames(String answer) {
    List<String> lines = answer.lines().limit(2 * MOST_FRAMES).toList();
    List<String> frames = new ArrayList<>();
    for (int i = 0; i + 1 < lines.size(); i += 2) {
      String place = lines.get(i + 1).replaceFirst(" \\(discriminator \\d+\\)$", "");
      if (place.matches("(?!\\?\\?).*:[1-9]\\d*")) {
        frames.add(lines.get(i).equals("??") ? place : lines.get(i) + " at " + place);
      }
    }
    return String.join(", inlined in ", frames).replaceAll("\\p{Cc}", "?");
  }
}
