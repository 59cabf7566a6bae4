package fe310.hdl;

import java.util.Objects;
import java.util.function.Supplier;

/**
 * A module whose hardware is a component written in SpinalHDL. Declare its ports and nothing else,
 * under the component's names less {@code io_}. They are checked against it for name, direction,
 * width and type. An output may be left out, and the clock and reset come from the current domain.
 *
 * <p>To the checks of loops and clock crossings it is a {@link BlackBox}.
 */
public abstract class SpinalComponent extends Module {
  /**
   * Takes the code that constructs a {@code spinal.core.Component}. SpinalHDL runs it on a thread
   * of its own, and a second time if it fails.
   */
  @SuppressWarnings("this-escape") // It is used only when the module is complete.
  protected SpinalComponent(Supplier<?> component) {
    Objects.requireNonNull(component);
    atEnd(
        () -> {
          Elaboration.current().onBehalfOf = builder.source;
          SpinalBox.fill(builder, component);
          Elaboration.current().onBehalfOf = null;
        });
  }
}
