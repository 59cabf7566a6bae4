package fe310.soc.internal.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.tools.internal.process.Tool;
import fe310.tools.internal.process.Toolbox;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorTest {
  @TempDir Path folder;

  @Test
  void doctorSaysWhatEachMissingToolHoldsUp() throws IOException {
    install("my bin/verilator", "echo Verilator 5.020");
    install("my bin/riscv64-unknown-elf-gcc", "echo gcc 12.2.0; exit 1");
    assertThat(new Doctor(toolbox()).report())
        .containsPattern("verilator +5.020 +.*my bin/verilator")
        .contains("For run --gdb: cannot find openocd", "cannot find picolibc")
        .doesNotContain("cannot find verilator", "Nothing is missing");
  }

  @Test
  void theDoctorNamesAHeaderThatWaveformsLack() throws IOException {
    install("my bin/verilator", "echo ' rev vUNKNOWN-4e853d8'");
    install("my bin/g++", "echo 'writer.cpp:9:10: fatal error: lz4.h: No such file' >&2; exit 1");
    assertThat(new Doctor(toolbox()).report())
        .containsPattern("verilator +unknown")
        .containsPattern("For run --wave: .*lz4.h.*liblz4-dev");
  }

  @Test
  void everyToolIsExamined() throws IllegalAccessException {
    String report = new Doctor(toolbox()).report();
    for (Class<?> list : List.of(Tool.class, ChipTools.class)) {
      for (Field tool : list.getFields()) {
        assertThat(report).contains("cannot find " + ((Tool) tool.get(null)).name() + ";");
      }
    }
  }

  private Toolbox toolbox() {
    return new Toolbox(folder.resolve("venv"), folder.resolve("my bin").toString());
  }

  private Path install(String name, String script) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
