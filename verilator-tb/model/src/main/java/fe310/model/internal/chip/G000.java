package fe310.model.internal.chip;

import fe310.model.internal.device.Attachment;
import fe310.model.internal.device.Generation;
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
import java.util.List;

/** The devices of an FE310-G000, each in its place. */
public final class G000 {
  private static final int PAGE = 0x1000;
  private static final int FIFO_DEPTH = 8;
  private static final int IOF0 = 0;
  private static final int IOF1 = 1;

  private G000() {}

  /** Returns new models of all devices, around the given memories. */
  public static List<Attachment> attachments(byte[] maskRom, OtpModel otp, FlashChip flash) {
    var qspi0 = new SpiModel(1, FIFO_DEPTH, flash);
    return List.of(
        new Attachment("rom", new RomModel(maskRom), 0x0000_1000, 2 * PAGE),
        new Attachment("otp window", otp.window(), 0x0002_0000, 2 * PAGE),
        new Attachment("clint", new ClintModel(), 0x0200_0000, 0x1_0000),
        new Attachment("plic", new PlicModel(51), 0x0C00_0000, 0x400_0000),
        new Attachment("aon", new AonModel(Generation.G000), 0x1000_0000, 0x8000)
            .withInterrupts(1, 2),
        new Attachment("prci", new PrciModel(), 0x1000_8000, 0x8000),
        new Attachment("otp", otp, 0x1001_0000, PAGE),
        new Attachment("gpio", new GpioModel(Generation.G000), 0x1001_2000, PAGE)
            .withInterrupts(8, 32),
        uart("uart0", 0x1001_3000, 3).withPins(IOF0, 16, 17),
        uart("uart1", 0x1002_3000, 4).withPins(IOF0, 24, 25),
        new Attachment("qspi0", qspi0, 0x1001_4000, PAGE).withInterrupts(5, 1),
        spi("qspi1", 4, 0x1002_4000, 6).withPins(IOF0, 3, 4, 6, 7, 5, 2, 8, 9, 10),
        spi("qspi2", 1, 0x1003_4000, 7).withPins(IOF0, 27, 28, 30, 31, 29, 26),
        pwm("pwm0", 8, 0x1001_5000, 40).withPins(IOF1, 0, 1, 2, 3),
        pwm("pwm1", 16, 0x1002_5000, 44).withPins(IOF1, 20, 19, 21, 22),
        pwm("pwm2", 16, 0x1003_5000, 48).withPins(IOF1, 10, 11, 12, 13),
        new Attachment("flash window", qspi0.window(), 0x2000_0000, 0x2000_0000));
  }

  private static Attachment uart(String name, int base, int interrupt) {
    return new Attachment(name, new UartModel(FIFO_DEPTH, Generation.G000), base, PAGE)
        .withInterrupts(interrupt, 1);
  }

  private static Attachment spi(String name, int chipSelects, int base, int interrupt) {
    return new Attachment(name, new SpiModel(chipSelects, FIFO_DEPTH), base, PAGE)
        .withInterrupts(interrupt, 1);
  }

  private static Attachment pwm(String name, int width, int base, int firstInterrupt) {
    return new Attachment(name, new PwmModel(width), base, PAGE).withInterrupts(firstInterrupt, 4);
  }
}
