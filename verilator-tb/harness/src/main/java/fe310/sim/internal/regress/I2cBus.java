package fe310.sim.internal.regress;

import fe310.sim.Pin;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import java.util.ArrayList;
import java.util.List;

/** The two pads of an I2C master. */
record I2cBus(Pin scl, Pin sda) {
  static List<I2cBus> of(ChipConfig config) {
    var buses = new ArrayList<I2cBus>();
    for (Peripheral peripheral : config.peripherals()) {
      Integer scl = peripheral.pins().gpio().get("scl");
      Integer sda = peripheral.pins().gpio().get("sda");
      if (scl != null && sda != null) {
        buses.add(new I2cBus(Pin.gpio(scl), Pin.gpio(sda)));
      }
    }
    return buses;
  }

  long mask() {
    return scl.mask() | sda.mask();
  }

  long pulledBy(I2cPeer peer) {
    return (peer.pullsScl() ? scl.mask() : 0) | (peer.pullsSda() ? sda.mask() : 0);
  }
}
