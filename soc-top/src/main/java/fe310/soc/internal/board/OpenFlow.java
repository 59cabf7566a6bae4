package fe310.soc.internal.board;

import fe310.tools.internal.process.Tool;
import java.util.List;

/**
 * The commands that build an ECP5 bitstream, which {@code bitstream} runs and {@code build.sh}
 * lists. They run in the output folder: the WebAssembly tools see only relative paths faithfully.
 */
public final class OpenFlow {
  public static final String FOLDER = "fpga";
  public static final String NETLIST = "fpga/synth.json";
  public static final String TIMING = "fpga/timing.json";
  public static final String YOSYS_LOG = "fpga/yosys.log";
  public static final String NEXTPNR_LOG = "fpga/nextpnr.log";
  public static final String BITSTREAM = "fpga/fe310.bit";

  private OpenFlow() {}

  /**
   * One run of a tool.
   *
   * @param variable the environment variable that names the tool to {@code build.sh}
   * @param options words that need no quoting, separated by spaces
   */
  public record Step(String title, Tool tool, String variable, String executable, String options) {
    public List<String> arguments() {
      return List.of(options.split(" ", -1));
    }
  }

  public static Step synthesis() {
    return new Step(
        "Synthesising", Tool.YOSYS, "YOSYS", "yosys", "-l " + YOSYS_LOG + " -s board/synth.ys");
  }

  /** The placer weighs timing at three times its default, against wire length. */
  public static Step placeAndRoute(Part part) {
    String options =
        ("--%s --package %s --speed %d --json %s --lpf board/fe310.lpf"
                + " --placer-heap-timingweight 30"
                + " --textcfg fpga/fe310.config --report %s --log %s")
            .formatted(
                part.device(), part.packaging(), part.speedGrade(), NETLIST, TIMING, NEXTPNR_LOG);
    return new Step("Placing and routing", Tool.NEXTPNR_ECP5, "NEXTPNR", "nextpnr-ecp5", options);
  }

  public static Step packing() {
    String options = "--compress fpga/fe310.config " + BITSTREAM;
    return new Step("Packing", Tool.ECPPACK, "ECPPACK", "ecppack", options);
  }

  public static List<Step> steps(Part part) {
    return List.of(synthesis(), placeAndRoute(part), packing());
  }
}
