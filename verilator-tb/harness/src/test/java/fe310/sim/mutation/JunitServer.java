package fe310.sim.mutation;

import fe310.sim.internal.mutation.TestServer;
import java.io.IOException;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** The process in which {@link MutationRun} has JUnit tests run against the chip's faults. */
public final class JunitServer {
  private JunitServer() {}

  /** Takes the seed and the number of faults. */
  public static void main(String[] arguments) throws IOException {
    Launcher launcher = LauncherFactory.create();
    TestServer.serve(
        ChipFaults.draw(Long.parseLong(arguments[0]), Integer.parseInt(arguments[1])),
        test -> passes(launcher, test));
    System.exit(0);
  }

  private static boolean passes(Launcher launcher, String uniqueId) {
    var listener = new SummaryGeneratingListener();
    launcher.execute(
        LauncherDiscoveryRequestBuilder.request()
            .selectors(DiscoverySelectors.selectUniqueId(uniqueId))
            .build(),
        listener);
    return listener.getSummary().getTotalFailureCount() == 0;
  }
}
