package fe310.hdl.netlist;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A port, wire or register.
 *
 * @param named whether the name comes from Java (a variable, a field or {@code named}), as opposed
 *     to being made up from the net's use
 * @param bundle the outermost bundle or vector that the net belongs to, if any
 * @param register present if the net is a bank of flip-flops
 * @param crossing if the net may carry values between clock domains, the reason that this is safe
 * @param comment what the design says of the net; may be empty
 * @param mayBeUnused whether any bits that nothing reads are unread on purpose
 */
public record Net(
    String name,
    int width,
    Kind kind,
    boolean signed,
    boolean named,
    SourceLine source,
    @Nullable Group bundle,
    @Nullable Register register,
    @Nullable String crossing,
    Map<String, String> attributes,
    String comment,
    boolean mayBeUnused) {
  /** A net with no comment, all of which is meant to be read. */
  public Net(
      String name,
      int width,
      Kind kind,
      boolean signed,
      boolean named,
      SourceLine source,
      @Nullable Group bundle,
      @Nullable Register register,
      @Nullable String crossing,
      Map<String, String> attributes) {
    this(
        name,
        width,
        kind,
        signed,
        named,
        source,
        bundle,
        register,
        crossing,
        attributes,
        "",
        false);
  }

  /** How a net is declared. */
  public enum Kind {
    INPUT,
    OUTPUT,
    INOUT,
    WIRE,
    REGISTER
  }

  /** A bundle's name and the simple name of its Java class. */
  public record Group(String name, String type) {}

  /** A register's clock, and its values on reset and on configuration of an FPGA. */
  public record Register(
      Clocking clocking, Expr.@Nullable Const resetValue, Expr.@Nullable Const powerOnValue) {}

  /** A wire with no properties but a name and a width. */
  public static Net wire(String name, int width, SourceLine source) {
    return new Net(name, width, Kind.WIRE, false, false, source, null, null, null, Map.of());
  }

  public boolean isPort() {
    return kind != Kind.WIRE && kind != Kind.REGISTER;
  }

  /** The whole net as a value. */
  public Expr.Ref ref() {
    return new Expr.Ref(name, width);
  }
}
