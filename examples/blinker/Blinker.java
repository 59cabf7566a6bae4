import fe310.hdl.Bit;
import fe310.hdl.Module;

public final class Blinker extends Module {
  public final Bit led = output();

  public Blinker() {
    var count = reg(24).init(0);
    count.set(count.add(1));
    led.set(count.msb());
  }
}
