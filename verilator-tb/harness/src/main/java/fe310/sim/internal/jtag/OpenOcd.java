package fe310.sim.internal.jtag;

import static java.nio.charset.StandardCharsets.UTF_8;

import fe310.soc.config.ChipConfig;
import fe310.soc.internal.software.OpenOcdFiles;
import fe310.soc.internal.toolchain.ChipTools;
import fe310.tools.internal.process.Command;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An OpenOCD of our own between the simulated chip and GDB. It listens on loopback, for GDB only.
 */
public final class OpenOcd implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("Listening on port (\\d+) for gdb");

  private final Process process;
  private volatile boolean closed;

  /**
   * Starts it. The listeners are called on another thread.
   *
   * @param gdbPort 0 for any free port
   * @param ready takes the port at which GDB can now connect
   * @param log takes OpenOCD's errors
   */
  public OpenOcd(
      ChipConfig config, int jtagPort, int gdbPort, IntConsumer ready, Consumer<String> log) {
    process = command(config, jtagPort, gdbPort).start();
    Thread reader = new Thread(() -> follow(ready, log), "openocd-log");
    reader.setDaemon(true);
    reader.start();
  }

  /** OpenOCD with the configuration that {@code generate} writes, on ports of our choice. */
  public static Command command(ChipConfig config, int jtagPort, int gdbPort, String... script) {
    return ChipTools.OPENOCD.command(
        "-c",
        "set JTAG_PORT " + jtagPort,
        "-c",
        ports(gdbPort),
        "-c",
        OpenOcdFiles.forSimulator(config) + String.join("\n", script));
  }

  /** After 0.12, {@code gdb_port} became {@code gdb port}, and so on. */
  private static String ports(int gdbPort) {
    return """
        bindto 127.0.0.1
        foreach {server port} {telnet disabled tcl disabled gdb %d} {
            if {[info commands $server] ne ""} {$server port $port} else {${server}_port $port}
        }
        """
        .formatted(gdbPort);
  }

  @Override
  public void close() {
    closed = true;
    Command.stop(process);
  }

  private void follow(IntConsumer ready, Consumer<String> log) {
    try (BufferedReader lines = process.errorReader(UTF_8)) {
      for (String line = lines.readLine(); line != null && !closed; line = lines.readLine()) {
        Matcher listening = READY.matcher(line);
        if (listening.find()) {
          ready.accept(Integer.parseInt(listening.group(1)));
        } else if (line.startsWith("Error")) {
          log.accept("OpenOCD: " + line);
        }
      }
    } catch (IOException stopped) {
      // The pipe closes with the process.
    }
    if (!closed) {
      log.accept("OpenOCD has ended");
    }
  }
}
