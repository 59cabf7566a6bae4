package fe310.sim.internal.mutation;

import fe310.hdl.internal.Exprs;
import fe310.hdl.internal.check.Influence;
import fe310.hdl.internal.fault.Fault;
import fe310.hdl.internal.fault.Faults;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Netlist;
import fe310.hdl.netlist.SourceLine;
import fe310.hdl.netlist.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded choice of faults from the logic of a design that can reach its outputs.
 *
 * @param areas names the part of the design that a place is in, such as a block
 */
public record FaultSample(List<Fault> faults, Function<Fault.Site, String> areas) {
  /** So that a small block is not left out by chance. */
  private static final int LEAST_PER_AREA = 6;

  private record Place(Expr value, List<Integer> bitsInUse) {}

  String area(Fault fault) {
    return areas.apply(fault.site());
  }

  /** The value of the design's select input that switches a fault on; 0 switches all off. */
  public int number(Fault fault) {
    return faults.indexOf(fault) + 1;
  }

  /**
   * Each area gets its least share, and the rest are drawn evenly from all lines of Java that make
   * hardware, so that logic which a loop repeats does not crowd out the rest.
   */
  public static FaultSample draw(
      Netlist netlist, Function<Fault.Site, String> areas, long seed, int count) {
    return draw(sites(netlist), areas, seed, count);
  }

  /** The same, from only those lines that make no hardware in {@code base}. */
  public static FaultSample drawFromAdditions(
      Netlist netlist, Netlist base, Function<Fault.Site, String> areas, long seed, int count) {
    Set<SourceLine> shared =
        sites(base).keySet().stream().map(Fault.Site::source).collect(Collectors.toSet());
    Map<Fault.Site, Place> sites = sites(netlist);
    sites.keySet().removeIf(site -> shared.contains(site.source()));
    return draw(sites, areas, seed, count);
  }

  private static FaultSample draw(
      Map<Fault.Site, Place> sites, Function<Fault.Site, String> areas, long seed, int count) {
    Map<List<Object>, List<Fault.Site>> byLine = new LinkedHashMap<>();
    for (Fault.Site site : sites.keySet()) {
      byLine
          .computeIfAbsent(
              List.of(site.javaClass(), site.source(), site.kind()), unused -> new ArrayList<>())
          .add(site);
    }
    List<List<Fault.Site>> lines = List.copyOf(byLine.values());
    Map<String, List<List<Fault.Site>>> byArea = new TreeMap<>();
    lines.forEach(
        line ->
            byArea
                .computeIfAbsent(areas.apply(line.get(0)), unused -> new ArrayList<>())
                .add(line));

    var random = new Random(seed);
    Set<Fault> faults = new LinkedHashSet<>();
    for (int round = 0; round < LEAST_PER_AREA; round++) {
      byArea.values().forEach(area -> faults.add(draw(random, area, sites)));
    }
    while (faults.size() < count) {
      faults.add(draw(random, lines, sites));
    }
    return new FaultSample(List.copyOf(faults).subList(0, count), areas);
  }

  /** So many faults, or all there are if those are no more. */
  public static List<Fault> atMost(Netlist netlist, long seed, int count) {
    Set<Fault> all = new LinkedHashSet<>();
    sites(netlist)
        .forEach(
            (site, place) -> {
              if (site.kind() != Fault.Kind.STUCK_BIT) {
                all.add(new Fault(site, 0, false));
              }
              for (int bit : place.bitsInUse()) {
                all.addAll(List.of(stuck(site, place, bit, false), stuck(site, place, bit, true)));
              }
            });
    return all.size() <= count ? List.copyOf(all) : draw(netlist, site -> "", seed, count).faults();
  }

  private static Fault draw(
      Random random, List<List<Fault.Site>> lines, Map<Fault.Site, Place> sites) {
    List<Fault.Site> line = lines.get(random.nextInt(lines.size()));
    Fault.Site site = line.get(random.nextInt(line.size()));
    if (site.kind() != Fault.Kind.STUCK_BIT) {
      return new Fault(site, 0, false);
    }
    Place place = Objects.requireNonNull(sites.get(site));
    List<Integer> bits = place.bitsInUse();
    int bit = bits.get(random.nextInt(bits.size()));
    return stuck(site, place, bit, random.nextBoolean());
  }

  /** A constant bit stuck at its own value would be no fault at all, so it takes the other. */
  private static Fault stuck(Fault.Site site, Place place, int bit, boolean level) {
    return new Fault(
        site,
        bit,
        Exprs.slice(place.value(), bit, 1) instanceof Expr.Const fixed
            ? Exprs.isZero(fixed)
            : level);
  }

  private static Map<Fault.Site, Place> sites(Netlist netlist) {
    Set<String> live = Influence.onOutputs(netlist);
    Map<Fault.Site, Place> sites = new LinkedHashMap<>();
    netlist.forEachInstance(
        (path, module) ->
            Faults.sites(module)
                .forEach(
                    (site, value) -> {
                      if (live.contains(path + site.target())) {
                        sites.computeIfAbsent(
                            site,
                            unused ->
                                new Place(
                                    value,
                                    site.kind() == Fault.Kind.STUCK_BIT
                                        ? bitsInUse(module, site, value)
                                        : List.of()));
                      }
                    }));
    return sites;
  }

  /** Verilog needs a wire for a whole sum or shift of which only a part is read. */
  private static List<Integer> bitsInUse(ModuleDef module, Fault.Site site, Expr value) {
    var read = new BitSet();
    Consumer<Expr> note = expression -> noteReads(expression, site.target(), read);
    module.instances().forEach(child -> child.connections().values().forEach(note));
    for (Logic logic : module.logic()) {
      Statement.forEachAssign(
          logic.body(),
          (assign, guards) -> {
            guards.forEach(note);
            note.accept(assign.value());
            if (assign.address() != null) {
              note.accept(assign.address());
            }
          });
    }
    boolean wholeWire =
        module
            .net(site.target())
            .filter(net -> !net.isPort() && net.width() == value.width())
            .isPresent();
    return (wholeWire && !read.isEmpty() ? read.stream() : IntStream.range(0, value.width()))
        .boxed()
        .toList();
  }

  private static void noteReads(Expr value, String net, BitSet read) {
    if (value instanceof Expr.Ref ref && ref.net().equals(net)) {
      read.set(0, ref.width());
    } else if (value instanceof Expr.Slice slice && slice.net().equals(net)) {
      read.set(slice.low(), slice.low() + slice.width());
    } else if (value instanceof Expr.MemoryRead word) {
      noteReads(word.address(), net, read);
    } else if (value instanceof Expr.Apply apply) {
      apply.operands().forEach(operand -> noteReads(operand, net, read));
    }
  }
}
