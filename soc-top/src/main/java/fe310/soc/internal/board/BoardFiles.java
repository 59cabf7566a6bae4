package fe310.soc.internal.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.hdl.Design;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Netlist;
import fe310.soc.internal.board.Wire.Kind;
import fe310.soc.internal.board.top.BoardTop;
import fe310.tools.internal.Templates;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The {@code board} folder: the top module, its constraints, a build script and the firmware. */
public final class BoardFiles {
  public static final String FIRMWARE = "board/firmware.bin";

  /** Debug probes are slower than this, unless they are told otherwise. */
  private static final long JTAG_HZ = 10_000_000;

  private final Target target;
  private final Design<BoardTop> design;

  public BoardFiles(Target target, ModuleDef chip) {
    this.target = target;
    design = Design.of(() -> new BoardTop(target.board(), target.pll(), chip));
  }

  /** The board's own modules; the chip is a black box in it. */
  public Netlist netlist() {
    return design.netlist();
  }

  /**
   * The files, by their paths in the output folder.
   *
   * @param chipSources the paths of the chip's Verilog files in that folder
   */
  public Map<String, byte[]> files(Collection<String> chipSources) {
    var files = new TreeMap<String, byte[]>();
    design.verilog().forEach((name, text) -> files.put("board/" + name, text.getBytes(UTF_8)));
    var sources = new ArrayList<>(chipSources);
    sources.addAll(files.keySet());

    Map<String, Object> variables = variables(sources);
    for (String name : templates()) {
      String text = Templates.render("fe310/soc/board/" + name + ".peb", variables);
      files.put("board/" + name, text.getBytes(UTF_8));
    }
    target.firmwareImage().ifPresent(image -> files.put(FIRMWARE, image));
    return files;
  }

  private List<String> templates() {
    return switch (target.board().part().family()) {
      case ECP5 -> List.of("fe310.lpf", "synth.ys", "build.sh");
      case ARTIX7 -> List.of("fe310.xdc", "build.tcl");
    };
  }

  private Map<String, Object> variables(List<String> sources) {
    Board board = target.board();
    Map<String, Object> variables = new HashMap<>();
    variables.put("summary", target.summary());
    variables.put("part", board.part());
    variables.put("top", BoardTop.NAME);
    variables.put("sources", sources);
    variables.put("pins", board.pins());
    variables.put("flashPins", pinsOf(Kind.FLASH_CS, Kind.FLASH_SCK, Kind.FLASH_DQ));
    variables.put("hasFlash", board.flash().isPresent());
    variables.put("firmwareOffset", target.firmwareOffset());
    variables.put("oscillator", ClockPin.of(pinsOf(Kind.OSCILLATOR).get(0), board.oscillatorHz()));
    List<Pin> jtagClock = target.config().hasDebug() ? pinsOf(Kind.JTAG_TCK) : List.of();
    variables.put("jtagClocks", jtagClock.stream().map(pin -> ClockPin.of(pin, JTAG_HZ)).toList());
    variables.put("corePeriod", Pll.nanoseconds(target.pll().outputHz()).toPlainString());
    variables.put("slowPeriod", Pll.nanoseconds(BoardTop.SLOW_CLOCK_HZ).toPlainString());
    variables.put("slowMegahertz", Pll.megahertz(BoardTop.SLOW_CLOCK_HZ));
    if (board.part().family() == Part.Family.ECP5) {
      variables.put("steps", OpenFlow.steps(board.part()));
    }
    return variables;
  }

  private List<Pin> pinsOf(Kind... kinds) {
    return target.board().pins().stream()
        .filter(pin -> Stream.of(kinds).anyMatch(pin.wire()::is))
        .toList();
  }

  /** A clock that enters by a pin, as the templates need it. */
  public record ClockPin(String port, String megahertz, String period) {
    static ClockPin of(Pin pin, long hertz) {
      return new ClockPin(pin.port(), Pll.megahertz(hertz), Pll.nanoseconds(hertz).toPlainString());
    }
  }
}
