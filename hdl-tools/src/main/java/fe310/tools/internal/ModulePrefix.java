package fe310.tools.internal;

import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Netlist;
import fe310.soc.BadInputException;
import java.util.List;

/**
 * A text in front of the name of every generated module, so that two designs can be compiled
 * together. Black boxes keep their names, which their own Verilog has.
 */
public record ModulePrefix(String text) {
  public ModulePrefix {
    if (!text.matches("([A-Za-z]\\w{0,31})?")) {
      throw new BadInputException(
          "--prefix takes up to 32 letters, digits and _, with a letter first, not \""
              + text
              + "\"");
    }
  }

  public <T extends Module> Design<T> applyTo(Design<T> design) {
    Netlist netlist = design.netlist();
    return text.isEmpty()
        ? design
        : design.withNetlist(
            new Netlist(netlist.modules().stream().map(each -> renamed(each, netlist)).toList()));
  }

  private ModuleDef renamed(ModuleDef module, Netlist netlist) {
    if (module.blackBox()) {
      return module;
    }
    String name = nameOf(module);
    if (netlist.modules().stream().anyMatch(box -> claims(box, name))) {
      throw new BadInputException(
          "--prefix %s would make a module %s, and a black box has that name"
              .formatted(text, name));
    }
    List<Instance> instances =
        module.instances().stream().map(each -> renamed(each, netlist)).toList();
    return module.withName(name).withBody(module.nets(), instances, module.logic());
  }

  private static boolean claims(ModuleDef box, String name) {
    return box.blackBox() && (box.name().equals(name) || box.files().containsKey(name + ".v"));
  }

  private Instance renamed(Instance instance, Netlist netlist) {
    return new Instance(
        instance.name(),
        nameOf(netlist.module(instance.module())),
        instance.connections(),
        instance.parameters(),
        instance.attributes(),
        instance.source());
  }

  private String nameOf(ModuleDef module) {
    return module.blackBox() ? module.name() : text + module.name();
  }
}
