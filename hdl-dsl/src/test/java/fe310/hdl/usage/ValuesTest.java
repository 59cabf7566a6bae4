package fe310.hdl.usage;

import static fe310.hdl.Hdl.bit;
import static fe310.hdl.Hdl.cat;
import static fe310.hdl.Hdl.connect;
import static fe310.hdl.Hdl.constant;
import static fe310.hdl.Hdl.dontCare;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.memory;
import static fe310.hdl.Hdl.mux;
import static fe310.hdl.Hdl.output;
import static fe310.hdl.Hdl.print;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.regNext;
import static fe310.hdl.Hdl.select;
import static fe310.hdl.Hdl.sint;
import static fe310.hdl.Hdl.uint;
import static fe310.hdl.Hdl.vec;
import static fe310.hdl.Hdl.when;
import static fe310.hdl.Hdl.wireLike;
import static fe310.hdl.Hdl.zero;
import static fe310.hdl.usage.Messages.refuses;
import static fe310.hdl.usage.Messages.warns;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.Signal;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Bundles as values, arithmetic, files and prints: what is refused, and the Verilog of the rest.
 */
class ValuesTest {
  @TempDir Path folder;

  enum Lane {
    LEFT,
    RIGHT
  }

  record Tagged(String tag, int weight, Bit flag) {}

  static final class Box extends Bundle {
    final UInt value;

    Box(int width) {
      value = uint(width);
    }
  }

  static final class Mixed extends Bundle {
    final int size = 4;
    final UInt data = uint(size);
    final Bit[] array = {bit(), null};
    final Map<Lane, Bit> lanes = new EnumMap<>(Map.of(Lane.RIGHT, bit()));
    final Deque<Tagged> tagged = new ArrayDeque<>(List.of(new Tagged("t", 3, bit())));
    final List<Signal<?>> views = List.of(data.msb(), data.add(1));
    final Inner inner = new Inner();

    final class Inner extends Bundle {
      final Bit enabled = bit();

      Bit active() {
        return enabled.and(data.lsb());
      }
    }
  }

  static final class Lazy extends Bundle {
    final UInt data = uint(4);
    final Supplier<Bit> isZero = () -> data.eq(0);
  }

  @Test
  void everyFieldOfACopyLeadsToItsOwnSignals() {
    String verilog =
        Sketch.verilog(
            () -> {
              var in = input(new Mixed());
              var late = regNext(in);
              Tagged tagged = late.tagged.getFirst();
              assertThat(tagged.tag() + tagged.weight() + late.size + late.array[1])
                  .isEqualTo("t34null");
              assertThat(late.width()).isEqualTo(in.width());
              var out = output(9);
              out.set(
                  cat(
                      late.array[0],
                      late.lanes.get(Lane.RIGHT),
                      tagged.flag(),
                      cat(late.views),
                      late.inner.active()));
            });
    assertThat(verilog)
        .contains(
            "late_data <= in_data;",
            "out = {late_array_0, late_lanes_RIGHT, late_tagged_0_flag, late_data[3], late_data + 4'd1, late_inner_enabled && late_data[0]};");
  }

  @Test
  void wiresLikeAStreamKeepItsDirections() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var in = input(new Stream<>(new Box(8)));
                  var out = output(wireLike(in));
                  connect(in, out);
                }))
        .contains("input wire out_ready", "output wire [7:0] out_value");
  }

  @Test
  void oneSignalInTwoPlacesIsTwoMembers() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var a = input();
                  var pair = input(vec(2, () -> bit()));
                  var out = output(2);
                  out.set(mux(a, vec(List.of(Bit.TRUE, Bit.TRUE)), pair).pack());
                }))
        .contains("out = {a ? 1'b1 : pair_1, a ? 1'b1 : pair_0};");
  }

  @Test
  void unlikeValuesAreRefused() {
    refuses(
        () -> mux(bit(), new Box(8), new Box(4)).pack(), // here
        "mux needs data of one type, but has Box(value: 8 bits) and Box(value: 4 bits)",
        "give both the same class, members and widths");
    refuses(() -> mux(bit(), uint(2), sint(2)).pack(), "UInt(2 bits) and SInt(2 bits)"); // here
    refuses(() -> memory(2, new Box(8)).write(uint(1), new Box(4)), "write needs"); // here
    refuses(() -> select(uint(2), List.of(new Box(1))).pack(), "index of 1 bit"); // here
    refuses(() -> regNext(new Stream<>(bit())).pack(), "the member ready of"); // here
    refuses(() -> memory(2, new Stream<>(bit())), "runs the other way"); // here
    refuses(() -> regNext(new Lazy()).pack(), "its field isZero would still lead"); // here
  }

  @Test
  void aDroppedCopyIsWarnedOf() {
    warns(
        () -> {
          var in = input(new Box(1));
          regNext(in); // here
        },
        "the result of regNext(...) is dropped");
  }

  @Test
  void onlyConstantsMakeAConstant() {
    refuses(() -> reg(new Box(1)).init(new Box(1)), "give zero(...), constant(...)"); // here
    refuses(() -> new Box(1).init(zero(new Box(1))), "is not a register"); // here
    refuses(() -> reg(1).init(dontCare(uint(1))), "a don't-care value is not a const"); // here
    refuses(() -> constant(new Box(1), w -> w.value.set(uint(1))), "does not give a"); // here
    refuses(() -> constant(new Box(1), w -> bit().set(true)), "does not give a"); // here
    refuses(() -> constant(new Box(1), w -> when(bit(), w::clear)), "does not give a"); // here
    refuses(() -> memory(2, bit()).contents(List.of(bit())), "is not a constant"); // here
  }

  @Test
  void aConstantLeavesNoWires() {
    String verilog =
        Sketch.verilog(
            () -> {
              var out = output(new Box(8));
              out.set(
                  constant(
                      out,
                      word -> {
                        word.value.set(0x0F);
                        word.value.bits(4, 3).set(2);
                      }));
            });
    assertThat(verilog).contains("); assign out_value = 8'h17; endmodule");
  }

  @Test
  void arithmeticIsChecked() {
    refuses(() -> uint(4).div(0), "is divided by the constant 0"); // here
    refuses(() -> uint(4).rem(uint(3)), "rem needs equal widths"); // here
    refuses(() -> uint(4).addSaturating(uint(3)), "add needs equal widths"); // here
    refuses(() -> uint(4).saturate(5), "use extend, since every value fits"); // here
  }

  @Test
  void aConstantDivisorNeedsNoGuard() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var a = input(8);
                  var out = output(32);
                  out.set(cat(a.div(10), a.div(4), a.rem(4), UInt.of(200, 8).div(7)));
                }))
        .contains("out = {a / 8'd10, a >> 2'd2, a & 8'd3, 8'h1c};");
  }

  @Test
  void aFormatMustFitItsValues() {
    refuses(() -> print("%d %d", bit()), "has places for 2 values, but is given 1"); // here
    refuses(() -> print("%02x", bit()), "print does not know \"%0\""); // here
    refuses(() -> print("100%"), "print does not know \"%\""); // here
    refuses(() -> print("%s", bit()), "%s takes an enum"); // here
    refuses(() -> print("%c", bit()), "%c takes 8 bits"); // here
  }

  @Test
  void aPrintIsOnlyForSimulationAndStaysText() {
    assertThat(Sketch.verilog(() -> when(input().named("a"), () -> print("\"`x\\\n$finish"))))
        .contains(
            "`ifdef FORMAL `elsif SYNTHESIS `else",
            "if (a) $display(\"\\042\\140x\\134\\012$finish\");");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2~3 0x4 | line 2 of FILE has "0x4", which is no number in hex
          :10010000 | for an Intel HEX or ELF file
          1 xx | has "xx", which is no number
          1 /* 2 | has "/*", which is no number
          1~~100 | line 3 of FILE has 100, which does not fit 8 bits
          1 2 3 4 5 | has a word past the 4 that the memory holds
          @FFFFFFFFFFFFFFFFFF 1 | has a word past the 4
          1 2 @1 3 | gives word 1 a second time
          // nothing | FILE holds no words
          """)
  void aHexFileMustFit(String text, String problem) throws IOException {
    Path file = Files.writeString(folder.resolve("rom.hex"), text.replace('~', '\n'));
    String expected = problem.replace("FILE", file.toString());
    refuses(() -> memory(4, 8).contentsFromHex(file), expected); // here
  }

  @Test
  void aHexFileMayBeUtf8WithAByteOrderMark() throws IOException {
    // The second byte of the letter, read alone, would end the line and so the comment.
    Path file = Files.writeString(folder.resolve("rom.hex"), "\uFEFF// \u00c5ff\r\n5a\r\n");
    assertThat(
            Sketch.verilog(
                () -> {
                  var address = input(1);
                  var word = output(8);
                  word.set(memory(2, 8).contentsFromHex(file).readAsync(address));
                }))
        .contains("[0] = 8'h5a;");
  }

  @Test
  void anImageMustFit() throws IOException {
    Path file = Files.write(folder.resolve("rom.bin"), new byte[] {1, 2, 3, 16, 5});
    refuses(
        () -> memory(2, 16).contentsFromBinary(file), "5 bytes, but the memory holds 4"); // here
    refuses(() -> memory(4, 12).contentsFromBinary(file), "has 1003, which does not fit"); // here
    refuses(() -> memory(4, 8).contentsFromBinary(folder), "there is no file"); // here
  }
}
