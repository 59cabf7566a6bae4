package fe310.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Design;
import fe310.rtl.aon.Aon;
import fe310.rtl.clint.Clint;
import fe310.rtl.gpio.Gpio;
import fe310.rtl.i2c.I2c;
import fe310.rtl.otp.Otp;
import fe310.rtl.plic.Plic;
import fe310.rtl.prci.Prci;
import fe310.rtl.pwm.Pwm;
import fe310.rtl.regmap.BlockDescription;
import fe310.rtl.regmap.FieldDescription;
import fe310.rtl.regmap.RegisterBlock;
import fe310.rtl.regmap.RegisterDescription;
import fe310.rtl.spi.Spi;
import fe310.rtl.spi.SpiConfig;
import fe310.rtl.uart.Uart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the pages under docs/blocks to one outline, and their tables to the hardware. */
class BlockPagesTest {
  private static final boolean REWRITES = Boolean.getBoolean("fe310.rewritePages");
  private static final String BEGIN = "<!-- registers: written by make block-pages -->\n";
  private static final String END = "<!-- end of registers -->";

  /** Shorter rows of like registers are listed one by one. */
  private static final int SHORTEST_ARRAY = 8;

  static Stream<Named<BlockDescription>> blocks() {
    return Stream.<Supplier<RegisterBlock>>of(
            Aon::new,
            Clint::new,
            () -> new Gpio(0, 0),
            I2c::new,
            () -> new Otp(new int[0]),
            () -> new Plic(51),
            Prci::new,
            () -> new Pwm(16),
            () -> new Spi(new SpiConfig(1, 8, SpiConfig.Flash.WINDOW)),
            () -> new Uart(8))
        .map(constructor -> Design.of(constructor).top().description())
        .map(block -> Named.of(block.type(), block));
  }

  @ParameterizedTest
  @MethodSource("blocks")
  void pageFollowsTheOutlineAndItsTableIsCurrent(BlockDescription block) throws IOException {
    Path file = Path.of("docs", "blocks", block.type().toLowerCase(Locale.ROOT) + ".md");
    String page = Files.readString(file);
    assertThat(page.lines().filter(line -> line.startsWith("## ")))
        .containsExactly(
            "## Ports", "## Behaviour", "## Registers", "## Compared with the silicon");
    assertThat(page).containsSubsequence(BEGIN, END);

    String head = page.substring(0, page.indexOf(BEGIN) + BEGIN.length());
    String table = withArraysFolded(block).markdownTable();
    String current = head + "\n" + table + "\n" + page.substring(page.indexOf(END));
    if (REWRITES) {
      Files.writeString(file, current);
    }
    assertThat(Files.readString(file)).as("%s is stale: make block-pages", file).isEqualTo(current);
  }

  private static BlockDescription withArraysFolded(BlockDescription block) {
    List<RegisterDescription> all = block.registers();
    var rows = new ArrayList<RegisterDescription>();
    int start = 0;
    for (int end = 1; end <= all.size(); end++) {
      if (end == all.size() || !isNextElement(all.get(end - 1), all.get(end))) {
        List<RegisterDescription> run = all.subList(start, end);
        rows.addAll(run.size() < SHORTEST_ARRAY ? run : List.of(asOneRow(run)));
        start = end;
      }
    }
    return new BlockDescription(block.type(), block.summary(), block.size(), rows);
  }

  private static boolean isNextElement(RegisterDescription previous, RegisterDescription next) {
    return previous.isPlain()
        && next.isPlain()
        && next.offset() == previous.offset() + Integer.BYTES
        && renamed(previous, stemOf(previous)).equals(renamed(next, stemOf(next)));
  }

  private static RegisterDescription asOneRow(List<RegisterDescription> run) {
    RegisterDescription first = run.get(0);
    String lastIndex = run.get(run.size() - 1).name().substring(stemOf(first).length());
    String name = first.name() + ".." + lastIndex;
    return new RegisterDescription(
        first.offset(), name, first.meaning(), List.of(renamed(first, name)));
  }

  private static String stemOf(RegisterDescription register) {
    return register.name().replaceFirst("\\d+$", "");
  }

  private static FieldDescription renamed(RegisterDescription plain, String name) {
    FieldDescription field = plain.fields().get(0);
    return new FieldDescription(
        name,
        field.msb(),
        field.lsb(),
        field.access(),
        field.reset(),
        field.traits(),
        field.meaning());
  }
}
