package fe310.hdl.internal.spinal;

import fe310.hdl.DesignException;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Netlist;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import spinal.core.ScopeProperty;
import spinal.core.internals.PhaseContext;

/**
 * Writes a netlist as Verilog through SpinalHDL. This package is the only one that sees Scala.
 *
 * <p>Each module is lowered to a SpinalHDL component and handed straight to its Verilog backend.
 * The front-end phases are not run: the netlist is already checked and named, and they would rename
 * signals, start threads, print to the terminal and write files.
 */
public final class SpinalBridge {
  private static final Map<Netlist, SortedMap<String, String>> WRITTEN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private SpinalBridge() {}

  /** The files by name. They are written once for as long as the netlist is in use. */
  public static SortedMap<String, String> verilog(Netlist netlist) {
    SortedMap<String, String> files = WRITTEN.get(netlist);
    if (files == null) {
      files = Collections.unmodifiableSortedMap(write(netlist));
      WRITTEN.put(netlist, files);
    }
    return files;
  }

  private static SortedMap<String, String> write(Netlist netlist) {
    SortedMap<String, String> files = new TreeMap<>();
    for (ModuleDef module : netlist.modules()) {
      files.putAll(module.files());
    }
    // SpinalHDL keeps its state in thread-locals, which the sandbox restores.
    return ScopeProperty.sandbox(
        () -> {
          var context = new PhaseContext(Configs.with(Map.of("cutLongExpressions", false)));
          context.globalData().phaseContext_$eq(context);
          for (ModuleDef module : netlist.modules()) {
            if (!module.blackBox()) {
              files.put(module.name() + ".v", Layout.file(module, emit(module, context)));
            }
          }
          return files;
        });
  }

  private static String emit(ModuleDef module, PhaseContext context) {
    context.topLevel_$eq(null);
    context.globalData().toplevel_$eq(null);
    try {
      var component = new LoweredModule(module);
      component.postInitCallback();
      return new Emitter(component, context).text();
    } catch (RuntimeException | AssertionError | StackOverflowError | scala.NotImplementedError e) {
      var failure =
          new DesignException(
              module.source(),
              "the Verilog of " + module.name() + " cannot be written",
              e instanceof StackOverflowError
                  ? "nest its conditions less deeply, or give Java a larger stack with -Xss"
                  : "check any netlist that you changed by hand; otherwise this is a fault in fe310, so please report it");
      failure.initCause(e);
      throw failure;
    }
  }
}
