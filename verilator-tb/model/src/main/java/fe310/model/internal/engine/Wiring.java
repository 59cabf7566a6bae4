package fe310.model.internal.engine;

import fe310.model.device.Device;
import fe310.model.internal.device.Attachment;
import fe310.model.internal.device.aon.AonModel;
import fe310.model.internal.device.clint.ClintModel;
import fe310.model.internal.device.gpio.GpioModel;
import fe310.model.internal.device.i2c.I2cModel;
import fe310.model.internal.device.plic.PlicModel;
import fe310.model.internal.device.prci.PrciModel;
import fe310.model.internal.device.pwm.PwmModel;
import java.util.Arrays;
import java.util.List;

/**
 * Runs devices lazily, and carries their interrupt lines to the PLIC and their pins through the
 * GPIO block. Whoever changes a device calls {@link #catchUp} before and {@link #refresh} after.
 */
final class Wiring {
  final Timeline[] all;
  final Timeline clint;
  final Timeline plic;
  final Timeline gpio;
  final Timeline prci;
  final Timeline aon;

  private final Timeline[] withPins;
  private final PlicModel plicModel;
  private final GpioModel gpioModel;

  /**
   * For each I/O function, the pads of an I2C master. The board pulls them up while it has them.
   */
  private final int[] busPads = new int[2];

  private long now;
  private long nextEvent = Device.FOREVER;
  private boolean fastClockRuns = true;
  private int outsideDriven;
  private int outsideLevels;
  private int synchronizedPads;

  Wiring(List<Attachment> attachments, SlowClock clock) {
    all = attachments.stream().map(place -> new Timeline(place, clock)).toArray(Timeline[]::new);
    clint = find(ClintModel.class);
    plic = find(PlicModel.class);
    gpio = find(GpioModel.class);
    prci = find(PrciModel.class);
    aon = find(AonModel.class);
    plicModel = (PlicModel) plic.device;
    gpioModel = (GpioModel) gpio.device;
    withPins = Arrays.stream(all).filter(t -> !t.place.pins().isEmpty()).toArray(Timeline[]::new);
    attachments.forEach(gpioModel::occupySlotsOf);
    for (Timeline timeline : withPins) {
      if (timeline.device instanceof I2cModel) {
        timeline.place.pins().forEach(pin -> busPads[pin.function()] |= 1 << pin.gpio());
      }
    }
  }

  long now() {
    return now;
  }

  long nextEvent() {
    return nextEvent;
  }

  /** Moves to {@code cycle}, which is no later than the next event, and runs what is due then. */
  void moveTo(long cycle) {
    now = cycle;
    if (cycle == nextEvent) {
      for (Timeline timeline : all) {
        if (timeline.due == cycle) {
          update(timeline);
        }
      }
    }
  }

  /** Starts or stops the clock of every device but the always-on block. */
  void setFastClock(boolean runs) {
    updateAll();
    fastClockRuns = runs;
    updateAll();
  }

  void driveFromOutside(int driven, int levels) {
    catchUp(gpio);
    outsideDriven = driven;
    outsideLevels = levels;
    refresh(gpio);
  }

  int pads() {
    updateAll();
    return padLevels();
  }

  void updateAll() {
    for (Timeline timeline : all) {
      update(timeline);
    }
  }

  /** Updates the devices that {@link #isUnobserved} may have left behind. */
  void updateUnobserved() {
    for (Timeline timeline : withPins) {
      if (timeline.device instanceof PwmModel) {
        update(timeline);
      }
    }
  }

  void catchUp(Timeline timeline) {
    if (isClocked(timeline)) {
      timeline.catchUp(now);
    } else {
      timeline.skipTo(now);
    }
  }

  void refresh(Timeline timeline) {
    if (timeline == gpio) {
      gpioModel.setInputs(padLevels());
    }
    boolean attended = isClocked(timeline) && !isUnobserved(timeline);
    setDue(timeline, attended ? timeline.nextEvent() : Device.FOREVER);
    carryInterrupts(timeline);
    if (timeline == gpio) {
      carryInputs();
    } else if (!timeline.place.pins().isEmpty()) {
      carryOutputs(timeline);
    }
  }

  private int padLevels() {
    int pulledUp = (gpioModel.takenBy(0) & busPads[0]) | (gpioModel.takenBy(1) & busPads[1]);
    return gpioModel.padLevels(
        outsideDriven | pulledUp, outsideLevels | (pulledUp & ~outsideDriven));
  }

  private void update(Timeline timeline) {
    catchUp(timeline);
    refresh(timeline);
  }

  private boolean isClocked(Timeline timeline) {
    return fastClockRuns || timeline.isAlwaysOn();
  }

  /** A PWM's pins never feed back, so nothing sees it while the PLIC ignores all its lines. */
  private boolean isUnobserved(Timeline timeline) {
    Attachment place = timeline.place;
    boolean unobserved = timeline.device instanceof PwmModel && !place.pins().isEmpty();
    for (int line = 0; unobserved && line < place.interruptCount(); line++) {
      unobserved = plicModel.ignores(place.firstInterrupt() + line);
    }
    return unobserved;
  }

  private void setDue(Timeline timeline, long due) {
    long before = timeline.due;
    timeline.due = due;
    if (due <= nextEvent) {
      nextEvent = due;
    } else if (before == nextEvent) {
      nextEvent = Device.FOREVER;
      for (Timeline other : all) {
        nextEvent = Math.min(nextEvent, other.due);
      }
    }
  }

  private void carryInterrupts(Timeline source) {
    int lines = source.device.interrupts();
    int count = source.place.interruptCount();
    boolean changed = lines != source.interrupts;
    source.interrupts = lines;
    if (changed && count > 0) {
      catchUp(plic);
      plicModel.setLines(source.place, lines);
      refresh(plic);
    }
  }

  private void carryOutputs(Timeline source) {
    int outputs = source.device.outputs();
    int enables = source.device.outputEnables();
    if (outputs == source.outputs && enables == source.outputEnables) {
      return;
    }
    source.outputs = outputs;
    source.outputEnables = enables;
    catchUp(gpio);
    gpioModel.drive(source.place, outputs, enables);
    refresh(gpio);
  }

  private void carryInputs() {
    if (gpioModel.synchronizedInputs() == synchronizedPads) {
      return;
    }
    synchronizedPads = gpioModel.synchronizedInputs();
    for (Timeline sink : withPins) {
      int inputs = sink.place.inputsFrom(synchronizedPads);
      if (inputs != sink.inputs) {
        sink.inputs = inputs;
        catchUp(sink);
        sink.device.setInputs(inputs);
        refresh(sink);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Two models in equal states are still two devices.
  Timeline timelineOf(Device device) {
    return Arrays.stream(all).filter(t -> t.device == device).findFirst().orElseThrow();
  }

  Timeline find(Class<?> kind) {
    return Arrays.stream(all).filter(t -> kind.isInstance(t.device)).findFirst().orElseThrow();
  }
}
