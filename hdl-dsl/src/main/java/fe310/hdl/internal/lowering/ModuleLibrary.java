package fe310.hdl.internal.lowering;

import fe310.hdl.internal.draft.Label;
import fe310.hdl.internal.names.Namespace;
import fe310.hdl.netlist.Instance;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Netlist;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The distinct modules of a design. Equal hardware is kept once, and named when all is known. */
public final class ModuleLibrary {
  /** From a module under the name that it asked for, to the same under a provisional one. */
  private final Map<ModuleDef, ModuleDef> shared = new LinkedHashMap<>();

  public ModuleDef share(ModuleDef module) {
    return shared.computeIfAbsent(
        module, unused -> module.withName(module.name() + "#" + shared.size()));
  }

  /** Names the modules, with none of the names that are taken. */
  public Netlist finish(Set<String> taken) {
    Map<String, String> names = finalNames(taken);
    var modules = new ArrayList<ModuleDef>();
    for (ModuleDef module : shared.values()) {
      List<Instance> instances =
          module.instances().stream().map(instance -> renamed(instance, names)).toList();
      modules.add(
          module
              .withName(Objects.requireNonNull(names.get(module.name())))
              .withBody(module.nets(), instances, module.logic()));
    }
    return new Netlist(modules);
  }

  private Map<String, String> finalNames(Set<String> taken) {
    // The names of each module's first instance and of those around it, innermost first.
    Map<String, List<String>> places = new HashMap<>();
    List<ModuleDef> modules = List.copyOf(shared.values());
    new Netlist(modules)
        .forEachInstance(
            (path, module) -> {
              var place = new ArrayList<>(List.of(path.split("\\.", -1)));
              place.remove(place.size() - 1);
              Collections.reverse(place);
              places.putIfAbsent(module.name(), place);
            });
    Map<String, Integer> variants = new HashMap<>();
    Map<List<String>, Integer> variantsWithin = new HashMap<>();
    shared.forEach(
        (asked, provisional) -> {
          variants.merge(asked.name(), 1, Integer::sum);
          Set.copyOf(Objects.requireNonNull(places.get(provisional.name())))
              .forEach(
                  instance ->
                      variantsWithin.merge(List.of(asked.name(), instance), 1, Integer::sum));
        });

    var namespace = new Namespace();
    taken.forEach(namespace::reserve);
    shared.keySet().stream()
        .filter(ModuleDef::blackBox)
        .forEach(box -> namespace.reserve(box.name()));
    Map<String, String> names = new HashMap<>();
    shared.forEach(
        (asked, provisional) -> {
          List<String> place = Objects.requireNonNull(places.get(provisional.name()));
          String name;
          if (asked.blackBox()) {
            name = asked.name();
          } else if (place.isEmpty() || variants.getOrDefault(asked.name(), 1) == 1) {
            name = namespace.allocateWhole(asked.name());
          } else {
            // The innermost instance name that tells this variant from the others, if any.
            String suffix =
                place.stream()
                    .filter(
                        instance ->
                            variantsWithin.getOrDefault(List.of(asked.name(), instance), 0) == 1)
                    .findFirst()
                    .orElse(place.get(0));
            name = namespace.allocate(Label.join(asked.name(), suffix));
          }
          names.put(provisional.name(), name);
        });
    return names;
  }

  private static Instance renamed(Instance instance, Map<String, String> names) {
    return new Instance(
        instance.name(),
        Objects.requireNonNull(names.get(instance.module())),
        instance.connections(),
        instance.parameters(),
        instance.attributes(),
        instance.source());
  }
}
