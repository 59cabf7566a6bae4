package fe310.sim.dsl;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The inputs of a batch of random designs, as one number a step. */
final class Stimulus {
  static final int CLOCK = 0;
  static final int RESET = 1;
  static final int SECOND_CLOCK = 2;
  static final int FALLING_CLOCK = 3;
  static final int RESET_N = 4;
  static final int DATA = 5;
  static final int DATA_WIDTH = 128;

  /** No clock starts with its active edge, which a change from unknown would be to Icarus. */
  static final BigInteger FIRST = BigInteger.ZERO.setBit(FALLING_CLOCK).setBit(RESET_N);

  /** The top's inputs, from the lowest bit up. */
  static final List<String> PORTS =
      List.of(
          "clk",
          "reset",
          "controls_secondClock",
          "controls_fallingClock",
          "controls_resetN",
          "data");

  /** The clocks and the reset that no module inherits. */
  static final class Controls extends Bundle {
    final Bit secondClock = bit();
    final Bit fallingClock = bit();
    final Bit resetN = bit();
  }

  private Stimulus() {}

  /** Each step changes one port. Resets are short. */
  static List<BigInteger> draw(Random random, int steps) {
    var all = new ArrayList<>(List.of(FIRST));
    while (all.size() < steps) {
      BigInteger now = all.get(all.size() - 1);
      int kind = random.nextInt(16);
      if (kind < 5) {
        BigInteger data =
            random.nextInt(4) == 0
                ? RandomTerms.value(random, DATA_WIDTH)
                : new BigInteger(DATA_WIDTH, random);
        all.add(now.mod(BigInteger.ONE.shiftLeft(DATA)).or(data.shiftLeft(DATA)));
      } else if (kind < 13) {
        all.add(now.flipBit(kind < 9 ? CLOCK : kind < 11 ? SECOND_CLOCK : FALLING_CLOCK));
      } else {
        int reset = random.nextBoolean() ? RESET : RESET_N;
        if (now.testBit(reset) != FIRST.testBit(reset) || random.nextInt(5) == 0) {
          all.add(now.flipBit(reset));
        }
      }
    }
    return all;
  }
}
