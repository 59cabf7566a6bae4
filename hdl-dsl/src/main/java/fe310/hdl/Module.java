package fe310.hdl;

import java.util.Objects;

/**
 * A piece of hardware with ports: one Verilog module. The constructor describes it, and public
 * final fields hold its ports.
 *
 * <pre>{@code
 * public final class Blinker extends Module {
 *   public final Bit enable = input();
 *   public final Bit led = output();
 *
 *   public Blinker(int period) {
 *     var count = reg(bitsFor(period - 1)).init(0);
 *     when(enable, () -> count.set(mux(count.eq(period - 1), 0, count.add(1))));
 *     led.set(count.msb());
 *   }
 * }
 * }</pre>
 *
 * <p>Make one with {@code child(new Blinker(10))} inside another, or with {@link Design#of}.
 */
@SuppressWarnings("JavaLangClash") // An explicit import wins over java.lang.Module.
public abstract class Module extends Hdl {
  final ModuleBuilder builder;

  @SuppressWarnings("this-escape") // The builder only keeps the reference until the end.
  protected Module() {
    builder = ModuleBuilder.open(this);
  }

  /** Says in a sentence what the module does, for the head of its Verilog file and for reports. */
  protected final void describe(String purpose) {
    builder.requireOpen("describe");
    builder.description = Objects.requireNonNull(purpose);
  }

  /**
   * Names the Verilog module, which otherwise takes the class's name. Where one name is wanted for
   * different hardware, each gets the name of its first instance as a suffix.
   */
  protected final void moduleName(String name) {
    builder.requireOpen("moduleName");
    builder.moduleName = Labels.identifier(name);
  }
}
