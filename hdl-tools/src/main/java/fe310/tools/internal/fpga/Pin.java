package fe310.tools.internal.fpga;

/**
 * One FPGA pin, and one port of a board's top module.
 *
 * @param inverted whether the pin's level is the opposite of the signal's
 */
public record Pin(String name, String ball, Pull pull, boolean inverted) {
  /** The FPGA's resistor on the pin. */
  public enum Pull {
    NONE,
    UP,
    DOWN
  }

  /** The prefix keeps any name clear of Verilog's keywords and the top module's own signals. */
  public String port() {
    return "pin_" + name;
  }
}
