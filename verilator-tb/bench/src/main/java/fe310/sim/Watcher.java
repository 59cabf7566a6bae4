package fe310.sim;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.sim.internal.verilator.NativeDesign;
import java.util.List;

/** Reaches into the builds and the benches of one {@link Simulator}, to measure a test. */
interface Watcher {
  Watcher NONE = new Watcher() {};

  /** The design to build instead. It may have more inputs. */
  default <T extends Module> Design<T> transform(Design<T> design) {
    return design;
  }

  default List<String> verilatorFlags() {
    return List.of();
  }

  default void opened(NativeDesign instance) {}

  default void evaluating() {}

  /** Called once, just before an instance is freed. */
  default void closing(NativeDesign instance) {}

  static IllegalArgumentException unused() {
    return new IllegalArgumentException(
        "the test starts no bench from the simulator that it is given");
  }
}
