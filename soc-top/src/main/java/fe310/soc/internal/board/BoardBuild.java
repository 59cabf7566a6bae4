package fe310.soc.internal.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.hdl.Design;
import fe310.soc.Fe310;
import fe310.soc.Generator;
import fe310.soc.internal.board.top.BoardTop;
import fe310.tools.internal.board.Board;
import fe310.tools.internal.board.BoardDesign;
import fe310.tools.internal.fpga.JavaNames;
import fe310.tools.internal.fpga.Project;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A chip and its board's top, elaborated: all that {@code generate --board} writes. */
public final class BoardBuild implements BoardDesign {
  private final Target target;
  private final Design<Fe310> chip;
  private final BoardFiles board;
  private final Project project;
  private final Map<String, byte[]> files = new TreeMap<>();

  public BoardBuild(Target target) {
    this.target = target;
    chip = Design.of(() -> new Fe310(target.config()));
    board = new BoardFiles(target, chip.netlist().top());
    Generator.files(chip).forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    List<String> sources =
        files.keySet().stream().filter(name -> name.matches(".*\\.s?v")).toList();
    project = board.project(sources);
    files.putAll(board.files(sources));
  }

  @Override
  public Board board() {
    return target.board();
  }

  @Override
  public Project project() {
    return project;
  }

  @Override
  public Map<String, byte[]> files() {
    return files;
  }

  @Override
  public JavaNames javaNames() {
    return new JavaNames()
        .add("", board.netlist())
        .add(BoardTop.CHIP_INSTANCE + ".", chip.netlist());
  }

  @Override
  public Optional<byte[]> flashImage(byte[] bitstream) {
    return target.flashImage(bitstream);
  }
}
