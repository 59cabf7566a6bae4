package fe310.cli;

import fe310.sim.Optimization;
import fe310.sim.internal.board.ChipSimulator;
import fe310.sim.internal.regress.Campaign;
import fe310.sim.internal.regress.Seeds;
import fe310.soc.BadInputException;
import fe310.soc.config.ChipConfig;
import fe310.soc.config.Peripheral;
import fe310.soc.internal.RandomConfigs;
import fe310.soc.internal.peripheral.PeripheralKinds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "regress",
    description = {
      "Runs random programs on the RTL, in lockstep with the model.",
      "A failure prints the command that repeats it, and leaves a shrunk program."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {"0:every program passed", "1:one failed", "2:bad input or a missing tool"})
final class RegressCommand implements Callable<Integer> {
  @Option(
      names = "--seeds",
      paramLabel = "A..B",
      description = "One program for each seed, both ends included (default: ${DEFAULT-VALUE}).")
  private String seeds = "1..100";

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Programs run at once (default: one for each processor).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Takes every Nth seed, or configuration, from the Ith; I counts from 1.")
  private String shard = "1/1";

  @Option(names = "--junit", paramLabel = "F", description = "Writes the results as JUnit XML.")
  private @Nullable Path junit;

  @Option(
      names = "--random-configs",
      paramLabel = "A..B",
      description = "Runs the seeds on each of these random configurations, a build each.")
  private @Nullable String randomConfigs;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where shrunk programs go (default: ${DEFAULT-VALUE}).")
  private Path folder = Path.of("build", "regress");

  @Option(names = "--no-shrink", description = "Reports failures without shrinking them.")
  private boolean noShrink;

  @Option(names = "--wave", paramLabel = "F.fst", description = "Records a single seed's signals.")
  private @Nullable Path wave;

  @Option(names = "--trace", paramLabel = "F", description = "Lists a single seed's instructions.")
  private @Nullable Path trace;

  @Option(
      names = "--optimization",
      paramLabel = "LEVEL",
      description = "full, some or none (default: full, but none for random configurations).")
  private @Nullable Optimization optimization;

  @Mixin private ConfigOptions configOptions = new ConfigOptions();

  @Override
  public Integer call() {
    Seeds programs = Seeds.parse("--seeds", seeds);
    var options = new Campaign.Options(jobs, noShrink ? null : folder, junit, wave, trace);
    var campaign = new Campaign(options, System.out);
    if (randomConfigs == null) {
      sayWhatIsLeftAlone(configOptions.config());
      campaign.run(
          target("chip", configOptions.config(), configOptions.arguments()), programs.shard(shard));
    } else {
      runRandomConfigs(campaign, Seeds.parse("--random-configs", randomConfigs), programs);
    }
    return campaign.finish() ? 0 : 1;
  }

  private static void sayWhatIsLeftAlone(ChipConfig config) {
    List<String> own =
        PeripheralKinds.usersBlocks(config.peripherals()).stream().map(Peripheral::name).toList();
    if (!own.isEmpty()) {
      System.err.println(
          "fe310: the programs never access "
              + String.join(", ", own)
              + "; they test the chip around your blocks");
    }
  }

  private void runRandomConfigs(Campaign campaign, Seeds all, Seeds programs) {
    if (!configOptions.arguments().isEmpty()) {
      throw new BadInputException("--random-configs draws the chip; leave out --config and --set");
    }
    Seeds configs = all.shard(shard);
    for (long index = 0; index < configs.count(); index++) {
      long number = configs.get(index);
      List<String> arguments = List.of("--random-configs", String.valueOf(number));
      campaign.run(target("config-" + number, RandomConfigs.draw(number), arguments), programs);
    }
  }

  private Campaign.Target target(String name, ChipConfig config, List<String> chipArguments) {
    Optimization usual = randomConfigs == null ? Optimization.FULL : Optimization.NONE;
    var arguments = new ArrayList<>(List.of("regress"));
    arguments.addAll(chipArguments);
    if (optimization != null) {
      arguments.addAll(List.of("--optimization", optimization.name().toLowerCase(Locale.ROOT)));
    }
    String command = CommandLines.without(arguments, Set.of());
    return new Campaign.Target(
        name,
        ChipSimulator.of(config, Objects.requireNonNullElse(optimization, usual)),
        seed -> command + " --seeds " + seed);
  }
}
