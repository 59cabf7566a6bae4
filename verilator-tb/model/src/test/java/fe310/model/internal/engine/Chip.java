package fe310.model.internal.engine;

import fe310.model.internal.chip.G000;
import fe310.model.internal.device.Attachment;
import fe310.model.internal.device.flash.FlashChip;
import fe310.model.internal.device.otp.OtpModel;
import java.util.List;

/** The addresses of a G000, and new devices for one. */
final class Chip {
  static final int CLINT = 0x0200_0000;
  static final int PLIC = 0x0C00_0000;
  static final int AON = 0x1000_0000;
  static final int PRCI = 0x1000_8000;
  static final int OTP = 0x1001_0000;
  static final int GPIO = 0x1001_2000;
  static final int UART0 = 0x1001_3000;
  static final int QSPI1 = 0x1002_4000;
  static final int PWM0 = 0x1001_5000;
  static final int KEY = 0x0051_F15E;

  private Chip() {}

  static List<Attachment> devices() {
    return G000.attachments(new byte[0], new OtpModel(new int[0]), new FlashChip(new byte[0]));
  }
}
