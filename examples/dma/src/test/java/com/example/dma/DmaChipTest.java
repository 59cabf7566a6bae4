package com.example.dma;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fe310.sim.ChipBench;
import fe310.sim.Optimization;
import fe310.soc.Generator;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The whole chip with its firmware, in lockstep with the models that its blocks bring. */
class DmaChipTest {
  @BeforeAll
  static void buildChipAndFirmware() throws IOException, InterruptedException {
    Generator.generate(DmaChip.config(), DmaChip.FOLDER);
    Process make = new ProcessBuilder("make", "-C", "firmware").redirectErrorStream(true).start();
    String log = new String(make.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, make.waitFor(), log);
  }

  @Test
  void theEngineCopiesFillsAndReportsAnError() {
    var builder = ChipBench.builder(DmaChip.config()).optimization(Optimization.NONE);
    try (var chip = builder.boot(Path.of("target", "copy.elf"))) {
      chip.runUntilOutput("from the flash\n", 1_000_000);
      assertEquals(1, chip.peek("dma_busy"));
      assertEquals(0, chip.runToExit(1_000_000));
      assertEquals(0, chip.peek("dma_busy"));
      assertEquals(
          "from the flash\nfilled with c0ffee\ntwice 21 is 42\ncannot write the flash\n",
          chip.output());
    }
  }
}
