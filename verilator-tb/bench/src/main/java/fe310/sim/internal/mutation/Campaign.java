package fe310.sim.internal.mutation;

import fe310.hdl.internal.fault.Fault;
import fe310.sim.internal.mutation.Score.Fate;
import fe310.sim.internal.mutation.Score.Result;
import fe310.sim.internal.mutation.TestClient.Outcome;
import fe310.sim.internal.mutation.TestClient.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** Decides which tests to try on which fault. Any number of threads may use it. */
public final class Campaign {
  private record Baseline(String test, Set<Integer> faults, Duration time) {}

  /** Long enough for a Verilator build, which a test's first run may include. */
  private static final Duration BUILD_ALLOWANCE = Duration.ofMinutes(5);

  private static final Duration HANG_ALLOWANCE = Duration.ofSeconds(90);

  private final FaultSample sample;
  private final List<Baseline> baselines = new CopyOnWriteArrayList<>();
  private final Map<List<String>, Integer> catches = new ConcurrentHashMap<>();
  private final Map<String, Duration> fastest = new ConcurrentHashMap<>();

  public Campaign(FaultSample sample) {
    this.sample = sample;
  }

  /** Runs a test with no fault on. It can judge faults only if it passes. */
  public boolean admit(String test, TestClient client) {
    Outcome outcome = client.run(0, test, BUILD_ALLOWANCE);
    if (outcome.verdict() == Verdict.PASSED) {
      baselines.add(new Baseline(test, outcome.faultsMet(), outcome.time()));
      fastest.put(test, outcome.time());
    }
    return outcome.verdict() == Verdict.PASSED;
  }

  /** Tries every test that simulates the faulty logic, until one notices. */
  public Result judge(Fault fault, TestClient client) {
    int number = sample.number(fault);
    var relevant =
        new ArrayList<>(baselines.stream().filter(each -> each.faults.contains(number)).toList());
    Map<Baseline, Double> prices =
        relevant.stream().collect(Collectors.toMap(each -> each, each -> price(each, fault)));
    relevant.sort(Comparator.comparing(prices::get));
    for (Baseline each : relevant) {
      Outcome outcome =
          client.run(number, each.test, each.time.multipliedBy(4).plus(HANG_ALLOWANCE));
      if (outcome.verdict() != Verdict.PASSED) {
        catches.merge(List.of(each.test, fault.site().javaClass()), 8, Integer::sum);
        catches.merge(List.of(each.test, sample.area(fault)), 1, Integer::sum);
        Fate fate = outcome.verdict() == Verdict.FAILED ? Fate.CAUGHT : Fate.TIMED_OUT;
        return new Result(fault, fate, shortName(each.test));
      }
      fastest.merge(each.test, outcome.time(), (a, b) -> a.compareTo(b) < 0 ? a : b);
    }
    return new Result(fault, Fate.SURVIVED, "none of " + relevant.size());
  }

  public static String shortName(String test) {
    return test.replaceAll(".*class:[^\\]]*\\.(\\w+)].*\\[[\\w-]+:(\\w+).*", "$1.$2");
  }

  /** Order affects only the time taken: first the quick, the specific and the proven. */
  private double price(Baseline test, Fault fault) {
    int record =
        catches.getOrDefault(List.of(test.test, fault.site().javaClass()), 0)
            + catches.getOrDefault(List.of(test.test, sample.area(fault)), 0);
    return (fastest.getOrDefault(test.test, test.time).toMillis() + 200.0)
        * test.faults.size()
        / (1 + 4 * record);
  }
}
