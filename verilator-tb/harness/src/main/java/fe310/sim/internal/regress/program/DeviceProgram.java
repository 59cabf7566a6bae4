package fe310.sim.internal.regress.program;

import fe310.sim.internal.regress.program.Mixer.Memory;
import fe310.soc.config.Peripheral;
import java.util.ArrayList;
import java.util.List;

/**
 * The body of a program that works the devices. Each seed stresses some of them and leaves some
 * out. The weights are in the same parts as those of {@link CorePieces}.
 */
final class DeviceProgram {
  /** The most that start-up and the pieces between the acts take. */
  static final int FRAME_BYTES = 2000;

  private static final int MOST_RESTARTS = 2;
  private static final int ACTS = 4;
  private static final int SURVEYS_AT_BOOT = 6;

  private final Scope scope;
  private final Dice dice;
  private final Mixer mixer;
  private final List<DevicePieces> devices = new ArrayList<>();
  private final GpioPieces gpio;
  private final ClockPieces clocks;
  private final OtpPieces otp;
  private final AlwaysOnPieces alwaysOn;
  private final RestartPieces restarts;
  private final int restartsPerLap;

  DeviceProgram(Scope scope, Mixer mixer) {
    this.scope = scope;
    this.mixer = mixer;
    dice = scope.dice;
    gpio = add(new GpioPieces(scope), 1200);
    clocks = add(new ClockPieces(scope), 200);
    otp = add(new OtpPieces(scope), 500);
    alwaysOn = add(new AlwaysOnPieces(scope), clocks.isFast() ? 15 : 1200);
    add(new PlicPieces(scope), 1000);
    add(new ClintPieces(scope), 300);
    if (scope.config.hasDebug()) {
      add(new DebugWindowPieces(scope), 100);
    }
    for (Peripheral peripheral : scope.config.peripherals()) {
      var exercise = KindExercise.of(peripheral.type());
      exercise
          .pieces(scope, peripheral, peripheral.type())
          .ifPresent(pieces -> add(pieces, exercise.share()));
      if (!peripheral.pins().gpio().isEmpty()) {
        mixer.menu.add(40, () -> gpio.route(peripheral));
      }
    }
    mixer.menu.always(300, () -> Script.of(scope, script -> script.pause(dice.upToBits(8))));
    restarts = new RestartPieces(scope, alwaysOn, clocks);
    restartsPerLap = dice.oneOf(0, 0, 1, 1, MOST_RESTARTS);
  }

  private <T extends DevicePieces> T add(T device, int share) {
    devices.add(device);
    device.offer(mixer.menu, share * dice.oneOf(0, 1, 1, 1, 2, 4));
    return device;
  }

  boolean resetsItself() {
    return restartsPerLap > 0;
  }

  /** Runs at every boot, and reads some registers while they hold their reset values. */
  Code startUp(int entry) {
    Code code = scope.code().append(mixer.piece(otp.block()::survey));
    code.append(otp.bootStraightTo(entry)).append(mixer.piece(clocks.block()::survey));
    code.append(clocks.start()).append(mixer.piece(alwaysOn::causes));
    for (int left = SURVEYS_AT_BOOT; left > 0; left--) {
      code.append(mixer.piece(dice.oneOf(devices).block()::survey));
    }
    return code.append(mixer.piece(gpio::routeAll)).append(restarts.resume());
  }

  /** About so many bytes of pieces, in acts with a restart or a checkpoint after each. */
  Code lap(int bytes) {
    Code code = scope.code();
    for (int act = 0; act < ACTS; act++) {
      code.append(mixer.mix(Memory.DTIM, Math.max(1, bytes / ACTS - Mixer.OVERSHOOT_BYTES / 2)));
      code.append(act < restartsPerLap ? mixer.piece(restarts::restart) : restarts.checkpoint());
    }
    return code;
  }
}
