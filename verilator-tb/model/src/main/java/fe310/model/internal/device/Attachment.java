package fe310.model.internal.device;

import fe310.model.device.Device;
import java.util.ArrayList;
import java.util.List;

/**
 * A device and its place in the chip.
 *
 * @param name what messages call it
 * @param device its model
 * @param base its first address
 * @param size the bytes of address space that it takes
 * @param firstInterrupt the PLIC id of its first interrupt line, or 0 if it has none
 * @param interruptCount how many lines it has, with consecutive ids
 * @param pins the GPIO pads that its pins can reach
 * @param own what else it has, if it is a user's
 */
public record Attachment(
    String name,
    Device device,
    int base,
    int size,
    int firstInterrupt,
    int interruptCount,
    List<Pin> pins,
    OwnBlock own) {

  /**
   * The route of one pin.
   *
   * @param index the pin's bit in {@link Device#outputs} and {@link Device#setInputs}
   * @param gpio the number of the pad
   * @param function the I/O function of that pad, 0 or 1
   * @param isTwoWay whether the pad listens even while the device drives it
   */
  public record Pin(int index, int gpio, int function, boolean isTwoWay) {}

  /** Copies the list. */
  public Attachment {
    pins = List.copyOf(pins);
  }

  /** Attaches a device with no interrupt and no pin. */
  public Attachment(String name, Device device, int base, int size) {
    this(name, device, base, size, 0, 0, List.of(), OwnBlock.NONE);
  }

  /** Returns this with {@code count} interrupt lines, from PLIC id {@code first}. */
  public Attachment withInterrupts(int first, int count) {
    return new Attachment(name, device, base, size, first, count, pins, own);
  }

  /** Returns this with the device's pins 0, 1 and so on at the given pads of one I/O function. */
  public Attachment withPins(int function, int... gpios) {
    List<Pin> routes = new ArrayList<>();
    for (int index = 0; index < gpios.length; index++) {
      routes.add(new Pin(index, gpios[index], function, /* isTwoWay= */ false));
    }
    return new Attachment(name, device, base, size, firstInterrupt, interruptCount, routes, own);
  }

  /** Returns the device's inputs, given the level of each pad. */
  public int inputsFrom(int pads) {
    int inputs = 0;
    for (Pin pin : pins) {
      inputs |= (pads >>> pin.gpio() & 1) << pin.index();
    }
    return inputs;
  }

  /** Says whether {@code address} belongs to the device. */
  public boolean contains(int address) {
    return Integer.compareUnsigned(address - base, size) < 0;
  }
}
