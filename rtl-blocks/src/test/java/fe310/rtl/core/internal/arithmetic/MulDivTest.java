package fe310.rtl.core.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.rtl.core.CoreConfig.Multiplier;
import fe310.rtl.core.internal.isa.PendingWrite;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The results and latencies of every multiplier and of the divider, against Java's arithmetic. */
class MulDivTest {
  private static final List<Multiplier> SPEEDS = List.of(Multiplier.values());
  private static final Simulator<EveryUnit> UNITS = Simulator.of(EveryUnit::new);
  private static final int SLOWEST = 33;

  private final Random random = new Random(1);

  /** All the variants side by side, so that one build serves them. */
  static final class EveryUnit extends Module {
    final Bit start = input();
    final Operands operands = input(new Operands(32));
    final Vec<PendingWrite> finished = output(vec(SPEEDS.size(), PendingWrite::new));
    final UInt product = output(32);

    EveryUnit() {
      for (int i = 0; i < SPEEDS.size(); i++) {
        var unit = child(new MulDivUnit(SPEEDS.get(i)));
        unit.start.set(start);
        unit.operands.set(operands);
        unit.rd.set(1);
        unit.killInExecute.set(false);
        unit.killInMemory.set(false);
        unit.waiting.ready.set(true);
        finished.get(i).set(unit.finished);
      }
      var pipelined = child(new PipelinedMultiplier());
      pipelined.operands.set(operands);
      product.set(pipelined.result);
    }
  }

  private record Answer(int value, int latency) {}

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PIPELINED")
  void multipliesAtItsStatedSpeed(Multiplier speed) {
    try (var bench = UNITS.start()) {
      for (int i = 0; i < 400; i++) {
        int funct3 = i % 4;
        int left = operand();
        int right = operand();
        assertThat(run(bench, speed, funct3, left, right))
            .as("funct3 %d of %d and %d", funct3, left, right)
            .isEqualTo(new Answer(product(funct3, left, right), 1 + 32 / speed.bitsPerCycle()));
      }
    }
  }

  @Test
  void thePipelinedMultiplierTakesOneEveryCycle() {
    try (var bench = UNITS.start()) {
      for (int i = 0; i < 4000; i++) {
        int funct3 = i % 4;
        int left = operand();
        int right = operand();
        offer(bench, funct3, left, right);
        bench.step();
        assertThat((int) bench.peek(bench.dut().product))
            .as("funct3 %d of %d and %d", funct3, left, right)
            .isEqualTo(product(funct3, left, right));
      }
    }
  }

  @Test
  void dividesInTheCyclesThatTheOperandsNeed() {
    try (var bench = UNITS.start()) {
      for (int i = 0; i < 4000; i++) {
        int funct3 = 4 + i % 4;
        int left = operand();
        int right = operand();
        assertThat(run(bench, Multiplier.BITS_8, funct3, left, right))
            .as("funct3 %d of %d and %d", funct3, left, right)
            .isEqualTo(division(funct3, left, right));
      }
    }
  }

  private static Answer run(
      Bench<EveryUnit> bench, Multiplier speed, int funct3, int left, int right) {
    PendingWrite finished = bench.dut().finished.get(SPEEDS.indexOf(speed));
    offer(bench, funct3, left, right);
    bench.poke(bench.dut().start, true);
    bench.step();
    bench.poke(bench.dut().start, false);
    offer(bench, funct3 ^ 7, ~left, ~right);
    // A reader can be in execute in the cycle after the result is forwarded to decode.
    int latency = 2 + bench.stepUntil(finished.valid, SLOWEST);
    var answer = new Answer((int) bench.peek(finished.value), latency);
    bench.step(SLOWEST + 3 - latency);
    return answer;
  }

  private static void offer(Bench<EveryUnit> bench, int funct3, int left, int right) {
    Operands operands = bench.dut().operands;
    bench.poke(operands.funct3, funct3);
    bench.poke(operands.left, Integer.toUnsignedLong(left));
    bench.poke(operands.right, Integer.toUnsignedLong(right));
  }

  /** Every magnitude is about as likely, and powers of two and their neighbours are common. */
  private int operand() {
    int shift = random.nextInt(32);
    int magnitude =
        random.nextBoolean() ? random.nextInt() >>> shift : (1 << shift) - random.nextInt(2);
    return random.nextBoolean() ? magnitude : -magnitude;
  }

  private static int product(int funct3, int left, int right) {
    long wideLeft = funct3 == 3 ? Integer.toUnsignedLong(left) : left;
    long wideRight = funct3 >= 2 ? Integer.toUnsignedLong(right) : right;
    return funct3 == 0 ? left * right : (int) ((wideLeft * wideRight) >> 32);
  }

  private static Answer division(int funct3, int left, int right) {
    boolean signed = funct3 % 2 == 0;
    boolean wantsRemainder = funct3 >= 6;
    if (right == 0) {
      return new Answer(wantsRemainder ? left : -1, SLOWEST);
    }
    long dividend = signed ? left : Integer.toUnsignedLong(left);
    long divisor = signed ? right : Integer.toUnsignedLong(right);
    long value = wantsRemainder ? dividend % divisor : dividend / divisor;
    return new Answer((int) value, 2 + Math.max(0, topBit(dividend) - topBit(divisor)));
  }

  private static int topBit(long value) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.abs(value) | 1);
  }
}
