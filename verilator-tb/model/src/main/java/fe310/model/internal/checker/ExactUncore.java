package fe310.model.internal.checker;

import fe310.model.device.Access;
import fe310.model.device.Device;
import fe310.model.internal.device.Attachment;
import fe310.model.internal.device.Attachments;
import fe310.model.internal.device.Bits;
import fe310.model.internal.device.Misuse;
import fe310.model.internal.device.TimedWindow;
import fe310.model.internal.device.Window;
import fe310.model.internal.device.Windows;
import fe310.model.internal.device.aon.AonModel;
import fe310.model.internal.device.gpio.GpioModel;
import fe310.model.internal.device.spi.FlashWindow;
import fe310.model.internal.device.spi.SpiModel;
import fe310.model.internal.device.uart.UartModel;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Everything around the hart but the debug unit, exact to the clock edge, for lockstep. Time is the
 * count of rising edges of {@code hfclk}; those of {@code lfclk} come between them, as inputs.
 *
 * <p>An access is announced before the edge that takes it. The chip starts in its power-on reset.
 */
final class ExactUncore {
  /** The reset of the fast clock's devices ends at this edge after {@code corerst} does. */
  private static final int RESET_EDGES = 3;

  /** How long the bus may leave a word that a window has ready. */
  private static final int MOST_EDGES_ON_OFFER = 4;

  private final List<Attachment> places;
  private final ExactWiring wiring;
  private final Windows windows;
  private final AonModel aon;
  private final GpioModel gpio;
  private final TrackedDevice flashController;
  private final TrackedDevice[] inexact;
  private final ExactPorts ports;

  private int powerOutputs;
  private int resetEdgesLeft = RESET_EDGES;
  private boolean devicesAreReset = true;
  private boolean slowClock;
  private @Nullable Access slowWrite;
  private int slowWriteData;

  /** Powers up a chip of the given devices, which tell {@code notices} of their misuse. */
  ExactUncore(List<Attachment> devices, Consumer<String> notices) {
    places = List.copyOf(devices);
    Misuse.collect(places, notices);
    wiring = new ExactWiring(places);
    windows = new Windows(places);
    aon = Attachments.find(places, AonModel.class);
    gpio = (GpioModel) wiring.gpio.device;
    flashController = controllerOf(Attachments.find(places, FlashWindow.class));
    ((SpiModel) flashController.device).takePadsFromOutside();
    for (Attachment place : places) {
      if (place.device() instanceof UartModel uart) {
        uart.receiver().followChip();
      }
    }
    inexact = Arrays.stream(wiring.all).filter(each -> !each.isExact).toArray(TrackedDevice[]::new);
    ports = new ExactPorts(wiring, flashController.device, inexact);
    powerOutputs = aon.outputs();
    wiring.hold();
  }

  /** Returns the executable regions. */
  Windows windows() {
    return windows;
  }

  /** Returns the device that has an address, if any. */
  @Nullable Attachment placeOf(int address) {
    for (int index = 0; index < places.size(); index++) {
      if (places.get(index).contains(address)) {
        return places.get(index);
      }
    }
    return null;
  }

  /** Returns the block that drives a bit of a port, or raises it. */
  Attachment sourceOf(Port port, int bit) {
    return ports.sourceOf(port, bit, flashController.place);
  }

  boolean isAlwaysOn(Attachment place) {
    return place.device() instanceof AonModel;
  }

  /** Says whether a device is a window whose reads the board logs. */
  boolean isTimedWindow(Attachment place) {
    return place.device() instanceof TimedWindow;
  }

  /** Says whether an address is in a fixed memory whose accesses the board does not log. */
  boolean isRom(int address) {
    Attachment place = placeOf(address);
    return place != null && place.device() instanceof Window && !isTimedWindow(place);
  }

  /** Says whether a window gets each refill as one read, and not as its words. */
  boolean takesWholeRefills(Attachment place) {
    return place.device() instanceof FlashWindow;
  }

  long now() {
    return wiring.now();
  }

  /** Returns the first edge at which something may change, or {@link Device#FOREVER}. */
  long nextEvent() {
    boolean resetMoves = isInReset() && !(devicesAreReset && holdsCoreReset());
    return resetMoves ? now() + 1 : wiring.nextEvent();
  }

  /** Says whether the coming edge resets the devices of the fast clock. */
  boolean isInReset() {
    return resetEdgesLeft > 0;
  }

  /** Moves to an edge before the next event. */
  void coastTo(long edge) {
    wiring.coastTo(edge);
  }

  /** Takes an edge that is no later than the next event. */
  void takeEdge(long edge) {
    wiring.takeEdge(edge);
    followClockReset();
    if (!isInReset()) {
      return;
    }
    if (!devicesAreReset) {
      devicesAreReset = true;
      wiring.hold();
    }
    if (!holdsCoreReset() && --resetEdgesLeft == 0) {
      devicesAreReset = false;
      wiring.release();
    }
  }

  /** Returns the word that a read of a register gets at the coming edge of its block's clock. */
  int read(Attachment place, Access access) {
    if (!isAlwaysOn(place)) {
      wiring.wake(tracked(place.device()));
    }
    return place.device().read(access);
  }

  /** Announces a write at the coming edge of its block's clock. */
  void write(Attachment place, Access access, int data) {
    if (isAlwaysOn(place)) {
      slowWrite = access;
      slowWriteData = data;
    } else {
      TrackedDevice target = tracked(place.device());
      wiring.wake(target);
      target.writeAtNextEdge(access, data);
    }
  }

  /** Has a master's model told something after the coming edge. */
  void afterNextEdge(Attachment place, Runnable action) {
    TrackedDevice target = tracked(place.device());
    wiring.wake(target);
    target.afterNextEdge(action);
  }

  void setPort(Attachment place, String name, long value) {
    wiring.setPort(tracked(place.device()), name, value);
  }

  /** Starts a read of a window at the coming edge, or returns false if none can start. */
  boolean acceptRead(Attachment place, int offset, int bytes) {
    var window = (TimedWindow) place.device();
    wiring.wake(controllerOf(window));
    return window.accept(offset, bytes);
  }

  boolean isAtWork(Attachment place) {
    var window = (TimedWindow) place.device();
    wiring.wake(controllerOf(window));
    return window.isAtWork();
  }

  /** Takes the word that a window has on offer, unless it has none or has had it for too long. */
  OptionalInt takeAnswer(Attachment place) {
    var window = (TimedWindow) place.device();
    wiring.wake(controllerOf(window));
    int age = window.answerAge();
    boolean timely = age != TimedWindow.NO_ANSWER && age <= MOST_EDGES_ON_OFFER;
    return timely ? OptionalInt.of(window.takeAnswer()) : OptionalInt.empty();
  }

  /** Says how a UART ends a frame at the coming edge, which counts if that frame is unspecified. */
  void endFrame(Attachment place, int received) {
    wiring.wake(tracked(place.device()));
    ((UartModel) place.device()).receiver().endFrame(received);
  }

  /** Takes the inputs, with any edge of {@code lfclk}, and what inexact models leave to the RTL. */
  void follow(Levels seen) {
    aon.setInputs(
        Bits.when(!seen.isHigh(Port.ERST_N), AonModel.RESET_BUTTON)
            | Bits.when(seen.isHigh(Port.DEBUGGER_RESET), AonModel.DEBUGGER_RESET)
            | Bits.when(!seen.isHigh(Port.DWAKEUP_N), AonModel.WAKE_BUTTON));
    if (seen.isHigh(Port.LFCLK) && !slowClock) {
      takeSlowEdge();
    }
    slowClock = seen.isHigh(Port.LFCLK);
    followPowerUnit();
    wiring.setInputs(wiring.alwaysOnLines, aon.interrupts());
    wiring.setInputs(wiring.clint, seen.get(Port.LFCLK));
    wiring.setInputs(flashController, seen.get(Port.QSPI0_DQ_I));
    int deaf = ports.inexactPads() & ~seen.get(Port.GPIO_IE);
    wiring.setInputs(wiring.gpio, seen.get(Port.GPIO_I) & ~deaf);
    for (TrackedDevice each : inexact) {
      wiring.setInterrupts(each, ExactPorts.linesOf(each.place, seen));
    }
  }

  /** Sets every bit that the models predict. */
  void predict(Levels levels) {
    levels.set(Port.CORE_RESET, isInReset());
    levels.set(Port.PMU_OUT, powerOutputs & AonModel.SUPPLIES);
    ports.predict(levels);
  }

  private void takeSlowEdge() {
    aon.tick();
    if (slowWrite != null) {
      aon.write(slowWrite, slowWriteData);
      slowWrite = null;
    }
  }

  /** The pads and the clock generator do not wait for an edge. */
  private void followPowerUnit() {
    int outputs = aon.outputs();
    if (outputs == powerOutputs) {
      return;
    }
    powerOutputs = outputs;
    if (holdsCoreReset()) {
      resetEdgesLeft = RESET_EDGES;
      wiring.wake(wiring.gpio);
      gpio.floatPads();
    }
    wiring.wake(wiring.prci);
    followClockReset();
  }

  private void followClockReset() {
    if (Bits.any(powerOutputs, AonModel.CLOCK_RESET)) {
      wiring.prci.device.reset();
    }
  }

  private boolean holdsCoreReset() {
    return Bits.any(powerOutputs, AonModel.CORE_RESET);
  }

  private TrackedDevice controllerOf(TimedWindow window) {
    return tracked(window.controller());
  }

  @SuppressWarnings("ReferenceEquality") // Two models in equal states are still two devices.
  private TrackedDevice tracked(Device device) {
    for (TrackedDevice each : wiring.all) {
      if (each.device == device) {
        return each;
      }
    }
    throw new IllegalArgumentException("the device has no registers");
  }
}
