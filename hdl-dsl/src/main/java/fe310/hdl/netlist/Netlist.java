package fe310.hdl.netlist;

import fe310.hdl.internal.check.ClockAnalysis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiConsumer;

/** The modules of a design. */
public final class Netlist {
  private final Map<String, ModuleDef> byName = new LinkedHashMap<>();
  private final List<ModuleDef> modules;

  /** Takes each module after all that it instantiates, so the top comes last. */
  public Netlist(List<ModuleDef> modules) {
    this.modules = List.copyOf(modules);
    modules.forEach(module -> byName.put(module.name(), module));
  }

  public ModuleDef top() {
    return modules.get(modules.size() - 1);
  }

  /** Each module after all that it instantiates, black boxes included. */
  public List<ModuleDef> modules() {
    return modules;
  }

  public ModuleDef module(String name) {
    ModuleDef module = byName.get(name);
    if (module == null) {
      throw new NoSuchElementException("no module '" + name + "' among " + byName.keySet());
    }
    return module;
  }

  /**
   * Visits the hierarchy, parents first. A path is the instance names below the top, each followed
   * by a dot ({@code "core.decode."}; empty for the top), so path + net name is a net's full name.
   */
  public void forEachInstance(BiConsumer<String, ModuleDef> visitor) {
    visit("", top(), visitor);
  }

  private void visit(String path, ModuleDef module, BiConsumer<String, ModuleDef> visitor) {
    visitor.accept(path, module);
    for (Instance child : module.instances()) {
      visit(path + child.name() + ".", module(child.module()), visitor);
    }
  }

  /** Traces every register's clock and reset through the hierarchy. */
  public Clocks clocks() {
    return ClockAnalysis.of(modules);
  }
}
