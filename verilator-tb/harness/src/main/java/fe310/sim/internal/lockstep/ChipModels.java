package fe310.sim.internal.lockstep;

import fe310.hdl.Design;
import fe310.model.device.Device;
import fe310.model.internal.device.Attachment;
import fe310.model.internal.device.aon.AonModel;
import fe310.model.internal.device.clint.ClintModel;
import fe310.model.internal.device.flash.FlashChip;
import fe310.model.internal.device.gpio.GpioModel;
import fe310.model.internal.device.otp.OtpModel;
import fe310.model.internal.device.plic.PlicModel;
import fe310.model.internal.device.prci.PrciModel;
import fe310.model.internal.device.pwm.PwmModel;
import fe310.model.internal.device.rom.RomModel;
import fe310.model.internal.device.spi.SpiModel;
import fe310.model.internal.device.uart.UartModel;
import fe310.model.internal.hart.HartConfig;
import fe310.model.internal.hart.Region;
import fe310.model.internal.isa.Feature;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.MemoryRegion;
import fe310.soc.BadInputException;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.MemoryMap;
import fe310.soc.config.Peripheral;
import fe310.soc.config.PeripheralType;
import fe310.soc.internal.BootImages;
import fe310.soc.internal.ConsoleUart;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a chip's configuration into the plain values from which its model is built. */
public final class ChipModels {
  private static final int AON_INTERRUPTS = 2;

  /** The order in which the SPI model numbers its pins; the chip selects follow. */
  private static final List<String> SPI_PINS = List.of("dq0", "dq1", "dq2", "dq3", "sck");

  private ChipModels() {}

  public static HartConfig hart(ChipConfig config) {
    CoreConfig core = config.core();
    Set<Feature> features = EnumSet.of(Feature.BASE);
    core.extensions().forEach(extension -> features.add(feature(extension)));
    return new HartConfig(
        features,
        core.triggers(),
        (int) core.resetVector(),
        region(config.dtim()),
        core.regions().stream().map(ChipModels::region).toList());
  }

  private static Feature feature(CoreConfig.Extension extension) {
    return switch (extension) {
      case M -> Feature.MULTIPLY;
      case A -> Feature.ATOMIC;
      case C -> Feature.COMPRESSED;
      case LRSC -> Feature.RESERVATIONS;
      case DEBUG -> Feature.DEBUG;
    };
  }

  private static Region region(MemoryRegion region) {
    Region.Kind kind =
        switch (region.access()) {
          case READ_EXECUTE -> Region.Kind.READ_ONLY_MEMORY;
          case READ_WRITE_EXECUTE -> Region.Kind.WRITABLE_MEMORY;
          case READ_WRITE -> Region.Kind.REGISTERS;
        };
    return new Region((int) region.base(), (int) region.size(), kind);
  }

  static List<Attachment> devices(
      ChipConfig config, OtpModel otp, FlashChip flash, Map<String, Device> ownDevices) {
    var devices = new ArrayList<Attachment>();
    devices.add(attach(MemoryMap.MASK_ROM, new RomModel(bytes(BootImages.maskRom()))));
    devices.add(attach(MemoryMap.OTP_WINDOW, otp.window()));
    devices.add(attach(MemoryMap.CLINT, new ClintModel()));
    devices.add(attach(MemoryMap.PLIC, new PlicModel(config.interruptSources())));
    devices.add(
        attach(MemoryMap.AON, new AonModel())
            .withInterrupts(MemoryMap.WATCHDOG_INTERRUPT, AON_INTERRUPTS));
    devices.add(attach(MemoryMap.PRCI, new PrciModel()));
    devices.add(attach(MemoryMap.OTP, otp));
    devices.add(
        attach(MemoryMap.GPIO, new GpioModel())
            .withInterrupts(MemoryMap.GPIO_INTERRUPT, MemoryMap.GPIO_PINS));
    for (Peripheral peripheral : consoleFirst(config)) {
      if (peripheral.type() instanceof PeripheralType.FlashSpi type) {
        var spi = new SpiModel(1, type.fifoDepth(), flash);
        devices.add(attach(peripheral, spi));
        devices.add(attach(MemoryMap.FLASH, spi.window()));
      } else {
        devices.add(attach(peripheral, model(peripheral, ownDevices)));
      }
    }
    return devices;
  }

  /** The model takes its first UART for the console. */
  private static List<Peripheral> consoleFirst(ChipConfig config) {
    return Stream.concat(ConsoleUart.of(config).stream(), config.peripherals().stream())
        .distinct()
        .toList();
  }

  private static Device model(Peripheral peripheral, Map<String, Device> ownDevices) {
    Device own = ownDevices.get(peripheral.name());
    if (own != null) {
      return own;
    } else if (peripheral.type() instanceof PeripheralType.Uart uart) {
      return new UartModel(uart.fifoDepth());
    } else if (peripheral.type() instanceof PeripheralType.Spi spi) {
      return new SpiModel(spi.chipSelects(), spi.fifoDepth());
    } else if (peripheral.type() instanceof PeripheralType.Pwm pwm) {
      return new PwmModel(pwm.bits());
    }
    throw new BadInputException(
        "peripheral " + peripheral.name() + " has no model; give it one, or run the RTL alone");
  }

  private static Attachment attach(MemoryRegion region, Device device) {
    return new Attachment(region.name(), device, (int) region.base(), (int) region.size());
  }

  private static Attachment attach(Peripheral peripheral, Device device) {
    List<String> signals = signalsInModelOrder(peripheral.type());
    Set<String> twoWay = twoWaySignals(peripheral.type());
    var pins = new ArrayList<Attachment.Pin>();
    peripheral
        .pins()
        .gpio()
        .forEach(
            (signal, gpio) ->
                pins.add(
                    new Attachment.Pin(
                        signals.indexOf(signal),
                        gpio,
                        peripheral.pins().iof(),
                        twoWay.contains(signal))));
    return new Attachment(
        peripheral.name(),
        device,
        (int) peripheral.address(),
        Peripheral.SIZE,
        peripheral.interrupt(),
        peripheral.interrupts().size(),
        pins);
  }

  /** A two-way pin of a user's block is a bundle, so no port has its bare name. */
  private static Set<String> twoWaySignals(PeripheralType type) {
    var signals = new HashSet<String>();
    if (type instanceof PeripheralType.Custom custom && !custom.signals().isEmpty()) {
      signals.addAll(custom.signals());
      Design.of(custom.constructor())
          .netlist()
          .top()
          .ports()
          .forEach(port -> signals.remove(port.name()));
    }
    return signals;
  }

  private static List<String> signalsInModelOrder(PeripheralType type) {
    if (!(type instanceof PeripheralType.Spi)) {
      return type.signals();
    }
    var signals = new ArrayList<>(SPI_PINS);
    type.signals().stream().filter(signal -> !SPI_PINS.contains(signal)).forEach(signals::add);
    return signals;
  }

  static byte[] bytes(int[] words) {
    var buffer = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    buffer.asIntBuffer().put(words);
    return buffer.array();
  }
}
