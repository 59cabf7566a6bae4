package com.example.dma;

import fe310.soc.Generator;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.config.Preset;
import java.nio.file.Path;

/** The tiny FE310 with a DMA engine and more memory. Run it to write its files to target/chip. */
public final class DmaChip {
  static final Path FOLDER = Path.of("target", "chip");

  private DmaChip() {}

  static ChipConfig config() {
    return Preset.TINY.config().toBuilder()
        .add(Peripheral.of("dma", Dma::new, 0x1001_6000).withInterrupt(52))
        .add(Peripheral.of("scratch", Scratchpad::new, 0x6000_0000))
        .build();
  }

  public static void main(String[] args) {
    Generator.generate(config(), FOLDER);
  }
}
