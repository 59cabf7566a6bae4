package fe310.model.internal.checker;

import fe310.model.device.Device;
import fe310.model.internal.device.Attachment;
import fe310.model.internal.device.Window;
import fe310.model.internal.device.aon.AonModel;
import fe310.model.internal.device.clint.ClintModel;
import fe310.model.internal.device.gpio.GpioModel;
import fe310.model.internal.device.plic.PlicModel;
import fe310.model.internal.device.prci.PrciModel;
import java.util.Arrays;
import java.util.List;

/**
 * The devices of the fast clock and the wires between them, exact to the edge. A device runs only
 * when it has an event due or something reaches it, so a quiet one costs nothing.
 *
 * <p>All that are due take an edge before any change travels, so each sees what its neighbours
 * showed before that edge.
 */
final class ExactWiring {
  final TrackedDevice[] all;
  final TrackedDevice clint;
  final TrackedDevice plic;
  final TrackedDevice gpio;
  final TrackedDevice prci;
  final TrackedDevice alwaysOnLines;

  private final TrackedDevice[] withPins;
  private final TrackedDevice[] moved;
  private final PlicModel plicModel;
  private final GpioModel gpioModel;

  private long now;
  private long nextEvent = Device.FOREVER;
  private boolean held;
  private int synchronizedPads;

  ExactWiring(List<Attachment> places) {
    all =
        places.stream()
            .filter(place -> !(place.device() instanceof Window))
            .map(
                place ->
                    new TrackedDevice(
                        place,
                        place.device() instanceof AonModel
                            ? new InterruptCrossing()
                            : place.device()))
            .toArray(TrackedDevice[]::new);
    moved = new TrackedDevice[all.length];
    clint = find(ClintModel.class);
    plic = find(PlicModel.class);
    gpio = find(GpioModel.class);
    prci = find(PrciModel.class);
    alwaysOnLines = find(InterruptCrossing.class);
    plicModel = (PlicModel) plic.device;
    gpioModel = (GpioModel) gpio.device;
    withPins =
        Arrays.stream(all)
            .filter(each -> each.isExact && !each.place.pins().isEmpty())
            .toArray(TrackedDevice[]::new);
    places.forEach(gpioModel::occupySlotsOf);
  }

  long now() {
    return now;
  }

  long nextEvent() {
    return nextEvent;
  }

  /** Moves to an edge before the next event. */
  void coastTo(long edge) {
    now = edge;
  }

  /** Moves to {@code edge}, which is no later than the next event, and runs what is due then. */
  void takeEdge(long edge) {
    now = edge;
    nextEvent = Device.FOREVER;
    int count = 0;
    for (TrackedDevice each : all) {
      if (each.due == edge) {
        each.takeEdge();
        moved[count++] = each;
      }
      nextEvent = Math.min(nextEvent, each.due);
    }
    for (int index = 0; index < count; index++) {
      carry(moved[index]);
    }
  }

  /** Brings a device up to date, so that it may be changed, and has it take the coming edge. */
  void wake(TrackedDevice target) {
    if (!held) {
      target.catchUp(now);
      target.due = now + 1;
      nextEvent = now + 1;
    }
  }

  void setInputs(TrackedDevice target, int levels) {
    if (levels != target.inputs) {
      wake(target);
      target.inputs = levels;
      target.device.setInputs(levels);
    }
  }

  /** A pin or a line may follow the port with no flip-flop between. */
  void setPort(TrackedDevice target, String name, long value) {
    wake(target);
    target.device.setPort(name, value);
    carry(target);
  }

  /** Passes on a device's interrupt lines. */
  void setInterrupts(TrackedDevice source, int lines) {
    if (lines != source.interrupts) {
      source.interrupts = lines;
      if (source.place.interruptCount() > 0) {
        wake(plic);
        plicModel.setLines(source.place, lines);
      }
    }
  }

  /** Resets every device but the clock generator, and keeps them so until {@link #release}. */
  void hold() {
    held = true;
    nextEvent = Device.FOREVER;
    for (TrackedDevice each : all) {
      each.due = Device.FOREVER;
      if (each != prci) {
        each.device.reset();
      }
    }
    Arrays.stream(all).forEach(this::carry);
  }

  void release() {
    held = false;
    for (TrackedDevice each : all) {
      each.skipTo(now);
      if (each.isExact) {
        wake(each);
        each.device.setInputs(each.inputs);
      }
    }
  }

  private void carry(TrackedDevice source) {
    if (!source.isExact) {
      return;
    }
    setInterrupts(source, source.device.interrupts());
    if (source == gpio) {
      carryInputs();
    } else if (source == clint) {
      setInputs(prci, ((ClintModel) clint.device).isTicking() ? 1 : 0);
    } else if (!source.place.pins().isEmpty()) {
      carryOutputs(source);
    }
  }

  private void carryOutputs(TrackedDevice source) {
    int outputs = source.device.outputs();
    int enables = source.device.outputEnables();
    // The levels reach the pads with no flip-flop between; only the enables bear on its state.
    if (enables != source.outputEnables) {
      wake(gpio);
    } else if (outputs == source.outputs) {
      return;
    }
    source.outputs = outputs;
    source.outputEnables = enables;
    gpioModel.drive(source.place, outputs, enables);
  }

  private void carryInputs() {
    if (gpioModel.synchronizedInputs() != synchronizedPads) {
      synchronizedPads = gpioModel.synchronizedInputs();
      for (TrackedDevice sink : withPins) {
        setInputs(sink, sink.place.inputsFrom(synchronizedPads));
        // An output may follow an input with no flip-flop between.
        carry(sink);
      }
    }
  }

  private TrackedDevice find(Class<?> kind) {
    return Arrays.stream(all)
        .filter(each -> kind.isInstance(each.device))
        .findFirst()
        .orElseThrow();
  }
}
