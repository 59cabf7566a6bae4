package fe310.hdl.usage;

import static fe310.hdl.Hdl.bit;
import static fe310.hdl.Hdl.child;
import static fe310.hdl.Hdl.inout;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.output;
import static fe310.hdl.Hdl.uint;
import static fe310.hdl.Hdl.unused;
import static fe310.hdl.Hdl.when;
import static fe310.hdl.usage.Messages.refuses;
import static fe310.hdl.usage.Messages.warns;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.BlackBox;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Pads, attributes and the files of black boxes. */
class PadsAndBoxesTest {

  static final class Cell extends BlackBox {
    final UInt pad;

    Cell(int width) {
      super("cell_io");
      pad = inout(uint(width));
    }
  }

  static final class Tie extends BlackBox {
    final Bit out = output().attribute("keep", "true");

    Tie(String file, String text) {
      super("tie");
      verilogFile(file, text); // here
    }

    void addLateFile() {
      verilogResource("Late.v"); // here
    }
  }

  static final class Inverter extends Module {
    final Bit in = input();
    final Bit out = output();

    Inverter(String name) {
      moduleName(name);
      out.set(in.not());
    }
  }

  @Test
  void bitsOfABusAttachOneByOneOnEitherSide() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var dq = inout(uint(3));
                  var sda = inout(bit());
                  child("low", new Cell(2)).pad.attach(dq.bits(1, 0));
                  var mixed = child(new Cell(2));
                  mixed.pad.lsb().attach(dq.msb());
                  sda.attach(mixed.pad.msb());
                }))
        .contains("low ( .pad (dq[1:0]) );", "mixed ( .pad ({sda, dq[2]}) );");
  }

  @Test
  void aLoosePadIsRefusedUnlessItIsMeantToFloat() {
    refuses(
        () -> {
          var dq = inout(uint(2)); // here
          child(new Cell(1)).pad.attach(dq.bits(0, 0));
        },
        "bit 1 of the inout 'dq' of Sketch is attached to nothing",
        "attach it to a child's inout or call tristate on it, or call unused(...) if it is meant to float");
    refuses(() -> child("io", new Cell(1)), "the inout 'pad' of the child 'io' is"); // here
    assertThat(Sketch.verilog(() -> unused(child("io", new Cell(1)).pad)))
        .contains(".pad (io_pad)");
  }

  @Test
  void misuseOfAPad() {
    refuses(
        () -> {
          var cell = child(new Cell(1));
          cell.pad.attach(inout(uint(1)).named("first"));
          cell.pad.attach(inout(uint(1))); // here
        },
        "is attached to 'first' already");
    refuses(() -> inout(uint(2)).lsb().not(), "an inout, which logic cannot read"); // here
    refuses(() -> inout(uint(2)).lsb().set(true), "call tristate(enable, value)"); // here
    refuses(() -> output().tristate(Bit.TRUE, Bit.TRUE), "so it cannot float"); // here
    refuses(
        () -> {
          var sda = inout(bit());
          when(input(), () -> sda.tristate(Bit.TRUE, Bit.FALSE)); // here
        },
        "make the condition part of its enable");
  }

  @Test
  void noAttributeIsDropped() {
    assertThat(
            Sketch.verilog(
                () -> {
                  var d = input().attribute("LOC", "P3");
                  var gate = child(new Inverter("Inverter"));
                  gate.in.attribute("on_input", "1").set(d);
                  gate.out.attribute("mark_debug", "true");
                  d.and(gate.out).attribute("keep", "true").named("probe");
                  output()
                      .named("q")
                      .attribute("IOB", "*)")
                      .set(Bit.TRUE.attribute("tied", "1").named("one"));
                  child("box", new Tie("tie.v", ""));
                }))
        .contains(
            "(* LOC = \"P3\" *) input wire d,",
            "(* IOB = \"*\\051\" *) output wire q",
            "(* on_input = \"1\" *) wire gate_in;",
            "(* mark_debug = \"true\" *) wire gate_out;",
            "(* keep = \"true\" *) wire probe;",
            "(* tied = \"1\" *) wire one;",
            "(* keep = \"true\" *) wire box_out;");
    assertThat(Sketch.verilog(() -> output().named("q").set(Bit.TRUE))).doesNotContain("tied");
    refuses(() -> child(new Cell(1)).pad.attribute("a", "1"), "no declaration"); // here
    warns(() -> input().named("d").attribute("a", "1").attribute("a", "2"), "two values"); // here
    warns(() -> input().named("d").attribute("reg", "1"), "like a keyword"); // here
  }

  @Test
  void twoTextsCannotClaimOneFileOrOneModule() {
    refuses(
        () -> {
          child(new Tie("tie.v", "// one"));
          child(new Tie("tie.v", "// another"));
        },
        "the file tie.v is given another text than at LINE");
    refuses(
        () -> {
          child(new Tie("a.v", "module tie; endmodule"));
          child(new Tie("b.v", "module tie; endmodule"));
        },
        "the module tie is defined in both a.v and b.v");
    refuses(() -> child(new Tie("tie.v", "")).addLateFile(), "too late to have an effect");
  }

  @Test
  void aGeneratedModuleGivesWayToABoxsFileAndModules() {
    Design<Sketch> design =
        Sketch.design(
            () -> {
              child(
                  new Tie(
                      "Gates.v", "module tie; endmodule module Helper; endmodule // module Free"));
              List.of("Gates", "Helper", "Free")
                  .forEach(name -> child(new Inverter(name)).in.set(true));
            });

    assertThat(design.verilog())
        .containsOnlyKeys("Gates.v", "Gates_1.v", "Helper_1.v", "Free.v", "Sketch.v");
  }
}
