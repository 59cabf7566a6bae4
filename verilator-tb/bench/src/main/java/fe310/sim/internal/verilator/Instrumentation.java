package fe310.sim.internal.verilator;

import fe310.hdl.Bundle;
import fe310.hdl.Design;
import fe310.hdl.Module;
import java.util.List;

/**
 * Reaches every simulation in the process, so that the ordinary tests can be run with planted
 * faults or with coverage counters.
 */
public abstract class Instrumentation {
  private static final Instrumentation NONE = new Instrumentation() {};
  private static volatile Instrumentation installed = NONE;

  /** Call this before the first simulator is built: one that exists is not built again. */
  public static void install(Instrumentation instrumentation) {
    installed = instrumentation;
  }

  public static void uninstall() {
    installed = NONE;
  }

  public static Instrumentation current() {
    return installed;
  }

  public static boolean isInstalled() {
    return !current().equals(NONE);
  }

  /** The design to build instead. It may have more inputs. */
  public <T extends Module> Design<T> transform(Design<T> design) {
    return design;
  }

  /** More arguments for the build of a design that {@link #transform} returned. */
  public List<String> verilatorFlags(Design<?> design) {
    return List.of();
  }

  /** Called before an instance is first evaluated. */
  public void opened(NativeDesign instance) {}

  /** A read or write of a word or less that a bench has made. The data is in its byte lanes. */
  public record Access(Bundle link, int opcode, int address, int lanes, int data) {}

  /** Called when an access to a module on a bench has been answered. */
  public void accessed(Module module, Access access) {}

  /** Called just before an instance is freed. */
  public void closing(NativeDesign instance) {}
}
