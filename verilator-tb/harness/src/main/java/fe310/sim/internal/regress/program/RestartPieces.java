package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.isa.Op;
import java.util.function.Consumer;

/**
 * Pieces by which a program resets the chip, and what lets it go on after any reset. Each first
 * notes its own end in {@link Layout#RESTART}, so it is not run again by the boot that it causes.
 * They must not be nested, as a reset loses the registers.
 */
final class RestartPieces {
  private final Scope scope;
  private final Dice dice;
  private final AlwaysOnPieces alwaysOn;
  private final ClockPieces clocks;

  RestartPieces(Scope scope, AlwaysOnPieces alwaysOn, ClockPieces clocks) {
    this.scope = scope;
    this.alwaysOn = alwaysOn;
    this.clocks = clocks;
    dice = scope.dice;
  }

  /** The end of start-up: jumps to where the program had got to, if this is not its first boot. */
  Code resume() {
    int data = scope.registers.data;
    int target = scope.registers.temporary();
    return scope
        .code()
        .store(Op.SW, ZERO, data, Layout.RESUME - Layout.DATA)
        .immediate(Op.LW, target, data, Layout.RESTART - Layout.DATA)
        .branchOver(Op.BEQ, target, ZERO, scope.code().immediate(Op.JALR, ZERO, target, 0));
  }

  /** Saves a reset from outside the repetition of all that came before. */
  Code checkpoint() {
    return goingOnAfter(script -> {});
  }

  Code restart() {
    return goingOnAfter(
        script -> {
          switch (dice.below(scope.addresses.hasG002Blocks ? 9 : 8)) {
            case 0 -> alwaysOn.armWatchdog(script, dice.upToBits(9), false);
            case 1 -> alwaysOn.armWatchdog(script, dice.below(30), false);
            case 2 -> stopClock(script);
            case 3 -> sleepUntilBitten(script);
            case 8 -> runThroughSleep(script);
            default -> {
              alwaysOn.sleepFor(script, dice.between(20, 120));
              idle(script);
            }
          }
        });
  }

  private void stopClock(Script script) {
    alwaysOn.armWatchdog(script, dice.between(4, 30), false);
    clocks.stop(script);
    idle(script);
  }

  private void sleepUntilBitten(Script script) {
    alwaysOn.armWatchdog(script, dice.between(20, 80), true);
    alwaysOn.sleep(script, 0);
    idle(script);
  }

  /** The watchdog's reset brings back the usual sleep program. */
  private void runThroughSleep(Script script) {
    alwaysOn.keepCoreAwake(script);
    sleepUntilBitten(script);
  }

  private void idle(Script script) {
    Code code = script.code();
    int loop = code.size();
    if (dice.percent(70)) {
      code.bare(Op.WFI);
    }
    code.jumpBack(ZERO, loop);
  }

  private Code goingOnAfter(Consumer<Script> steps) {
    int address = scope.registers.temporary();
    Code rest =
        scope.code().store(Op.SW, address, scope.registers.data, Layout.RESTART - Layout.DATA);
    rest.append(Script.of(scope, steps));
    return scope.code().addressAhead(address, rest.size()).append(rest);
  }
}
