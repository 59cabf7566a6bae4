package fe310.sim.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Makes a terminal pass each key on at once, and show none. Ctrl-C and Ctrl-Z keep their meanings.
 *
 * <p>A shell holds the old settings, and puts them back when its pipe from us closes. So they come
 * back even if this process is killed.
 */
final class RawMode implements AutoCloseable {
  /**
   * The user's shell takes the terminal at Ctrl-Z. A signal ends a read, so that is tried again.
   */
  private static final String KEEPER =
      """
      terminal=$1
      trap '' INT QUIT TERM HUP PIPE
      saved=$(stty -g <"$terminal") || exit
      raw() { stty -icanon -echo -iexten -ixon quit undef min 1 time 0 <"$terminal"; }
      trap 'raw; again=yes' CONT
      raw
      echo ready
      again=yes
      while [ "$again" ]; do again=; read -r _; done
      trap '' TTOU
      stty "$saved" <"$terminal"
      """;

  private final Thread onShutdown = new Thread(this::restore);
  private @Nullable Process keeper;
  private boolean isOver;

  RawMode() {
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** Where that cannot be done, the terminal goes on passing a line at a time. */
  synchronized void enter(Path terminal) {
    if (isOver || keeper != null) {
      return;
    }
    try {
      keeper = new ProcessBuilder("/bin/sh", "-c", KEEPER, "sh", terminal.toString()).start();
      keeper.inputReader().readLine();
    } catch (IOException noShell) {
      keeper = null;
    }
  }

  private synchronized void restore() {
    isOver = true;
    try {
      if (keeper != null) {
        keeper.getOutputStream().close();
        keeper.onExit().join();
      }
    } catch (IOException gone) {
      // Its pipe is closed either way.
    }
  }

  @Override
  public void close() {
    restore();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook has done the same.
    }
  }
}
