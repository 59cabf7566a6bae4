package fe310.sim.internal.lockstep;

import fe310.model.internal.checker.Levels;
import fe310.model.internal.checker.UncoreChecker;

/** Hands the board's {@link Records#DEVICES} records to the checker of the devices. */
final class DeviceRecords {
  private final UncoreChecker devices;
  private final Levels levels = new Levels();

  DeviceRecords(UncoreChecker devices) {
    this.devices = devices;
  }

  void accept(int[] records, int at) {
    int flags = records[at + Records.FLAGS];
    long cycle = Records.wide(records, at + Records.CYCLE);
    int address = records[at + Records.DEVICE_ADDRESS];
    int data = records[at + Records.DEVICE_DATA];
    devices.setStoppedCycles(Records.wide(records, at + Records.STOPPED_CYCLES));
    if ((flags & Records.LEVELS) != 0) {
      levels.read(records, at + Records.PACKED_LEVELS);
      devices.levels(cycle, (flags & Records.BY_EDGE) != 0, levels);
    } else if ((flags & Records.ACCESS) != 0) {
      boolean writes = records[at + Records.DEVICE_WRITES] != 0;
      int lanes = records[at + Records.DEVICE_LANES];
      devices.access(cycle, writes, address, lanes, records[at + Records.DEVICE_BYTES], data);
    } else if ((flags & Records.ANSWER) != 0) {
      devices.answer(cycle, address, data);
    } else {
      devices.endFrame(cycle, address, data);
    }
  }
}
