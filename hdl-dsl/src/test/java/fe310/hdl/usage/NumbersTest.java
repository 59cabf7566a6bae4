package fe310.hdl.usage;

import static fe310.hdl.Hdl.child;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.memory;
import static fe310.hdl.Hdl.mux;
import static fe310.hdl.Hdl.output;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.sint;
import static fe310.hdl.Hdl.switchOn;
import static fe310.hdl.Hdl.when;
import static fe310.hdl.usage.Messages.refuses;
import static fe310.hdl.usage.Messages.warns;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.BlackBox;
import fe310.hdl.SInt;
import fe310.hdl.UInt;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A Java number is exact at any width, or refused. */
class NumbersTest {

  private static final BigInteger WIDE = BigInteger.TWO.setBit(70);

  private static final class Lut extends BlackBox {
    Lut(double scale) {
      super("lut");
      parameter("INIT", 0x6996_9669_9669_6996L);
      parameter("NEGATIVE", Long.MIN_VALUE);
      parameter("SMALL", 5L);
      parameter("COUNT", -3);
      parameter("SCALE", scale); // here
    }
  }

  @Test
  void aNegativeIntFitsNoUnsignedWidth() {
    String problem = "-1 does not fit";
    refuses(() -> input(64).and(0xFFFF_FFFF), problem); // here
    refuses(() -> output(64).set(0xFFFF_FFFF), problem); // here
    refuses(() -> reg(64).init(0xFFFF_FFFF), problem); // here
    refuses(() -> mux(input(), 0xFFFF_FFFF, input(64)), problem); // here
    refuses(() -> UInt.of(0xFFFF_FFFF, 64), problem); // here
    refuses(() -> memory(2, 64).contents(0xFFFF_FFFF), problem); // here
    refuses(() -> switchOn(input(64)).is(0xFFFF_FFFF, () -> {}), problem); // here
    refuses(() -> input(65).and(-1L), problem); // here
  }

  @Test
  void aLongAtSixtyFourBitsIsItsBits() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var x = input(64);
                  var held = reg(64).init(0xFFFF_FFFF_0000_0000L);
                  held.set(x.and(0xFFFF_FFFFL).or(UInt.of(Long.MIN_VALUE, 64)));
                }))
        .contains("held <= 64'hffffffff00000000;", "(x & 64'hffffffff) | 64'h8000000000000000");
  }

  @Test
  void keysAndContentsMayBeWiderThanALong() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var s = input(72);
                  var y = output(72);
                  var rom = memory(2, 72).contents(List.of(1, WIDE));
                  y.set(UInt.ones(72));
                  switchOn(s).is(List.of(WIDE), () -> y.set(rom.readAsync(s.truncate(1))));
                }))
        .contains("s == 72'h400000000000000002", "rom[1] = 72'h400000000000000002;");
    refuses(() -> switchOn(input(8)).is(List.of(WIDE), () -> {}), "does not fit"); // here
    refuses(() -> switchOn(input(8)).is(List.of(1.5), () -> {}), "not a whole"); // here
  }

  @Test
  void parametersKeepEveryBit() {
    assertThat(Sketch.verilog(() -> child(new Lut(0.5))))
        .contains(
            ".INIT (64'sh6996966996696996), .NEGATIVE (64'sh8000000000000000), .SMALL (5), .COUNT (-3), .SCALE (0.5)");
    refuses(() -> child(new Lut(Double.NaN)), "Verilog has no number NaN");
  }

  @Test
  void widthsDoNotOverflow() {
    refuses(() -> input(1 << 16).repeat(65_537), "cannot be 4295032832 bits"); // here
    refuses(() -> input(8).bits(Integer.MAX_VALUE, 4), "has no bits"); // here
  }

  @Test
  void aConstantAddressPastTheEnd() {
    warns(
        () -> {
          var ram = memory(3, 8);
          ram.write(UInt.of(3, 2), UInt.of(0, 8)); // here
        },
        "the constant 3 is past the end of 'ram'");
  }

  @Test
  void signedThingsReadAsSigned() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var a = input(sint(8));
                  var b = input(sint(8));
                  var least = reg(sint(8)).init(SInt.of(BigInteger.valueOf(-128), 8));
                  when(a.lt(b.add(SInt.of(-5, 8))), () -> least.set(a.shr(1)));
                  output().named("below").set(a.asUInt().lt(b.asUInt()));
                }))
        .contains(
            "input wire signed [7:0] a,",
            "reg signed [7:0] least;",
            "least <= 8'sh80;",
            "if (a < (b + -8'sd5))",
            "= a >>> 1'b1;",
            "$unsigned(a) < $unsigned(b)");
  }
}
