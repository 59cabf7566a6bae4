package fe310.soc.internal.toolchain;

import static fe310.tools.internal.process.Tool.debian;

import fe310.tools.internal.process.Tool;

/** The outside programs that build, debug and check software for the chip. */
public final class ChipTools {
  public static final Tool RISCV_GCC = debian("riscv64-unknown-elf-gcc", "gcc-riscv64-unknown-elf");
  public static final Tool OPENOCD = debian("openocd", "openocd").atLeast("0.12");
  public static final Tool GDB = debian("gdb-multiarch", "gdb-multiarch");
  public static final Tool ADDR2LINE =
      debian("riscv64-unknown-elf-addr2line", "binutils-riscv64-unknown-elf")
          .or(
              "riscv32-unknown-elf-addr2line",
              "riscv-none-elf-addr2line",
              "llvm-addr2line",
              "addr2line");
  public static final Tool CXXFILT =
      debian("riscv64-unknown-elf-c++filt", "binutils-riscv64-unknown-elf")
          .or("riscv32-unknown-elf-c++filt", "riscv-none-elf-c++filt", "c++filt");
  public static final Tool RISCV_OBJDUMP =
      debian("riscv64-unknown-elf-objdump", "binutils-riscv64-unknown-elf");
  public static final Tool RISCV_OBJCOPY =
      debian("riscv64-unknown-elf-objcopy", "binutils-riscv64-unknown-elf");
  public static final Tool QEMU = debian("qemu-system-riscv32", "qemu-system-misc");
  public static final Tool CSMITH = debian("csmith", "csmith");
  public static final Tool DTC = debian("dtc", "device-tree-compiler");
  public static final Tool SIGROK = debian("sigrok-cli", "sigrok-cli");

  private ChipTools() {}
}
