package fe310.cli.released;

import fe310.hdl.Bit;
import fe310.hdl.BlackBox;
import fe310.hdl.ClockDomain;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.rtl.cdc.Synchronizer;
import fe310.soc.Fe310;
import fe310.soc.config.Preset;
import fe310.soc.report.Report;
import java.nio.file.Path;

/** Small netlists that have every kind of member. It must run beside any release's jars. */
public final class SampleNetlists {
  private SampleNetlists() {}

  /** Writes the reports {@code design} and {@code tables} into a folder. */
  public static void main(String[] folder) {
    Report.of(Design.of(Sample::new)).write(Path.of(folder[0], "design"));
    // A chip's address map, registers, interrupts and pins, without its megabyte of logic.
    var chip = Design.of(() -> new Fe310(Preset.TINY.config())).top().description();
    Report.of(Design.of(Empty::new), chip).write(Path.of(folder[0], "tables"));
  }

  private static final class Empty extends Module {}

  private static final class Sample extends Module {
    final Bit otherClock = input();
    final UInt word = output(8);

    Sample() {
      describe("Has a little of everything");
      Bit slow = inDomain(ClockDomain.of(otherClock), () -> regNext(input().named("button")));
      var count = reg(4).init(3);
      when(Synchronizer.pass("button", slow, 2), () -> count.set(count.add(1)));
      check(count.eq(9).not(), "the count stays below 9");

      var ram = memory(16, 8).contents(1, 2, 3);
      ram.write(count, count.repeat(2));
      var box = child(new Box());
      box.in.set(ram.readSync(count, Bit.TRUE));
      word.set(box.out);
    }
  }

  private static final class Box extends BlackBox {
    final UInt in = input(8);
    final UInt out = output(8);

    Box() {
      super("box");
      parameter("DEPTH", 2);
    }
  }
}
