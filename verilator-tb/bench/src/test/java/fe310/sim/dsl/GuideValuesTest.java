package fe310.sim.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.SInt;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guide's examples of bundles as values, wide arithmetic, don't-cares, files and prints. */
class GuideValuesTest {
  @TempDir Path folder;

  static final class Pixel extends Bundle {
    final UInt red = uint(8);
    final UInt green = uint(8);
    final Bit opaque = bit();
  }

  static final class Overlay extends Module {
    final Vec<Pixel> layers = input(vec(3, Pixel::new));
    final UInt front = input(2);
    final Bit enable = input();
    final Pixel shown = output(new Pixel());

    Overlay() {
      var red = constant(shown, pixel -> pixel.red.set(255));
      var top = select(front, layers);
      var blended = wireOf(mux(top.opaque, top, zero(top)));
      when(top.green.eq(0), () -> blended.green.set(1));
      shown.set(regWhen(enable, blended).init(red));
    }
  }

  static final class Palette extends Module {
    final UInt index = input(2);
    final Bit writes = input();
    final Pixel written = input(new Pixel());
    final Pixel colour = output(wireLike(written));

    Palette() {
      var green = constant(written, pixel -> pixel.green.set(255));
      var colours = memory(4, new Pixel()).contents(List.of(zero(written), green));
      colours.bits().attribute("ram_style", "distributed");
      when(writes, () -> colours.write(index, written));
      colour.set(colours.readSync(index, Bit.TRUE));
    }
  }

  static final class Taps extends Module {
    final Vec<SInt> in = input(vec(2, () -> sint(4)));
    final Vec<SInt> late = output(wireLike(in));
    final UInt index = input(1);
    final SInt weighted = output(sint(8));

    Taps() {
      late.set(regNext(in).init(vec(List.of(SInt.of(-1, 4), SInt.of(2, 4)))));
      var weights = memory(2, sint(4)).contents(List.of(SInt.of(-3, 4), SInt.of(5, 4)));
      weighted.set(weights.readAsync(index).mul(select(index, late)));
    }
  }

  static final class Mixer extends Module {
    final SInt left = input(sint(8));
    final SInt right = input(sint(8));
    final UInt level = input(8);
    final SInt mean = output(sint(9));
    final SInt balance = output(sint(6));
    final SInt clipped = output(sint(8));
    final UInt digit = output(8);

    Mixer() {
      mean.set(left.addWide(right).div(2));
      balance.set(left.subWide(right).saturate(6));
      clipped.set(left.addSaturating(right));
      digit.set(level.subSaturating(100).rem(10));
    }
  }

  static final class Decoder extends Module {
    final UInt opcode = input(2);
    final UInt control = output(3);

    Decoder() {
      control.set(dontCare(control));
      switchOn(opcode)
          .is(0, () -> control.set(0b101))
          .is(1, () -> control.set(cat(UInt.of(0b01, 2), dontCare(bit()))));
    }
  }

  static final class Font extends Module {
    final UInt row = input(3);
    final UInt pixels = output(12);
    final UInt sample = output(12);

    Font(Path hex, Path image) {
      pixels.set(memory(8, 12).contentsFromHex(hex).readAsync(row));
      sample.set(memory(8, 12).contentsFromBinary(image).readAsync(row));
    }
  }

  private static <T extends Module> Bench<T> bench(Supplier<T> constructor) {
    return Simulator.of(Design.strict(constructor)).icarus().start();
  }

  private static List<Long> peek(Bench<?> bench, Pixel pixel) {
    return List.of(
        bench.peek(pixel.red), bench.peek(pixel.green), bench.peek(pixel.opaque) ? 1L : 0L);
  }

  @Test
  void overlay() {
    try (var bench = bench(Overlay::new)) {
      Overlay dut = bench.dut();
      bench.poke(dut.layers.get(1).red, 7);
      bench.poke(dut.layers.get(1).green, 9);
      bench.poke(dut.front, 1);
      bench.step();
      assertThat(peek(bench, dut.shown)).containsExactly(255L, 0L, 0L);
      bench.poke(dut.enable, true);
      bench.step();
      assertThat(peek(bench, dut.shown)).containsExactly(0L, 0L, 0L);
      bench.poke(dut.layers.get(1).opaque, true);
      bench.step();
      assertThat(peek(bench, dut.shown)).containsExactly(7L, 9L, 1L);
      bench.poke(dut.front, 3);
      bench.step();
      assertThat(peek(bench, dut.shown)).containsExactly(0L, 1L, 0L);
    }
    assertThat(Design.of(Overlay::new).verilog().get("Overlay.v"))
        .contains(
            "top_red = layers_1_red",
            "blended_red = top_opaque ? top_red : 8'd0",
            "blended_red_held <= 8'hff");
  }

  @Test
  void palette() {
    try (var bench = bench(Palette::new)) {
      Palette dut = bench.dut();
      bench.poke(dut.index, 1);
      bench.poke(dut.written.red, 3);
      bench.poke(dut.written.opaque, true);
      bench.poke(dut.writes, true);
      bench.step();
      assertThat(peek(bench, dut.colour)).containsExactly(0L, 255L, 0L);
      bench.step();
      assertThat(peek(bench, dut.colour)).containsExactly(3L, 0L, 1L);
    }
  }

  @Test
  void vectorsAndMemoriesKeepTheirSign() {
    try (var bench = bench(Taps::new)) {
      Taps dut = bench.dut();
      assertThat(bench.peek(dut.weighted)).isEqualTo(3);
      bench.poke(dut.in.get(1), -8);
      bench.poke(dut.index, 1);
      assertThat(bench.peek(dut.weighted)).isEqualTo(10);
      bench.step();
      assertThat(bench.peek(dut.weighted)).isEqualTo(-40);
    }
  }

  @Test
  void mixer() {
    try (var bench = bench(Mixer::new)) {
      Mixer dut = bench.dut();
      bench.poke(dut.left, -128);
      bench.poke(dut.right, -7);
      bench.poke(dut.level, 99);
      assertThat(List.of(dut.mean, dut.balance, dut.clipped, dut.digit))
          .map(port -> bench.peek(port))
          .containsExactly(-67L, -32L, -128L, 0L);
      bench.poke(dut.level, 247);
      assertThat(bench.peek(dut.digit)).isEqualTo(7);
    }
  }

  @Test
  void decoder() {
    try (var bench = bench(Decoder::new)) {
      var seen = new ArrayList<String>();
      for (int opcode = 0; opcode < 3; opcode++) {
        bench.poke(bench.dut().opcode, opcode);
        seen.add(bench.peekBits(bench.dut().control));
      }
      assertThat(seen).containsExactly("101", "01x", "xxx");
    }
  }

  @Test
  void font() throws IOException {
    Path hex =
        Files.writeString(folder.resolve("font.hex"), "// A\r\n0F0 a_bc /* skip\n1 */ @6\n7//x\n");
    Path image = Files.write(folder.resolve("wave.bin"), new byte[] {0x34, 0x02, -1, 0x0F, 5});
    try (var bench = bench(() -> new Font(hex, image))) {
      var seen = new ArrayList<String>();
      for (int row = 0; row < 8; row++) {
        bench.poke(bench.dut().row, row);
        seen.add("%x/%x".formatted(bench.peek(bench.dut().pixels), bench.peek(bench.dut().sample)));
      }
      assertThat(seen)
          .containsExactly("f0/234", "abc/fff", "0/5", "0/0", "0/0", "0/0", "7/0", "0/0");
    }
  }
}
