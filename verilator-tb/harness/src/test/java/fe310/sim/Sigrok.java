package fe310.sim;

import fe310.soc.internal.toolchain.ChipTools;
import java.nio.file.Path;
import java.util.List;

/** sigrok's protocol decoders, as a second opinion on the pins. */
final class Sigrok {
  private Sigrok() {}

  static List<String> decode(Path vcd, String decoder, String annotation) {
    return ChipTools.SIGROK
        .command("-I", "vcd:downsample=10", "-i", vcd, "-P", decoder, "-A", annotation)
        .runOrFail()
        .output()
        .lines()
        .map(line -> line.substring(line.indexOf(": ") + 2))
        .toList();
  }
}
