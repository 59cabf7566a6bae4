package fe310.soc.internal.fpga;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.soc.BadInputException;
import fe310.soc.internal.board.OpenFlow;
import fe310.soc.internal.board.Part;
import fe310.soc.internal.board.Target;
import fe310.tools.internal.io.OutputFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Takes a chip through Yosys, nextpnr and ecppack. The tools work in a folder of their own, and the
 * user's changes only when they have finished.
 */
public final class Bitstream {
  static final String FLASH_IMAGE = "fpga/flash.bin";

  private static final String MANIFEST = "bitstream";
  private static final String SUMMARY = "fpga/summary.txt";
  private static final List<String> REPORTS =
      List.of(OpenFlow.NETLIST, OpenFlow.TIMING, OpenFlow.YOSYS_LOG, OpenFlow.NEXTPNR_LOG);

  /** Whether timing is met, and what to tell the user. */
  public record Outcome(boolean timingIsMet, String text) {}

  private final Target target;
  private final Consumer<String> log;
  private final Map<String, byte[]> results = new TreeMap<>();

  private Bitstream(Target target, Consumer<String> log) {
    this.target = target;
    this.log = log;
  }

  /**
   * Writes all that {@code generate} does, and the results under {@code fpga/}. If timing fails,
   * those are only the reports.
   *
   * @param seed of the placer
   * @param log takes a line as each tool ends
   * @throws BadInputException if a tool is missing or refuses the design
   */
  public static Outcome build(Target target, int seed, Path folder, Consumer<String> log) {
    Part part = target.board().part();
    if (part.family() != Part.Family.ECP5) {
      throw new BadInputException(
          "the %s needs Vivado, which bitstream does not run; 'fe310 generate --board' writes its script"
              .formatted(target.board().title()));
    }
    OpenFlow.steps(part).forEach(step -> step.tool().path());
    return new Bitstream(target, log).build(seed, folder);
  }

  private Outcome build(int seed, Path folder) {
    var design = new BoardBuild(target);
    // A folder that cannot take the results should not cost minutes to find out about.
    OutputFolder.check(folder, BoardBuild.MANIFEST, design.files().keySet());
    Stream<String> products = Stream.of(OpenFlow.BITSTREAM, FLASH_IMAGE, SUMMARY);
    OutputFolder.check(folder, MANIFEST, Stream.concat(products, REPORTS.stream()).toList());

    Summary summary;
    try (var workspace = new Workspace(design.files(), OpenFlow.FOLDER)) {
      run(workspace, OpenFlow.synthesis());
      run(
          workspace,
          OpenFlow.placeAndRoute(target.board().part()),
          "--timing-allow-fail",
          "--seed",
          seed);
      REPORTS.forEach(report -> results.put(report, workspace.read(report)));
      summary = Summary.read(workspace, design.javaNames());
      if (summary.timing().isMet()) {
        run(workspace, OpenFlow.packing());
        byte[] bitstream = workspace.read(OpenFlow.BITSTREAM);
        results.put(OpenFlow.BITSTREAM, bitstream);
        target.flashImage(bitstream).ifPresent(image -> results.put(FLASH_IMAGE, image));
      }
    }
    results.put(SUMMARY, (target.summary() + "\n\n" + summary).getBytes(UTF_8));
    design.write(folder);
    OutputFolder.write(folder, MANIFEST, results);

    boolean met = summary.timing().isMet();
    String advice =
        met
            ? design.programmingSteps(folder, List.copyOf(results.keySet()))
            : "Timing is not met, so no bitstream was written. Lower --clock-mhz, or try another --seed.\n";
    return new Outcome(met, summary + "\n" + advice);
  }

  private void run(Workspace workspace, OpenFlow.Step step, Object... moreArguments) {
    long start = System.nanoTime();
    Synthesis.run(
        step.title(),
        step.tool().command(step.arguments(), List.of(moreArguments)).in(workspace.folder()));
    log.accept(
        step.title() + " took " + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s");
  }
}
