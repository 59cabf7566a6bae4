package fe310.sim.mutation;

import fe310.sim.internal.mutation.Campaign;
import fe310.sim.internal.mutation.FaultSample;
import fe310.sim.internal.mutation.Score;
import fe310.sim.internal.mutation.TestClient;
import fe310.sim.internal.mutation.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Measures the share of planted faults that the ordinary tests catch; see docs/verification.md. */
public final class MutationRun {
  private static final double GOAL_PERCENT = 95;

  private MutationRun() {}

  /**
   * Takes the report's folder, the seed, the number of faults and of jobs, then the packages and
   * classes of tests.
   */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    long seed = Long.parseLong(arguments[1]);
    FaultSample faults = ChipFaults.draw(seed, Integer.parseInt(arguments[2]));
    List<String> server =
        List.of("-Djqwik.database=", JunitServer.class.getName(), arguments[1], arguments[2]);
    List<TestClient> clients =
        IntStream.range(0, Integer.parseInt(arguments[3]))
            .mapToObj(job -> new TestClient(server, folder.resolve("job" + job + ".log")))
            .toList();
    var campaign = new Campaign(faults);

    Workers.share(
        discover(List.of(arguments).subList(4, arguments.length)),
        clients,
        (test, client) -> {
          long start = System.nanoTime();
          boolean passed = campaign.admit(test, client);
          System.err.printf(
              "%s %5.1f s %s%n",
              passed ? "admitted" : "FAILS WITH NO FAULT",
              (System.nanoTime() - start) / 1e9,
              Campaign.shortName(test));
        });
    Score score = Score.of(faults, ChipFaults.ONLY, clients, campaign::judge);
    clients.forEach(TestClient::close);
    score.report("The tests", folder.resolve("tests-seed" + seed + ".txt"));
    System.exit(score.percentCaught() >= GOAL_PERCENT ? 0 : 1);
  }

  /** The unique id of each test method. */
  private static List<String> discover(List<String> names) {
    var request =
        LauncherDiscoveryRequestBuilder.request()
            .selectors(names.stream().map(MutationRun::select).toList())
            .filters(TagFilter.excludeTags("long"))
            .build();
    TestPlan plan = LauncherFactory.create().discover(request);
    return plan.getRoots().stream()
        .flatMap(root -> plan.getDescendants(root).stream())
        .filter(test -> test.getSource().filter(MethodSource.class::isInstance).isPresent())
        .map(TestIdentifier::getUniqueId)
        .sorted()
        .toList();
  }

  private static DiscoverySelector select(String name) {
    boolean isClass = Character.isUpperCase(name.charAt(name.lastIndexOf('.') + 1));
    return isClass ? DiscoverySelectors.selectClass(name) : DiscoverySelectors.selectPackage(name);
  }
}
