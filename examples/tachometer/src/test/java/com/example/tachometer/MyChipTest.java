package com.example.tachometer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fe310.sim.ChipBench;
import fe310.sim.Optimization;
import fe310.sim.Pin;
import fe310.soc.Generator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The whole chip, with its firmware. */
class MyChipTest {
  @BeforeAll
  static void buildChipAndFirmware() throws IOException, InterruptedException {
    Generator.generate(MyChip.config(), MyChip.FOLDER);
    Process make = new ProcessBuilder("make", "-C", "firmware").redirectErrorStream(true).start();
    String log = new String(make.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, make.waitFor(), log);
  }

  @Test
  void theNewBlocksAreInEveryFile() throws IOException {
    assertMentions("rtl/Fe310.v", "Tachometer tacho");
    assertMentions("rtl/Tachometer.v", "assign irq =");
    assertMentions("rtl/files.f", "crc8_step.v");
    assertMentions("sw/fe310.svd", "<name>TACHO</name>");
    assertMentions("sw/fe310.h", "#define TACHO_IRQ 52");
    assertMentions("sw/fe310.dts", "tacho: tachometer@10016000");
  }

  @Test
  void theFirmwareCountsLapsInLockstep() {
    var builder = ChipBench.builder(MyChip.config()).optimization(Optimization.NONE);
    try (var chip = builder.boot(Path.of("target", "laps.elf"))) {
      var lamp = chip.watch(Pin.GPIO23);
      chip.runUntilOutput("ready\n", 1_000_000);
      for (int edge = 0; edge < 2 * 13; edge++) {
        chip.drive(Pin.GPIO18, edge % 2 == 0);
        chip.run(2000);
      }
      assertEquals(0, chip.runToExit(1_000_000));
      assertEquals("crc f4\nready\n2 laps and 3 pulses\n", chip.output());
      assertEquals(4, lamp.size());
    }
  }

  private static void assertMentions(String file, String text) throws IOException {
    assertTrue(Files.readString(MyChip.FOLDER.resolve(file)).contains(text), file);
  }
}
