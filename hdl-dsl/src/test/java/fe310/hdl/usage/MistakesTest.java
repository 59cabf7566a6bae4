package fe310.hdl.usage;

import static fe310.hdl.Hdl.child;
import static fe310.hdl.Hdl.connect;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.memory;
import static fe310.hdl.Hdl.output;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.regNext;
import static fe310.hdl.Hdl.switchOn;
import static fe310.hdl.Hdl.uint;
import static fe310.hdl.Hdl.unused;
import static fe310.hdl.Hdl.useDomain;
import static fe310.hdl.Hdl.when;
import static fe310.hdl.Hdl.wireOf;
import static fe310.hdl.usage.Messages.refuses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.DesignException;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import org.junit.jupiter.api.Test;

/** Each mistake gives its whole message, and points to the line that is marked "here". */
class MistakesTest {
  private static final class Inverter extends Module {
    final Bit in = input();
    final Bit out = output();
    final Bit inner = in.not();

    Inverter() {
      out.set(inner);
    }
  }

  @Test
  void assignmentOfAnotherWidth() {
    refuses(
        () -> {
          var narrow = input(4);
          var wide = output(8);
          wide.set(narrow); // here
        },
        "'wide' takes 8 bits here, but is given 'narrow' (4 bits)",
        "extend(8) the value");
  }

  @Test
  void operandsOfDifferentWidths() {
    refuses(
        () -> {
          var a = input(4);
          var b = input(8);
          a.not().add(b); // here
        },
        "add needs equal widths, but has an expression of 'a' (4 bits) and 'b' (8 bits)",
        "extend(8) the narrower one, or truncate(4) the wider one");
  }

  @Test
  void numberThatDoesNotFit() {
    refuses(
        () -> {
          var count = input(4);
          count.eq(16); // here
        },
        "16 does not fit 'count' (4 bits)",
        "use a number that fits, or a wider signal");
  }

  @Test
  void intWithItsTopBitSet() {
    refuses(
        () -> {
          var address = input(32);
          address.eq(0x8000_0000); // here
        },
        "-2147483648 does not fit 'address' (32 bits)",
        "an unsigned number cannot be negative; a hex literal with bit 31 set needs the suffix L");
  }

  @Test
  void bitsOutOfRange() {
    refuses(
        () -> {
          var data = input(8);
          data.bits(0, 7); // here
        },
        "'data' (8 bits) has no bits 0 to 7",
        "stay within 7 to 0, and give the high bit first");
  }

  @Test
  void extendThatWouldCut() {
    refuses(
        () -> {
          var data = input(8);
          data.extend(4); // here
        },
        "cannot extend 'data' (8 bits) to 4 bits",
        "use truncate, or resize if it may go either way");
  }

  @Test
  void addressOfTheWrongWidth() {
    refuses(
        () -> {
          var address = input(8);
          var table = memory(16, 8);
          table.readAsync(address); // here
        },
        "the 16 places of 'table' need an index of 4 bits, not 'address' (8 bits)",
        "truncate(4) the index");
  }

  @Test
  void latch() {
    refuses(
        () -> {
          var enable = input();
          var held = output();
          when(enable, () -> held.set(true)); // here
        },
        "the output 'held' of Sketch is set only under some conditions, so it would be a latch",
        "set a default before the when or switchOn, add an otherwise, or make it a reg");
  }

  @Test
  void latchInASwitchThatMissesAValue() {
    refuses(
        () -> {
          var mode = input(2);
          var held = output();
          var cases = switchOn(mode);
          cases.is("1-", () -> held.set(true)); // here
          cases.is(0, () -> held.set(false));
        },
        "the output 'held' of Sketch is set only under some conditions, so it would be a latch",
        "set a default before the when or switchOn, add an otherwise, or make it a reg");
  }

  @Test
  void loopThroughAChild() {
    DesignException error =
        assertThrows(
            DesignException.class,
            () ->
                Sketch.design(
                    () -> {
                      var gate = child(new Inverter());
                      gate.in.set(gate.out.not());
                    }));
    assertThat(error.getMessage().replaceAll("MistakesTest.java:\\d+", "LINE"))
        .isEqualTo(
            """
        LINE: 'gate_in' depends on itself within a cycle:
            -> gate.in (LINE)
            -> gate.inner (LINE)
            -> gate.out (LINE)
            -> gate_out (LINE)
            -> gate_in (LINE).
          Fix: put a register in the loop; if only other bits of the signal are meant, make them signals of their own.""");
  }

  @Test
  void loopThroughACondition() {
    refuses(
        () -> {
          var flag = wireOf(Bit.FALSE);
          when(flag, () -> flag.set(true)); // here
        },
        "'flag' depends on itself within a cycle:\n    -> flag (LINE)",
        "put a register in the loop; if only other bits of the signal are meant, make them signals of their own");
  }

  @Test
  void undrivenOutput() {
    refuses(
        () -> {
          var led = output(); // here
          unused(led);
        },
        "the output 'led' of Sketch is never driven",
        "set it, to a constant if it is not needed");
  }

  @Test
  void undrivenBits() {
    refuses(
        () -> {
          var data = output(8);
          data.bits(3, 0).set(5); // here
        },
        "bits 7 to 4 of the output 'data' of Sketch are never driven",
        "set every bit, or call clear() first");
  }

  @Test
  void undrivenRegister() {
    refuses(
        () -> {
          var count = reg(4).init(0); // here
          output(4).named("out").set(count);
        },
        "the register 'count' of Sketch is never driven",
        "set it, or use a constant in its place");
  }

  @Test
  void undrivenInputOfAChild() {
    refuses(
        () -> {
          var gate = child(new Inverter()); // here
          output().named("out").set(gate.out);
        },
        "the input 'in' of the child 'gate' is never driven",
        "set it, to a constant if it is not needed");
  }

  @Test
  void twoDrivers() {
    refuses(
        () -> {
          var led = output();
          led.set(true);
          led.set(false); // here
        },
        "'led' is driven twice: this set always replaces the one at LINE",
        "remove one, or put this one under a when");
  }

  @Test
  void defaultAfterTheCondition() {
    refuses(
        () -> {
          var led = output();
          when(input().named("on"), () -> led.set(true));
          led.set(false); // here
        },
        "'led' is driven twice: this set always replaces the one at LINE",
        "set the default first, and the conditional values after it");
  }

  @Test
  void unsynchronisedCrossing() {
    refuses(
        () -> {
          var slow = input();
          var request = regNext(input().named("in"));
          useDomain(ClockDomain.of(slow));
          var seen = regNext(request.not()); // here
          output().named("out").set(seen);
        },
        "'seen', clocked by slow, samples 'request' (LINE), clocked by clk, with no synchroniser",
        "pass it through a synchroniser, whose first register says crossing(\"why this is safe\")");
  }

  @Test
  void reachingIntoAChild() {
    refuses(
        () -> {
          var gate = child(new Inverter());
          gate.inner.not(); // here
        },
        "'inner' is inside Inverter, where Sketch cannot reach",
        "bring it out through a port of Inverter");
  }

  @Test
  void drivingAChildsOutput() {
    refuses(
        () -> {
          var gate = child(new Inverter());
          gate.out.set(true); // here
        },
        "'out' is an output of the child Inverter, which drives it itself",
        "read it instead, or swap the arguments of connect");
  }

  @Test
  void connectingBackwards() {
    refuses(
        () -> {
          var in = input(new Stream<>(uint(8)));
          var out = output(new Stream<>(uint(8)));
          connect(out, in); // here
        },
        "'in_valid' is an input of Sketch, which only its parent can drive",
        "declare it with output(...), or swap the arguments of connect");
  }

  @Test
  void settingAnExpression() {
    refuses(
        () -> {
          var next = input(4).named("count").add(1);
          next.set(0); // here
        },
        "'next' is computed, so it cannot be set",
        "declare a wire with wireOf(...) and set that");
  }

  @Test
  void forgettingChild() {
    refuses(
        () -> {
          var gate = new Inverter(); // here
          gate.in.set(true);
        },
        "Inverter is constructed but never made a child",
        "write child(new Inverter(...))");
  }

  @Test
  void overlappingCases() {
    refuses(
        () -> {
          var mode = input(2);
          switchOn(mode).is("1-", () -> {}).is(3, () -> {}); // here
        },
        "the case 3 of the switch on 'mode' overlaps an earlier one",
        "merge the two, or use when and elseWhen if the first should win");
  }

  @Test
  void portNamedLikeAKeyword() {
    refuses(
        () -> {
          var event = input(); // here
          unused(event);
        },
        "the port 'event' of Sketch would have to be renamed, as Verilog does not allow that name",
        "rename the field, or call named(...)");
  }

  @Test
  void resetValueWithNoReset() {
    refuses(
        () -> {
          useDomain(ClockDomain.of(input().named("tck")));
          var shift = reg(4);
          shift.init(0); // here
        },
        "'shift' has a reset value, but its clock domain has no reset",
        "give the domain one with withReset or withAsyncReset, or drop the init");
  }

  @Test
  void resetValueThatIsNoConstant() {
    refuses(
        () -> {
          UInt seed = input(4);
          reg(4).init(seed); // here
        },
        "'seed' is not a constant",
        "give a Java number, or a constant such as UInt.of(5, 8)");
  }

  @Test
  void regOfAnExistingSignal() {
    refuses(
        () -> {
          var data = input(4);
          reg(data); // here
        },
        "reg(...) needs a new wire, but 'data' is in use",
        "use regNext to delay a signal, or give a new one: reg(uint(8))");
  }

  @Test
  void moduleOutsideADesign() {
    assertThat(assertThrows(DesignException.class, () -> new Inverter()))
        .hasMessageContaining("Inverter is constructed outside any design");
  }
}
