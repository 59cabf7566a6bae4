package fe310.soc;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.Design;
import fe310.hdl.DesignException;
import fe310.rtl.core.MemoryRegion.Access;
import fe310.rtl.regmap.RegisterBlock;
import fe310.soc.config.BlockShape;
import fe310.soc.config.PeripheralType;
import fe310.soc.internal.peripheral.BlockPorts;
import fe310.soc.internal.peripheral.DeclaredWires;
import fe310.soc.internal.peripheral.Pad;
import fe310.soc.internal.peripheral.PeripheralPorts;
import fe310.soc.internal.peripheral.WiredBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 *
 * <p>A port declared as {@code output(new TileLink(32))} makes the block a bus master. Any other
 * port becomes a port of the chip, with the block's name in front.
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
  private final Optional<Access> ownAccess;

  private final List<DeclaredPin> pins = new ArrayList<>();

  /** Starts a block with 4 KiB of register space; the summary says what it is, in a phrase. */
  protected PeripheralBlock(String summary) {
    this(summary, PeripheralPorts.REGISTER_BYTES, Optional.empty(), new DeclaredWires());
  }

  /**
   * Starts a memory, a bridge or another slave that has no {@link #registers} and answers {@link
   * #bus} itself. It gets one Get or Put of at most a word at a time, and may take as long as it
   * needs. If it is executable, a read must have no side effect.
   *
   * @param size bytes, a power of two from 32 to 1 GiB
   */
  protected PeripheralBlock(String summary, long size, Access access) {
    this(summary, size, Optional.of(access), new DeclaredWires());
  }

  private PeripheralBlock(
      String summary, long size, Optional<Access> ownAccess, DeclaredWires wires) {
    super(size, summary, ownAccess.isPresent() ? Answerer.SUBCLASS : Answerer.REGISTERS, wires);
    this.ownAccess = ownAccess;
    this.wires = wires;
  }

  /** Builds one such block alone, to check it and to learn its pins, lines and ports. */
  public static PeripheralType typeOf(Supplier<? extends PeripheralBlock> constructor) {
    Design<? extends PeripheralBlock> design = buildAlone(constructor);
    PeripheralBlock block = design.top();
    var signals = new ArrayList<String>();
    for (var pin : block.pins) {
      String port = design.portOf(pin.port()).name();
      signals.add(port.substring(0, port.length() - pin.suffix().length()));
    }
    BlockShape shape = BlockPorts.shapeOf(design, block.ownAccess);
    return new PeripheralType.Custom(
        constructor, block.wires.interruptLines.size(), signals, shape);
  }

  private static Design<? extends PeripheralBlock> buildAlone(
      Supplier<? extends PeripheralBlock> constructor) {
    try {
      return Design.of(constructor);
    } catch (DesignException mistake) {
      String message = String.valueOf(mistake.getMessage());
      if (!message.matches("(?s).*'bus_\\w+' is driven twice.*WordSlave\\.java.*")) {
        throw mistake;
      }
      throw new DesignException(
          mistake.source(),
          "the block answers its bus itself, and so does its register map",
          "start it with super(summary, size, access), which leaves the register map out");
    }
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
