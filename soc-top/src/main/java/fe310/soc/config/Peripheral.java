package fe310.soc.config;

import fe310.rtl.core.MemoryRegion;
import fe310.soc.PeripheralBlock;
import fe310.soc.internal.peripheral.PeripheralPorts;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One instance of a peripheral on the chip.
 *
 * @param name its name in the Verilog and the software files, such as {@code uart0}
 * @param type what it is
 * @param address where its {@value #SIZE} bytes of registers start, or the space of a block with
 *     its own size
 * @param interrupt PLIC number of its first interrupt line; further lines follow. With 0 none is
 *     connected.
 * @param pins its GPIO pins
 */
public record Peripheral(String name, PeripheralType type, long address, int interrupt, Pins pins) {
  public static final int SIZE = PeripheralPorts.REGISTER_BYTES;

  /** A peripheral with no interrupt and no pin yet. */
  public static Peripheral of(String name, PeripheralType type, long address) {
    return new Peripheral(name, type, address, 0, Pins.NONE);
  }

  /** The same for a block of your own, such as {@code Doorbell::new}. */
  public static Peripheral of(
      String name, Supplier<? extends PeripheralBlock> constructor, long address) {
    return of(name, PeripheralBlock.typeOf(constructor), address);
  }

  public Peripheral withInterrupt(int first) {
    return new Peripheral(name, type, address, first, pins);
  }

  public Peripheral withPins(Pins chosen) {
    return new Peripheral(name, type, address, interrupt, chosen);
  }

  /** The PLIC number of each connected interrupt line. */
  public List<Integer> interrupts() {
    int count = interrupt == 0 ? 0 : type.interruptLines();
    return IntStream.range(0, count).mapToObj(line -> interrupt + line).toList();
  }

  public MemoryRegion region() {
    return new MemoryRegion(name, address, type.shape().size(), type.shape().access());
  }
}
