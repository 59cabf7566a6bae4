package fe310.soc;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.Design;
import fe310.rtl.regmap.RegisterBlock;
import fe310.soc.config.PeripheralType;
import fe310.soc.internal.peripheral.DeclaredWires;
import fe310.soc.internal.peripheral.Pad;
import fe310.soc.internal.peripheral.WiredBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The base of a peripheral of your own. Declare its registers as in any {@link RegisterBlock}, and
 * its other ports with the methods here, so that the chip can wire them:
 *
 * <pre>{@code
 * public final class Doorbell extends PeripheralBlock {
 *   public final Bit button = inputPin();
 *   public final Bit irq = interruptLine();
 *
 *   public Doorbell() {
 *     super("Remembers a press");
 *     var status = registers.at(0x0, "status", "What has happened");
 *     irq.set(status.flag(0, "rung", "The button was pressed").writeOneToClear(button));
 *   }
 * }
 * }</pre>
 *
 * <p>Add it to a chip with {@link fe310.soc.config.Peripheral#of(String, Supplier, long)}. A pin
 * goes by the name of its field.
 */
public abstract class PeripheralBlock extends WiredBlock {
  /** A pin that works both ways. */
  public static final class Pin extends Bundle {
    /** The pad's level, three cycles late. It follows {@link #out} while the block drives. */
    public final Bit in = flip(bit());

    public final Bit out = bit();

    /** Drives the pad while 1. */
    public final Bit outputEnable = bit();

    private Pin() {}
  }

  /** The port whose name, less the suffix, is the pin's. */
  private record DeclaredPin(Bit port, String suffix) {}

  private final DeclaredWires wires;

  private final List<DeclaredPin> pins = new ArrayList<>();

  /** Starts a block with 4 KiB of register space; the summary says what it is, in a phrase. */
  protected PeripheralBlock(String summary) {
    this(summary, new DeclaredWires());
  }

  private PeripheralBlock(String summary, DeclaredWires wires) {
    super(summary, wires);
    this.wires = wires;
  }

  /** Builds one such block alone, to check it and to learn its pins and interrupt lines. */
  public static PeripheralType typeOf(Supplier<? extends PeripheralBlock> constructor) {
    Design<? extends PeripheralBlock> design = Design.of(constructor);
    PeripheralBlock block = design.top();
    var signals = new ArrayList<String>();
    for (var pin : block.pins) {
      String port = design.portOf(pin.port()).name();
      signals.add(port.substring(0, port.length() - pin.suffix().length()));
    }
    return new PeripheralType.Custom(constructor, block.wires.interruptLines.size(), signals);
  }

  /** An output to the PLIC: a level, 1 while the block wants attention. */
  protected final Bit interruptLine() {
    return remember(output());
  }

  /** An input from a GPIO pad. It is synchronised already, and so three cycles late. */
  protected final Bit inputPin() {
    return remember(input(), Pad::input);
  }

  /** An output to a GPIO pad. */
  protected final Bit outputPin() {
    return remember(output(), Pad::output);
  }

  /** A GPIO pad that the block both drives and reads. */
  protected final Pin pin() {
    return remember(output(new Pin()));
  }

  private Bit remember(Bit line) {
    wires.interruptLines.add(line);
    return line;
  }

  private Bit remember(Bit port, Function<Bit, Pad> kind) {
    wires.pads.add(kind.apply(port));
    pins.add(new DeclaredPin(port, ""));
    return port;
  }

  private Pin remember(Pin pin) {
    wires.pads.add(new Pad(pin.out, pin.outputEnable, Bit.TRUE, pin.in));
    pins.add(new DeclaredPin(pin.in, "_in"));
    return pin;
  }
}
