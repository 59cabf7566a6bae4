package fe310.tools.internal.io;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/**
 * A line on standard error that shows a long step and its elapsed time, and vanishes when closed.
 * Nothing is written for a short step, or when standard error is not a terminal.
 */
public final class Progress implements AutoCloseable {
  private static final Duration REFRESH = Duration.ofMillis(500);
  private static final String ERASE_LINE = "\r\u001b[K";

  /** A line that wraps cannot be erased, so it must fit the narrowest usual terminal. */
  private static final int MAX_COLUMNS = 79;

  private final String step;
  private final PrintStream terminal;
  private final long startNanos = System.nanoTime();
  private final Timer timer = new Timer("progress", true);
  private String detail = "";
  private boolean visible;
  private boolean closed;

  Progress(String step, PrintStream terminal) {
    this.step = step;
    this.terminal = terminal;
  }

  /** Begins a step, such as "Compiling the chip". */
  public static Progress start(String step) {
    Progress progress = new Progress(step, System.err);
    if (standardErrorIsTerminal()) {
      progress.keepDrawing();
    }
    return progress;
  }

  /** Sets what follows the step's name, such as "12 of 40 files". */
  public synchronized void detail(String text) {
    detail = text;
  }

  /** Prints a lasting line on standard error, clear of the progress line. */
  public synchronized void println(String line) {
    erase();
    terminal.println(line);
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    erase();
  }

  synchronized void draw() {
    if (closed) {
      return;
    }
    long seconds = Duration.ofNanos(System.nanoTime() - startNanos).toSeconds();
    String line = step + " (" + seconds + " s)" + (detail.isEmpty() ? "" : ": " + detail);
    String fitted = line.substring(0, Math.min(line.length(), MAX_COLUMNS));
    terminal.print(ERASE_LINE + fitted.replaceAll("\\p{Cntrl}", " "));
    terminal.flush();
    visible = true;
  }

  private void keepDrawing() {
    TimerTask redraw =
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        };
    timer.schedule(redraw, REFRESH.toMillis(), REFRESH.toMillis());
  }

  private void erase() {
    if (visible) {
      terminal.print(ERASE_LINE);
      terminal.flush();
      visible = false;
    }
  }

  /** {@link System#console} judges only standard input and output, which are often redirected. */
  public static boolean standardErrorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Path.of("/proc/self/fd/2").toRealPath().toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException pipeOrOtherSystem) {
      return false;
    }
  }
}
