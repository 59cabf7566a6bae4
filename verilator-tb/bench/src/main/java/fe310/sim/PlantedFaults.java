package fe310.sim;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.internal.fault.Fault;
import fe310.hdl.internal.fault.Faults;
import fe310.sim.internal.mutation.FaultSample;
import fe310.sim.internal.verilator.NativeDesign;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Whether a test notices deliberate mistakes in a design: a stuck bit, an inverted condition, a
 * swapped operator or a dropped assignment. One build holds them all, and each run turns on one.
 *
 * <pre>{@code
 * var faults = PlantedFaults.of(SIMULATOR, MyTest::exercise);
 * assertEquals(List.of(), faults.survivors());
 * }</pre>
 */
public final class PlantedFaults {
  private static final int USUAL_COUNT = 100;
  private static final int MOST = 10_000;

  // A run hangs once it has simulated so many times as much as the sound design's, and this more.
  private static final int PATIENCE = 10;
  private static final long GRACE_EVALUATIONS = 1_000_000;

  private final int count;
  private final List<String> survivors;

  private PlantedFaults(int count, List<String> survivors) {
    this.count = count;
    this.survivors = List.copyOf(survivors);
  }

  /** Tries 100 faults, the same ones each time. */
  public static <T extends Module> PlantedFaults of(
      Simulator<T> simulator, Consumer<Simulator<T>> test) {
    return of(simulator, test, USUAL_COUNT, 1);
  }

  /**
   * Runs a test on the sound design, where whatever it throws is passed on, and then once for each
   * fault. It catches a fault by throwing. It must start its benches from the simulator that it is
   * given, and do the same each time.
   *
   * @param count how many to draw; a design with no more than that gets all of its faults
   */
  public static <T extends Module> PlantedFaults of(
      Simulator<T> simulator, Consumer<Simulator<T>> test, int count, long seed) {
    if (count < 1 || count > MOST) {
      throw new IllegalArgumentException("plant 1 to " + MOST + " faults, not " + count);
    }
    List<Fault> faults =
        FaultSample.atMost(simulator.design().netlist(), seed, count).stream()
            .sorted(
                Comparator.comparing((Fault fault) -> fault.site().source().file())
                    .thenComparing(fault -> fault.site().source().line()))
            .toList();
    if (faults.isEmpty()) {
      throw new IllegalArgumentException(
          simulator.design().netlist().top().name() + " has no logic that reaches an output");
    }
    var selector = new Selector(faults);
    Simulator<T> faulty = simulator.watchedBy(selector);
    test.accept(faulty);
    long sound = selector.evaluations.get();
    if (sound == 0) {
      throw Watcher.unused();
    }

    var survivors = new ArrayList<String>();
    for (int i = 0; i < faults.size(); i++) {
      selector.choose(i + 1, PATIENCE * sound + GRACE_EVALUATIONS);
      if (passes(test, faulty.onPrint(line -> {})) || selector.hasHung()) {
        survivors.add(
            faults.get(i) + (selector.hasHung() ? ", with which the test never ends" : ""));
      }
    }
    // A test that fails whenever it is repeated would seem to catch everything.
    selector.choose(0, Long.MAX_VALUE);
    if (!passes(test, faulty.onPrint(line -> {}))) {
      throw new IllegalArgumentException("the test fails on the sound design when it is run again");
    }
    return new PlantedFaults(faults.size(), survivors);
  }

  private static <T extends Module> boolean passes(
      Consumer<Simulator<T>> test, Simulator<T> simulator) {
    try {
      test.accept(simulator);
      return true;
    } catch (AssertionError | RuntimeException caught) {
      return false;
    }
  }

  /** How many were tried. */
  public int count() {
    return count;
  }

  /** Those that the test did not catch, each with its Java line. To hang is not to catch. */
  public List<String> survivors() {
    return survivors;
  }

  @Override
  public String toString() {
    var text =
        new StringBuilder(
            "The test caught %d of %d faults.\n".formatted(count - survivors.size(), count));
    survivors.forEach(fault -> text.append("Survived: ").append(fault).append('\n'));
    return text.toString();
  }

  private static final class Selector implements Watcher {
    private final List<Fault> faults;
    private final AtomicLong evaluations = new AtomicLong();
    private volatile int chosen;
    private volatile long limit = Long.MAX_VALUE;

    Selector(List<Fault> faults) {
      this.faults = faults;
    }

    void choose(int number, long mostEvaluations) {
      chosen = number;
      limit = mostEvaluations;
      evaluations.set(0);
    }

    boolean hasHung() {
      return evaluations.get() > limit;
    }

    @Override
    public <T extends Module> Design<T> transform(Design<T> design) {
      return Faults.plantSwitchable(design, faults);
    }

    @Override
    public void opened(NativeDesign instance) {
      instance.port(Faults.SELECT).set(chosen);
    }

    @Override
    public void evaluating() {
      if (evaluations.incrementAndGet() > limit) {
        throw new AssertionError("the test does not end with " + faults.get(chosen - 1));
      }
    }
  }
}
