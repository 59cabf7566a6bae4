package fe310.model.internal.checker;

import fe310.model.device.Access;
import fe310.model.device.Device;
import fe310.model.internal.device.Attachment;
import org.jspecify.annotations.Nullable;

/** A model in lockstep: how many edges it has taken, and at which it must next be looked at. */
final class TrackedDevice {
  final Attachment place;
  final Device device;
  final boolean isExact;

  long due = Device.FOREVER;

  // What was last passed to it or on from it, so that only changes travel.
  int interrupts;
  int inputs;
  int outputs;
  int outputEnables;

  /** A model that ticks but never says when it is quiet has to be given every edge. */
  private final boolean needsEveryEdge;

  private long edge;
  private @Nullable Access write;
  private int writeData;
  private @Nullable Runnable afterEdge;

  TrackedDevice(Attachment place, Device device) {
    this.place = place;
    this.device = device;
    isExact = device.isExact();
    needsEveryEdge = isExact && overrides("tick") && !overrides("quietCycles");
  }

  /** Gives the device the edges up to {@code now}, none of which is due. */
  void catchUp(long now) {
    if (now > edge) {
      device.advance(now - edge);
      edge = now;
    }
  }

  /** Moves on to {@code now} without the device, which was held in reset. */
  void skipTo(long now) {
    edge = now;
  }

  void writeAtNextEdge(Access access, int data) {
    write = access;
    writeData = data;
  }

  /** Has something done after the coming edge, and after any write at that edge. */
  void afterNextEdge(Runnable action) {
    afterEdge = action;
  }

  /** Takes the edge that is due. */
  void takeEdge() {
    catchUp(due - 1);
    device.tick();
    edge = due;
    if (write != null || afterEdge != null) {
      finishEdge();
      due = isExact ? edge + 1 : Device.FOREVER;
      return;
    }
    long quiet = needsEveryEdge ? 1 : isExact ? device.quietCycles() : Device.FOREVER;
    due = quiet > Device.FOREVER - edge ? Device.FOREVER : edge + Math.max(1, quiet);
  }

  private void finishEdge() {
    if (write != null) {
      device.write(write, writeData);
    }
    if (afterEdge != null) {
      afterEdge.run();
    }
    write = null;
    afterEdge = null;
  }

  private boolean overrides(String method) {
    try {
      return device.getClass().getMethod(method).getDeclaringClass() != Device.class;
    } catch (NoSuchMethodException e) {
      throw new LinkageError("Device has no method " + method, e);
    }
  }
}
