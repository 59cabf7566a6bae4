package fe310.soc.internal.peripheral;

import fe310.rtl.regmap.BlockDescription;
import fe310.soc.config.Pins;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a block appears in the device tree, as Linux's bindings want it.
 *
 * @param properties whole source lines, apart from the addresses and the interrupts
 * @param obstacle why Linux's driver cannot run this block; empty if it can, or has none
 */
public record Binding(
    String nodeName, List<String> compatible, List<String> properties, String obstacle) {
  static final String CLOCK = "clocks = <&hfclk>";

  /** What Linux's drivers take for granted. */
  private static final int FIFO_DEPTH = 8;

  /** What a binding may depend on, beside the parameters. */
  public record Instance(BlockDescription block, Pins pins, boolean hasInterrupt) {}

  public static Binding of(String nodeName, List<String> compatible, List<String> properties) {
    return new Binding(nodeName, compatible, properties, "");
  }

  /** The bindings name no FE310, so a block is given as the FU540's, with the same registers. */
  public static Binding ofFu540(String nodeName, String block, String... properties) {
    return of(
        nodeName,
        List.of("sifive,fu540-c000-" + block, "sifive," + block + "0"),
        Stream.concat(Stream.of(CLOCK), Stream.of(properties)).toList());
  }

  Binding needs(boolean condition, String what) {
    return condition ? this : new Binding(nodeName, compatible, properties, what);
  }

  Binding needsDeepFifos(int depth) {
    return needs(depth >= FIFO_DEPTH, "FIFOs of " + FIFO_DEPTH);
  }

  Binding needsInterrupt(Instance instance) {
    return needs(instance.hasInterrupt(), "an interrupt");
  }
}
