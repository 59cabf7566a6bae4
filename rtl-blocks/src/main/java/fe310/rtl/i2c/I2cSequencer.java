package fe310.rtl.i2c;

import fe310.hdl.Bit;
import fe310.hdl.EnumSignal;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.UInt;

/**
 * Plays a command on the two lines as a row of elements: a START, bits, a STOP.
 *
 * <pre>
 * tick    1 2 3 4 5 6      1 2 3 4 5      1 2 3 4 5
 * SCL     . . 1 1 1 0      . 0 1 1 0      . 0 1 1 1
 * SDA     . 1 1 0 0 0      . b b b b      . 0 0 0 1
 *         START            bit b          STOP
 * </pre>
 *
 * <p>The first tick comes a whole tick's time after the command, and the command finishes three
 * cycles after its last tick. By then a STOP is so far through the listener that it cannot be taken
 * for a stranger's in the next command.
 */
final class I2cSequencer extends Module {
  /** Cycles from {@link #sclLow} to {@link #sclIn}. */
  private static final int ROUND_TRIP = 3;

  private static final int FINISHING_CYCLES = 3;
  private static final int LONGEST_ELEMENT = 6;

  enum State {
    IDLE,
    START,
    DATA,
    NINTH_BIT,
    STOP,
    FINISHING
  }

  /** A 0 drops the command and releases both lines. */
  final Bit enable = input();

  /** A tick lasts this many cycles and one more. */
  final UInt prescale = input(I2c.PRESCALE_BITS);

  final Stream<I2cCommand> command = input(new Stream<>(new I2cCommand()));

  /** Read as a command begins, and again after its START. */
  final UInt toSend = input(Byte.SIZE);

  /** Unfiltered, to time a stretch. */
  final Bit sclIn = input();

  final I2cHeard heard = input(new I2cHeard());

  final Bit sclLow = output();
  final Bit sdaLow = output();
  final UInt received = output(Byte.SIZE);
  final Bit notAcknowledged = output();
  final Bit transferring = output();

  /** The command ends at the coming edge. */
  final Bit finishes = output();

  /** Arbitration is lost at the coming edge. */
  final Bit loses = output();

  private final EnumSignal<State> state = reg(enumOf(State.class)).init(State.IDLE);
  private final I2cCommand current = reg(new I2cCommand());

  /** Ticks so far in this element; while finishing, cycles. */
  private final UInt ticks = reg(bitsFor(LONGEST_ELEMENT - 1)).init(0);

  private final UInt bitIndex = reg(bitsFor(Byte.SIZE - 1)).init(0);
  private final UInt shifter = reg(Byte.SIZE).init(0);
  private final Bit ninthBit = reg().init(false);
  private final Bit pullsScl = reg().init(false);
  private final Bit pullsSda = reg().init(false);

  private final Bit idle = state.is(State.IDLE);
  private final Bit inData = state.is(State.DATA);
  private final Bit inNinthBit = state.is(State.NINTH_BIT);

  /** In this bit the level is ours to choose, and not the slave's. */
  private final Bit sends = mux(current.read, inNinthBit, inData);

  private final Bit level = sends.implies(mux(inData, shifter.msb(), current.ninthBit));

  I2cSequencer() {
    describe("Makes STARTs, bits and STOPs, waits for a stretched clock, and yields the bus.");
    var outvoted = all(sends, level, ticks.eq(4), heard.sda.not());
    var interrupted = all(heard.stop, ticks.ne(0), any(state.is(State.START), inData, inNinthBit));
    var finishing = state.is(State.FINISHING);
    loses.set(enable.and(outvoted.or(interrupted)));
    finishes.set(all(enable, finishing, ticks.eq(FINISHING_CYCLES - 1)));

    var tick = runTimer(idle.or(finishing));
    when(enable.not().or(loses), this::giveUp)
        .elseWhen(command.fire(), this::begin)
        .elseWhen(finishes, () -> enter(State.IDLE))
        .elseWhen(finishing, () -> ticks.set(ticks.add(1)))
        .elseWhen(tick, this::advance);

    command.ready.set(idle);
    sclLow.set(pullsScl);
    sdaLow.set(pullsSda);
    received.set(shifter);
    notAcknowledged.set(ninthBit);
    transferring.set(current.read.or(current.write).andNot(idle));
    check(idle.implies(ticks.eq(0).and(bitIndex.eq(0))), "a command starts from its first tick");
  }

  /** The timer pauses while someone else holds SCL low, so the high time after that is whole. */
  private Bit runTimer(Bit resting) {
    var pulledLately = reg(ROUND_TRIP).init(0);
    pulledLately.set(cat(pulledLately.bits(ROUND_TRIP - 2, 0), pullsScl));
    var stretched = sclIn.or(pulledLately.msb()).not();

    var timer = reg(I2c.PRESCALE_BITS).init(0);
    var expires = timer.eq(0).andNot(resting.or(stretched));
    when(resting.or(expires), () -> timer.set(prescale))
        .elseWhen(stretched.not(), () -> timer.set(timer.sub(1)));
    return expires;
  }

  private void begin() {
    var asked = command.payload;
    var movesByte = asked.read.or(asked.write);
    current.set(asked);
    when(
        movesByte.or(asked.stop),
        () -> {
          shifter.set(toSend);
          when(asked.start, () -> state.set(State.START))
              .elseWhen(movesByte, () -> state.set(State.DATA))
              .otherwise(() -> state.set(State.STOP));
        });
  }

  private void advance() {
    ticks.set(ticks.add(1));
    switchOn(state)
        .is(State.START, this::playStart)
        .is(State.DATA, () -> playBit(this::endDataBit))
        .is(State.NINTH_BIT, () -> playBit(this::endNinthBit))
        .is(State.STOP, this::playStop);
  }

  private void playStart() {
    atTick(2, () -> pullsSda.set(false));
    atTick(3, () -> pullsScl.set(false));
    atTick(4, () -> pullsSda.set(true));
    atTick(
        6,
        () -> {
          pullsScl.set(true);
          shifter.set(toSend);
          enter(State.DATA);
        });
  }

  private void playBit(Runnable atItsEnd) {
    pulseClock(level);
    atTick(
        5,
        () -> {
          pullsScl.set(true);
          atItsEnd.run();
        });
  }

  private void playStop() {
    pulseClock(Bit.FALSE);
    atTick(
        5,
        () -> {
          pullsSda.set(false);
          enter(State.FINISHING);
        });
  }

  /** Sets SDA while SCL is low, and then lets SCL rise. */
  private void pulseClock(Bit sda) {
    atTick(
        2,
        () -> {
          pullsScl.set(true);
          pullsSda.set(sda.not());
        });
    atTick(3, () -> pullsScl.set(false));
  }

  /** The last bit of a write stays on top of the shift register. */
  private void endDataBit() {
    var isLast = bitIndex.all();
    when(
        isLast.implies(current.read),
        () -> shifter.set(cat(shifter.bits(Byte.SIZE - 2, 0), heard.lastBit)));
    bitIndex.set(bitIndex.add(1));
    ticks.set(0);
    when(isLast, () -> state.set(State.NINTH_BIT));
  }

  private void endNinthBit() {
    ninthBit.set(heard.lastBit);
    when(current.stop, () -> enter(State.STOP)).otherwise(() -> enter(State.FINISHING));
  }

  private void giveUp() {
    enter(State.IDLE);
    bitIndex.set(0);
    pullsScl.set(false);
    pullsSda.set(false);
    when(loses, () -> ninthBit.set(false));
  }

  private void enter(State next) {
    state.set(next);
    ticks.set(0);
  }

  private void atTick(int number, Runnable action) {
    when(ticks.eq(number - 1), action);
  }
}
