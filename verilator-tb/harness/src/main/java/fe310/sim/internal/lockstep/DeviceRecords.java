package fe310.sim.internal.lockstep;

import fe310.model.device.BusMaster.Request;
import fe310.model.internal.checker.Levels;
import fe310.model.internal.checker.UncoreChecker;
import fe310.model.internal.hart.Lanes;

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
      devices.own().setSlaveStalling((flags & Records.SLAVE_STALLS) != 0);
      levels.read(records, at + Records.PACKED_LEVELS);
      devices.levels(cycle, (flags & Records.BY_EDGE) != 0, levels);
    } else if ((flags & Records.PORT) != 0) {
      long value = Records.wide(records, at + Records.PORT_VALUE);
      devices.port(cycle, (flags & Records.BY_EDGE) != 0, records[at + Records.PORT_NUMBER], value);
    } else if ((flags & Records.FRAME_END) != 0) {
      devices.endFrame(cycle, address, data);
    } else {
      acceptFromBus(records, at, cycle, address, data);
    }
  }

  private void acceptFromBus(int[] records, int at, long cycle, int address, int data) {
    boolean isRequest = (records[at + Records.FLAGS] & Records.ACCESS) != 0;
    boolean writes = isRequest && records[at + Records.DEVICE_WRITES] != 0;
    boolean denied = !isRequest && records[at + Records.DEVICE_DENIED] != 0;
    int lanes = records[at + Records.DEVICE_LANES];
    int owner = records[at + Records.DEVICE_OWNER];
    if ((records[at + Records.FLAGS] & Records.AT_MASTER) == 0) {
      devices.own().setRequester(owner, records[at + Records.DEVICE_REFILLING] != 0);
      if (isRequest) {
        devices.access(cycle, writes, address, lanes, records[at + Records.DEVICE_BYTES], data);
      } else {
        devices.answer(cycle, address, data, denied);
      }
    } else if (isRequest) {
      devices.masterAsks(cycle, owner, new Request(writes, address, Lanes.bits(lanes), data));
    } else {
      devices.masterIsAnswered(cycle, owner, data, denied);
    }
  }
}
