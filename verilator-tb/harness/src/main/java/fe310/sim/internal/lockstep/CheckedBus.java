package fe310.sim.internal.lockstep;

import fe310.model.internal.checker.UncoreChecker;
import fe310.model.internal.debug.DebugRomModel;
import fe310.model.internal.debug.DebugWindow;
import fe310.model.internal.hart.Bus;
import fe310.model.internal.hart.Lanes;
import org.jspecify.annotations.Nullable;

/** The model hart's bus in lockstep. Each access is matched with one that reached a block. */
final class CheckedBus implements Bus {
  private final UncoreChecker devices;
  private final DebugRomModel debugRom;
  private @Nullable RtlEvent rtl;

  CheckedBus(UncoreChecker devices, DebugWindow debugModule) {
    this.devices = devices;
    debugRom = debugModule.rom();
  }

  /** Names the event that the hart is about to repeat. */
  void follow(RtlEvent event) {
    rtl = event;
  }

  /** What memory stores, as opposed to what it has given to the cache. */
  @Override
  public int fetch(int address) {
    return DebugWindow.contains(address)
        ? debugRom.load(address)
        : devices.windows().fetch(address);
  }

  @Override
  public int load(int address, int size) {
    int lanes = Lanes.mask(address, size);
    if (rtl == null || rtl.address != (address & ~3) || rtl.readMask != lanes) {
      // The RTL made no such access, which the comparison will report.
      return 0;
    }
    return devices.load(rtl.cycle, address, lanes, rtl.readData) >>> Lanes.shift(address);
  }

  @Override
  public void store(int address, int size, int value) {
    int lanes = Lanes.mask(address, size);
    if (rtl != null && rtl.address == (address & ~3) && rtl.writeMask == lanes) {
      devices.store(rtl.cycle, address, lanes, value << Lanes.shift(address));
    }
  }
}
