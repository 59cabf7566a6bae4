package fe310.hdl.usage;

import static fe310.hdl.Hdl.all;
import static fe310.hdl.Hdl.any;
import static fe310.hdl.Hdl.bit;
import static fe310.hdl.Hdl.cat;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.memory;
import static fe310.hdl.Hdl.named;
import static fe310.hdl.Hdl.output;
import static fe310.hdl.Hdl.regNext;
import static fe310.hdl.Hdl.switchOn;
import static fe310.hdl.Hdl.unused;
import static fe310.hdl.Hdl.when;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.UInt;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * What constants and repeats decide leaves no logic, and what is left says what it does not read.
 */
class FoldingTest {

  static final class Control extends Bundle {
    final Bit loads = bit();
    final Bit stores = bit();
  }

  @Test
  void constantConditionsFoldOnPartsOfASignal() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var y = output(8);
                  y.clear();
                  when(Bit.of(true), () -> y.bit(0).set(true));
                  when(Bit.of(false), () -> y.bit(1).set(true)).otherwise(() -> y.bit(2).set(true));
                  y.setBit(UInt.of(7, 3), Bit.TRUE);
                }))
        .contains("assign y = 8'h85;");
  }

  @Test
  void logicOnConstantsIsAResetValue() {
    assertThat(
            Sketch.verilog(
                () -> regNext(UInt.of(0, 4)).init(UInt.of(1, 4).shl(2).not()).named("r")))
        .contains("r <= 4'd11;");
  }

  @Test
  void aRomAndAMemoryWhoseOptionIsOff() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var address = input(1);
                  var rom = memory(2, 8).contents(7, 9);
                  var log = memory(2, 8);
                  output(8).named("q").set(rom.readAsync(address));
                  when(Bit.of(false), () -> log.write(address, UInt.of(0, 8)));
                }))
        .contains("assign q = rom[address];", "rom[1] = 8'd9;")
        .doesNotContain("always");
  }

  @Test
  void aDecisionWithOneOutcomeGoes() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var mode = input(2);
                  var never = output();
                  var either = output();
                  var unneeded = mode.parity();
                  never.clear();
                  when(unneeded, () -> switchOn(mode).is(1, () -> never.set(false)));
                  when(mode.any(), () -> either.set(true)).otherwise(() -> either.set(true));
                }))
        .contains("assign never = 1'b0;", "assign either = 1'b1;")
        .doesNotContain("always", "unneeded");
  }

  @Test
  void onlyWhatIsUnreadOnPurposeIsMarked() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var control = input(new Control());
                  var address = input(8);
                  var forgotten = input(2);
                  named("ignored", input(new Control()));
                  var sum = address.bits(5, 2).add(1);
                  unused(address);
                  output().named("y").set(all(control.loads, sum.msb(), forgotten.lsb()));
                }))
        .contains("wire _unused = &{1'b0, control_stores, address[7:6], address[1:0], sum[2:0]};");
  }

  @Test
  void allOfNothingIsOneAndAnyOfNothingIsZero() {
    assertThat(Sketch.verilog(() -> output(2).named("y").set(cat(all(List.of()), any(List.of())))))
        .contains("assign y = 2'd2;");
  }
}
