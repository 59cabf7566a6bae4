package fe310.soc.internal.peripheral;

import fe310.rtl.regmap.RegisterBlock;
import java.util.List;

/** A block that says what the chip must wire, and leaves its subclasses no member for that. */
public abstract class WiredBlock extends RegisterBlock {
  private final DeclaredWires declared;

  protected WiredBlock(long size, String summary, Answerer answerer, DeclaredWires declared) {
    super(size, summary, answerer);
    this.declared = declared;
  }

  final PeripheralPorts peripheralPorts() {
    return new PeripheralPorts(
        this, List.copyOf(declared.interruptLines), List.copyOf(declared.pads));
  }
}
