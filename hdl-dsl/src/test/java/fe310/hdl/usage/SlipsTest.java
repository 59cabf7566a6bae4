package fe310.hdl.usage;

import static fe310.hdl.Hdl.atEnd;
import static fe310.hdl.Hdl.bit;
import static fe310.hdl.Hdl.bitsFor;
import static fe310.hdl.Hdl.domain;
import static fe310.hdl.Hdl.inDomain;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.memory;
import static fe310.hdl.Hdl.output;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.regNext;
import static fe310.hdl.Hdl.select;
import static fe310.hdl.Hdl.useDomain;
import static fe310.hdl.Hdl.vec;
import static fe310.hdl.Hdl.when;
import static fe310.hdl.usage.Messages.refuses;
import static fe310.hdl.usage.Messages.warns;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.ClockDomain;
import fe310.hdl.Design;
import fe310.hdl.DesignException;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Java that reads like hardware and makes none, or other hardware. */
class SlipsTest {

  static final class Pair extends Bundle {
    final Bit first = bit();
  }

  @Test
  @SuppressWarnings("ReferenceEquality")
  void javasOwnComparisonOfSignalsOrBundles() {
    warns(
        () -> {
          var a = input(8);
          var b = input(8);
          output().named("same").set(a == b); // here
        },
        "== or != compares two signals as Java objects",
        "a.eq(b)");
    warns(
        () -> {
          var a = input(new Pair());
          var b = input(new Pair());
          output().named("other").set(a != b); // here
        },
        "== or != compares");
  }

  @Test
  @SuppressWarnings("EqualsIncompatibleType")
  void equalsUnlessACollectionCallsIt() {
    warns(
        () -> {
          var a = input(8);
          var b = input(8);
          output()
              .named("known")
              .set(List.of(a).contains(b) || Objects.equals(a, b) || Set.of(a, b).isEmpty());
          output().named("five").set(a.equals(5)); // here
        },
        "equals compares 'a' as a Java object",
        "a.eq(b)");
  }

  @Test
  void aDroppedResultOnceForALine() {
    warns(
        () -> {
          var count = input(8);
          for (int i = 0; i < 3; i++) {
            when(count.any(), () -> count.add(1)); // here
          }
        },
        "the result of add(...) is dropped",
        "count.set(count.add(1))");
    warns(
        () -> {
          var in = input();
          regNext(in); // here
        },
        "regNext(...) is dropped");
    warns(
        () -> {
          domain().onFallingEdge(); // here
        },
        "onFallingEdge(...) is dropped");
    warns(
        () -> {
          var choices = input(vec(4, () -> bit()));
          select(input(2).named("index"), choices); // here
        },
        "select(...) is dropped");
  }

  @Test
  void warningsArePrintedOrMadeErrors() {
    Runnable slip = () -> input(8).named("a").not();
    PrintStream terminal = System.err;
    var printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      Sketch.lenient(slip);
      System.setProperty("fe310.warnings", "error");
      assertThatThrownBy(() -> Sketch.lenient(slip))
          .isInstanceOf(DesignException.class)
          .hasMessageContaining("is dropped");
      System.setProperty("fe310.warnings", "fatal");
      assertThatThrownBy(() -> Sketch.lenient(slip))
          .hasMessage("-Dfe310.warnings takes print or error, not 'fatal'");
    } finally {
      System.setErr(terminal);
      System.clearProperty("fe310.warnings");
    }
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .matches("SlipsTest.java:\\d+: warning: the result of not.*\\R  Fix: .*\\R");
    assertThatThrownBy(() -> Sketch.design(slip)).isInstanceOf(DesignException.class);
  }

  @Test
  void negativeDistancesAndSizes() {
    refuses(
        () -> {
          var data = input(8);
          data.shr(-2); // here
        },
        "'data' cannot be shifted by -2",
        "write shl(2) to shift the other way");
    refuses(() -> input(8).shl(-1), "write shr(1)"); // here
    refuses(() -> vec(-1, () -> bit()), "cannot have -1 elements"); // here
    warns(() -> input(bitsFor(-1)).named("a"), "gives 64"); // here
  }

  @Test
  void aNullSignal() {
    refuses(() -> output().set((Bit) null), "set is given null"); // here
    assertThatThrownBy(
            () ->
                Sketch.design(() -> Objects.requireNonNull(System.getProperty("no such property"))))
        .isInstanceOf(NullPointerException.class);
  }

  @Test
  void settingWhatSelectOrAMemoryReads() {
    refuses(
        () -> {
          var registers = vec(4, () -> reg(8));
          var word = select(input(2), registers);
          when(input(), () -> word.lsb().set(true)); // here
        },
        "'word' is the result of select, so setting it would change none of the choices",
        "write an element with vector.at(index, element -> element.set(value))");
    refuses(() -> reg(8).bit(input(3)).set(true), "setBit(index, value)"); // here
    refuses(() -> memory(4, 8).readAsync(input(2)).set(0), "write(address, data)"); // here
    warns(
        () -> {
          var address = input(2);
          var word = memory(4, 8).contents().readSync(address, Bit.TRUE);
          when(address.any(), () -> word.set(0)); // here
        },
        "this sets 'word', the register of a read port, and not the memory");
  }

  @Test
  void aDomainAroundNothingButASet() {
    refuses(
        () -> {
          var late = reg();
          inDomain(domain().onFallingEdge(), () -> late.set(true)); // here
        },
        "'late' is set in another clock domain than the one that it was declared in, at LINE, and it stays in that one",
        "declare the register inside the domain, or set it outside");
    refuses(
        () -> {
          var flag = regNext(Bit.TRUE);
          var other = domain().withAsyncReset(input());
          inDomain(other, () -> flag.init(false)); // here
        },
        "another clock domain");
  }

  @Test
  void aRegisterFromBeforeUseDomainKeepsItsClock() {
    Design<Sketch> design =
        warns(
            () -> {
              var early = reg();
              var slow = input();
              useDomain(ClockDomain.of(slow));
              early.set(true); // here
            },
            "'early' is set in another clock domain");
    assertThat(Sketch.text(design)).contains("@(posedge clk) begin early <=");
  }

  @Test
  void aRegisterFromWithinADomainMayBeSetOutsideIt() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var late = inDomain(domain().onFallingEdge(), () -> reg());
                  atEnd(() -> late.set(true));
                }))
        .contains("@(negedge clk) begin late <=");
  }

  @Test
  void oneBitOfABusIsOneClock() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var clocks = input(2);
                  var first = inDomain(ClockDomain.of(clocks.lsb()), () -> reg());
                  inDomain(ClockDomain.of(clocks.lsb()), () -> first.set(regNext(first)));
                }))
        .containsOnlyOnce("always @(posedge");
  }

  static final class Reassigning extends Module {
    final Bit enable = input();
    final UInt out = output(4);
    private UInt total = input(4).named("in");

    Reassigning() {
      when(enable, () -> total = total.add(1));
      out.set(total);
    }
  }

  @Test
  void javasOwnAssignmentUnderAWhen() {
    assertThat(Design.of(Reassigning::new).warnings())
        .singleElement()
        .asString()
        .contains("this arm assigns the field total with =", "write total.set(...)");
  }

  @Test
  void aStartValueUnderAWhen() {
    warns(
        () -> {
          var flag = regNext(Bit.TRUE);
          when(flag, () -> flag.init(false)); // here
        },
        "init applies to 'flag' whether or not the enclosing when holds");
  }

  @Test
  void aLateArmComesAfterTheSetsBeforeIt() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var a = input();
                  var b = input();
                  var c = input();
                  var y = output(2);
                  y.clear();
                  var chain = when(a, () -> y.set(1));
                  when(c, () -> y.set(2));
                  chain.elseWhen(b, () -> y.set(3));
                }))
        .contains("if (c) begin y = 2'd2; end if (!a && b) begin y = 2'd3; end");
  }
}
