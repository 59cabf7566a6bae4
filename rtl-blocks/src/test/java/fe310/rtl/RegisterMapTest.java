package fe310.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.Design;
import fe310.hdl.DesignException;
import fe310.hdl.UInt;
import fe310.rtl.regmap.RegisterBlock;
import fe310.rtl.regmap.RegisterMap;
import fe310.rtl.testing.Masters;
import fe310.sim.Bench;
import fe310.sim.Simulator;
import fe310.sim.internal.tilelink.TileLinkMaster;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RegisterMapTest {
  private static final int MIXED = 0x00;
  private static final int EVENTS = 0x04;
  private static final int PORT = 0x08;
  private static final int COUNTS = 0x0C;
  private static final int GUARDED = 0x10;
  private static final int WHOLE = 0x14;

  private static final class Sample extends RegisterBlock {
    final UInt events = input(4);
    final Bit open = input();

    Sample() {
      super(0x100, "One field of each kind");
      var mixed = registers.at(MIXED, "mixed", "Fields in one and in two bytes");
      mixed.flag(0, "on", "A flag").reset(1).readWrite();
      mixed.field(19, 12, "wide", "Astride | two bytes").reset(0xA5).readWrite();
      mixed.field(31, 28, "version", "Fixed").constant(9);
      registers.word(EVENTS, "seen", 4, "Sticky").writeOneToClear(events);

      var reads = reg(8).init(0);
      var sum = reg(8).init(0);
      var port = registers.at(PORT, "port", "Acts on each access");
      var put = port.field(7, 0, "put", "Adds to the sum").writeOnly();
      var get = port.field(23, 8, "get", "Counts reads").constant(0x1234);
      when(put.written(), () -> sum.set(sum.add(put.writeData())));
      when(get.read(), () -> reads.set(reads.add(1)));
      registers.word(COUNTS, "counts", 16, "Reads and the sum").readOnly(cat(reads, sum));

      registers.word(GUARDED, "guarded", 8, "Needs the input").guardedBy(open).readWrite();
      registers
          .at(WHOLE, "whole", "No narrow writes")
          .wordWritesOnly()
          .flag(0, "bit", "A flag")
          .readWrite();
    }
  }

  private static final Simulator<Sample> SAMPLE = Simulator.of(Sample::new);

  private final Bench<Sample> bench = SAMPLE.start();
  private final TileLinkMaster bus = Masters.of(bench, bench.dut().bus).withStalls(1);

  @AfterEach
  void closeBench() {
    bench.close();
  }

  @Test
  void fieldsResetAndOtherBitsReadZero() {
    assertThat(bus.read(MIXED)).isEqualTo(0x900A_5001);
    bus.write(MIXED, -1);
    assertThat(bus.read(MIXED)).isEqualTo(0x900F_F001);
  }

  @Test
  void everyAddressBitIsDecoded() {
    for (int hole = WHOLE + 4; hole < 0x100; hole += 4) {
      bus.write(hole, 0);
      assertThat(bus.read(hole)).isZero();
    }
    assertThat(bus.read(MIXED)).isEqualTo(0x900A_5001);
  }

  @Test
  void aNarrowWriteChangesOnlyFieldsThatItCoversWhole() {
    bus.write(MIXED, 2, 0);
    bus.write(MIXED + 2, 2, 0);
    assertThat(bus.read(MIXED)).isEqualTo(0x900A_5000);
    bus.write(WHOLE, 1, 1);
    assertThat(bus.read(WHOLE)).isZero();
    bus.write(WHOLE, 1);
    assertThat(bus.read(WHOLE)).isOne();
  }

  @Test
  void sideEffectsHappenOncePerAccessThatReachesTheField() {
    for (int round = 0; round < 20; round++) {
      assertThat(bus.read(PORT)).isEqualTo(0x12_3400);
      bus.read(PORT + 2, 1);
      bus.read(PORT + 3, 1);
      bus.write(PORT, 1, 3);
      bus.write(PORT + 1, 1, 3);
    }
    assertThat(bus.read(COUNTS)).isEqualTo(40 << 8 | 60);
  }

  @Test
  void stickyBitsClearOnOnesAndSettingWins() {
    bench.poke(bench.dut().events, 0b0111);
    bench.step();
    bench.poke(bench.dut().events, 0b0001);
    var steady =
        Masters.of(
            bench,
            bench.dut().bus,
            () -> {
              bench.step();
              bench.poke(bench.dut().events, 0);
            });
    steady.write(EVENTS, 0b1011);
    assertThat(bus.read(EVENTS)).isEqualTo(0b0101);
  }

  @Test
  void aGuardStopsWrites() {
    bus.write(GUARDED, 7);
    assertThat(bus.read(GUARDED)).isZero();
    bench.poke(bench.dut().open, true);
    bus.write(GUARDED, 7);
    assertThat(bus.read(GUARDED)).isEqualTo(7);
  }

  @Test
  void theSameDeclarationGivesTheDocumentation() {
    assertThat(bench.dut().description().markdownTable())
        .contains(
            """
            | `0x000` | `mixed` | 0 | `on` | RW | 1 | A flag |
            | | | 19:12 | `wide` | RW | 0xA5 | Astride \\| two bytes |
            | | | 31:28 | `version` | RO | 9 | Fixed |
            | `0x004` | `seen` | 3:0 |  | W1C | 0 | Sticky |
            """);
  }

  @Test
  void mistakesNameTheFieldAndTheUsersLine() {
    assertRefused(map -> map.at(2, "odd", ""), "register odd is at offset 0x2");
    assertRefused(map -> map.at(0x100, "far", ""), "a multiple of 4 below 0x100");
    assertRefused(map -> map.at(0, "two words", ""), "cannot name a register");
    assertRefused(map -> map.word(0, "lazy", 8, ""), "field lazy.lazy has no access");
    assertRefused(map -> map.word(0, "r", 4, "").reset(16), "16 does not fit the 4 bits of r.r");
    assertRefused(map -> map.word(0, "r", 4, "").readOnly(UInt.ones(5)), "its signal has 5");
    assertRefused(map -> map.word(0, "r", 4, "").writeOnly().readWrite(), "is WO already");
    assertRefused(
        map -> map.at(0, "r", "").field(3, 7, "f", ""), "its highest bit, then its lowest");
    assertRefused(
        map -> {
          map.at(4, "first", "");
          map.at(4, "second", "");
        },
        "second at 0x4 clashes with first");
    assertRefused(
        map -> {
          var register = map.at(0, "r", "");
          register.field(7, 4, "a", "").readWrite();
          register.flag(4, "b", "");
        },
        "r.b (4:4) clashes with a (7:4)");
  }

  private static void assertRefused(Consumer<RegisterMap> declaration, String message) {
    assertThatThrownBy(() -> Design.of(() -> new Declared(declaration)))
        .isInstanceOf(DesignException.class)
        .hasMessageStartingWith("RegisterMapTest.java:")
        .hasMessageContaining(message);
  }

  private static final class Declared extends RegisterBlock {
    Declared(Consumer<RegisterMap> declaration) {
      super(0x100, "Whatever a test declares");
      declaration.accept(registers);
    }
  }
}
