package fe310.model.internal.device;

import fe310.model.device.Access;
import fe310.model.device.Device;
import java.util.ArrayList;
import java.util.List;

/** Clocks one model, and makes each access take one edge. */
public final class Rig {
  private final Device device;
  private final List<Integer> outputs = new ArrayList<>();

  public Rig(Device device) {
    this.device = device;
    device.reset();
  }

  public int read(int offset) {
    return read(offset, 4);
  }

  public int read(int offset, int bytes) {
    var access = Access.of(offset, bytes);
    int word = device.read(access) & access.mask();
    idle(1);
    return word >>> Attachments.laneShift(offset);
  }

  public void write(int offset, int value) {
    write(offset, 4, value);
  }

  public void write(int offset, int bytes, int value) {
    device.tick();
    device.write(Access.of(offset, bytes), value << Attachments.laneShift(offset));
    outputs.add(device.outputs());
  }

  public void idle(int edges) {
    for (int edge = 0; edge < edges; edge++) {
      device.tick();
      outputs.add(device.outputs());
    }
  }

  /** Calls the next edge number 0. */
  public void startRecording() {
    outputs.clear();
  }

  /** Returns the edges, after number 0, at which one of the outputs in {@code mask} changed. */
  public List<Integer> changes(int mask) {
    List<Integer> edges = new ArrayList<>();
    for (int edge = 1; edge < outputs.size(); edge++) {
      if (Bits.any(outputs.get(edge) ^ outputs.get(edge - 1), mask)) {
        edges.add(edge);
      }
    }
    return edges;
  }
}
