package fe310.sim.internal.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Netlist;
import fe310.hdl.netlist.Op;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Calling a bit constant that can move would hide a hole in the coverage. */
class ConstantBitsTest {
  private static final int WIDTH = 4;

  static final class Stepper extends Module {
    final UInt step = input(WIDTH);
    final Bit load = input();
    final UInt count = output(WIDTH);

    Stepper() {
      var total = reg(WIDTH).init(1);
      when(load, () -> total.set(6)).otherwise(() -> total.set(total.add(step)));
      count.set(total);
    }
  }

  static final class Steppers extends Module {
    final Bit go = input();
    final UInt neverLoaded = output(WIDTH);
    final UInt loaded = output(WIDTH);

    Steppers() {
      var first = child(new Stepper());
      first.step.set(mux(go, UInt.of(4, WIDTH), UInt.of(0, WIDTH)));
      first.load.set(false);
      neverLoaded.set(first.count);
      var second = child(new Stepper());
      second.step.set(0);
      second.load.set(go);
      loaded.set(second.count);
    }
  }

  @Test
  void followsConstantsThroughPortsAndRegisters() {
    Netlist netlist = Design.of(Steppers::new).netlist();
    var constants = new ConstantBits(netlist);
    ModuleDef child = netlist.modules().get(0);

    assertThat(constantsOf(constants, netlist.top(), "neverLoaded")).containsExactly(0, 1);
    assertThat(constantsOf(constants, netlist.top(), "loaded")).containsExactly(3);
    assertThat(constantsOf(constants, child, "step")).as("in both").containsExactly(0, 1, 3);
    assertThat(constantsOf(constants, child, "count")).isEmpty();
  }

  @Test
  void everyResultOfAnOperatorIsInItsSet() {
    Map<Op, IntBinaryOperator> words =
        Map.of(
            Op.AND, (a, b) -> a & b,
            Op.OR, (a, b) -> a | b,
            Op.XOR, (a, b) -> a ^ b,
            Op.ADD, (a, b) -> a + b,
            Op.SUB, (a, b) -> a - b,
            Op.SHL, (a, b) -> a << b,
            Op.SHR, (a, b) -> a >> b);
    Map<Op, IntBinaryOperator> bits =
        Map.of(
            Op.EQ, (a, b) -> a == b ? 1 : 0,
            Op.NE, (a, b) -> a != b ? 1 : 0,
            Op.LT, (a, b) -> a < b ? 1 : 0,
            Op.LE, (a, b) -> a <= b ? 1 : 0,
            Op.INDEX, (a, b) -> a >> b);
    words.forEach((op, meaning) -> assertHoldsEveryResult(op, meaning, WIDTH));
    bits.forEach((op, meaning) -> assertHoldsEveryResult(op, meaning, 1));
  }

  private static void assertHoldsEveryResult(Op op, IntBinaryOperator meaning, int width) {
    var random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      int a = random.nextInt(1 << WIDTH);
      int b = random.nextInt(1 << WIDTH);
      Ternary result = Ternary.apply(op, List.of(around(a, random), around(b, random)), width);
      Ternary exact = Ternary.of(BigInteger.valueOf(meaning.applyAsInt(a, b)), width);
      assertThat(result.union(exact)).as("%s of %d and %d", op, a, b).isEqualTo(result);
    }
  }

  private static Ternary around(int value, Random random) {
    int half = random.nextInt();
    int other = value ^ (half & random.nextInt());
    return Ternary.of(BigInteger.valueOf(value), WIDTH)
        .union(Ternary.of(BigInteger.valueOf(other), WIDTH));
  }

  private static List<Integer> constantsOf(ConstantBits constants, ModuleDef module, String net) {
    return IntStream.range(0, WIDTH)
        .filter(bit -> constants.isConstant(module, net, bit))
        .boxed()
        .toList();
  }
}
