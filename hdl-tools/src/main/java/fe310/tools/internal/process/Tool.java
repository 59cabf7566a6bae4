package fe310.tools.internal.process;

import fe310.soc.BadInputException;
import fe310.tools.internal.ProjectHome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The external programs that we run, and where a user gets each. */
public enum Tool {
  VERILATOR(debian("verilator", "verilator").or("verilator-cli").atLeast("5.006"), "run, regress"),
  CXX(debian("g++", "g++"), "run, regress"),
  MAKE(debian("make", "make"), "run, regress"),
  RISCV_GCC(debian("riscv64-unknown-elf-gcc", "gcc-riscv64-unknown-elf"), "make demo"),
  OPENOCD(debian("openocd", "openocd").atLeast("0.12"), "run --gdb"),
  GDB(debian("gdb-multiarch", "gdb-multiarch"), "debugging"),
  ADDR2LINE(
      debian("riscv64-unknown-elf-addr2line", "binutils-riscv64-unknown-elf")
          .or(
              "riscv32-unknown-elf-addr2line",
              "riscv-none-elf-addr2line",
              "llvm-addr2line",
              "addr2line"),
      "source lines in reports"),
  YOSYS(pinned("yosys").versionFlag("-V").atLeast("0.23"), "bitstream, make formal"),
  NEXTPNR_ECP5(pinned("nextpnr-ecp5").atLeast("0.7"), "bitstream"),
  ECPPACK(pinned("ecppack"), "bitstream"),
  SMTBMC(pinned("yosys-smtbmc").versionFlag("-h"), "make formal"),
  YICES(pinned("yices-smt2"), "make formal"),
  ABC(debian("berkeley-abc", "berkeley-abc").versionFlag("-h"), "make formal"),
  RISCV_OBJDUMP(debian("riscv64-unknown-elf-objdump", "binutils-riscv64-unknown-elf"), "make test"),
  RISCV_OBJCOPY(debian("riscv64-unknown-elf-objcopy", "binutils-riscv64-unknown-elf"), "make test"),
  IVERILOG(debian("iverilog", "iverilog").versionFlag("-V"), "make test"),
  VVP(debian("vvp", "iverilog").versionFlag("-V"), "make test"),
  QEMU(debian("qemu-system-riscv32", "qemu-system-misc"), "make test"),
  CSMITH(debian("csmith", "csmith"), "make test"),
  DTC(debian("dtc", "device-tree-compiler"), "make test"),
  FST2VCD(debian("fst2vcd", "gtkwave").versionFlag("--help"), "make test"),
  CHROMIUM(debian("chromium", "chromium"), "make test"),
  CHROMEDRIVER(debian("chromedriver", "chromium-driver"), "make test"),
  TCL(debian("tclsh", "tcl"), "make test"),
  SIGROK(debian("sigrok-cli", "sigrok-cli"), "make test");

  @SuppressWarnings("ImmutableEnumChecker") // Its list is an unmodifiable copy.
  private final Source source;

  private final String neededFor;

  Tool(Source source, String neededFor) {
    this.source = source;
    this.neededFor = neededFor;
  }

  /**
   * A run of this tool. Each argument becomes one word by {@code toString}; a collection gives one
   * word an element. No shell sees them.
   *
   * @throws BadInputException if the tool is missing or too old
   */
  public Command command(Object... arguments) {
    return Command.of(path(), arguments);
  }

  /**
   * The executable.
   *
   * @throws BadInputException if the tool is missing or too old
   */
  public Path path() {
    return Toolbox.system().path(this);
  }

  /**
   * The line in which the tool states its version, fit for a cache key.
   *
   * @throws BadInputException if the tool is missing or too old
   */
  public String version() {
    return Toolbox.system().version(this);
  }

  Source source() {
    return source;
  }

  String neededFor() {
    return neededFor;
  }

  private static Source debian(String executable, String debianPackage) {
    String remedy = "install it (on Debian: sudo apt-get install " + debianPackage + ")";
    return new Source(executable, List.of(executable), remedy, "--version", "");
  }

  /** A tool from the project's virtual environment, for which a native build may stand in. */
  private static Source pinned(String name) {
    // A release archive has no Makefile.
    String command =
        Files.exists(ProjectHome.path().resolve("Makefile"))
            ? "make venv"
            : "python3 -m venv .venv && .venv/bin/pip install -r scripts/requirements.txt";
    String remedy = "run '" + command + "' in the project's folder to install it";
    return new Source(name, List.of("yowasp-" + name, name), remedy, "--version", "");
  }

  /**
   * How to find a tool.
   *
   * @param executables file names, best first
   * @param minimum the oldest usable version, or empty for any
   */
  record Source(
      String name, List<String> executables, String remedy, String versionFlag, String minimum) {
    Source {
      executables = List.copyOf(executables);
    }

    Source atLeast(String version) {
      return new Source(name, executables, remedy, versionFlag, version);
    }

    Source or(String... others) {
      List<String> all = Stream.concat(executables.stream(), Stream.of(others)).toList();
      return new Source(name, all, remedy, versionFlag, minimum);
    }

    Source versionFlag(String flag) {
      return new Source(name, executables, remedy, flag, minimum);
    }
  }
}
