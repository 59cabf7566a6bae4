package fe310.hdl;

import fe310.hdl.internal.draft.Assignment;
import fe310.hdl.internal.draft.Block;
import fe310.hdl.internal.draft.Drivers;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Expr;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The words of the language that take a bundle or vector as a whole, and act on each signal. */
final class Shapes {
  private Shapes() {}

  /** A copy of the data, with each signal replaced. Flipped members stay flipped. */
  static <T extends Data> T map(T data, Function<Signal<?>, Node> change) {
    return Copy.of(
        data, data.allLeaves().stream().map(leaf -> change.apply(leaf.signal())).toList());
  }

  /** The same for data that all runs one way, as a value does. */
  static <T extends Data> T mapValue(String word, T data, Function<Signal<?>, Node> change) {
    requireOneWay(word, data);
    return map(data, change);
  }

  /**
   * A copy of the first of several like values, with each signal made from all that are in its
   * place.
   */
  static <T extends Data> T zip(String word, List<T> values, Function<List<Node>, Node> combine) {
    T first = values.get(0);
    requireOneWay(word, first);
    var leaves = values.stream().map(value -> nodesLike(word, first, value)).toList();
    return Copy.of(
        first,
        IntStream.range(0, leaves.get(0).size())
            .mapToObj(i -> combine.apply(leaves.stream().map(nodes -> nodes.get(i)).toList()))
            .toList());
  }

  /** A copy of the shape whose signals are the parts of one number, laid out as by {@code pack}. */
  static <T extends Data> T unpacked(T shape, UInt bits) {
    var parts = new ArrayList<Node>();
    int low = 0;
    for (Data.Leaf leaf : shape.allLeaves()) {
      parts.add(Nodes.slice(bits.node, low, leaf.signal().width()));
      low += leaf.signal().width();
    }
    return Copy.of(shape, parts);
  }

  static void init(Aggregate registers, Aggregate constants) {
    List<Node> values = nodesLike("init", registers, constants);
    List<Data.Leaf> leaves = registers.allLeaves();
    for (int i = 0; i < leaves.size(); i++) {
      if (values.get(i).folded() == null) {
        throw Mistakes.here(
            Mistakes.describe(values.get(i)) + " is not a constant",
            "give zero(...), constant(...), or a vec of constants");
      }
      Nodes.setResetValue(leaves.get(i).signal().node, values.get(i));
    }
    Labels.offerVariable(registers.label());
  }

  /** Runs the sets on wires that never reach the netlist, and keeps only the values. */
  static <T extends Data> T constant(T shape, Consumer<T> sets) {
    ModuleBuilder module = ModuleBuilder.current();
    int before = module.assignments.size();
    Block block = module.block;
    T wires = mapValue("constant", shape, signal -> Nodes.wire(signal.width()));
    Map<Node, BigInteger> values = new HashMap<>();
    wires.leaves().forEach(leaf -> values.put(leaf.signal().node, BigInteger.ZERO));
    sets.accept(wires);
    List<Assignment> made = module.assignments.subList(before, module.assignments.size());
    for (Assignment set : made) {
      BigInteger sofar = values.get(set.target);
      Expr.Const value = set.value.folded();
      if (sofar == null || value == null || set.block != block) {
        throw new DesignException(
            set.source,
            "this set is in the body of constant(...), but does not give a member a constant",
            "set only its members there, to numbers or constants, and under no when");
      }
      BigInteger hole =
          BigInteger.ONE.shiftLeft(value.width()).subtract(BigInteger.ONE).shiftLeft(set.low);
      values.put(set.target, sofar.andNot(hole).or(value.value().shiftLeft(set.low)));
    }
    made.clear();
    values.keySet().forEach(wire -> wire.drivers = new Drivers());
    return map(
        wires, signal -> constantLike(signal, Objects.requireNonNull(values.get(signal.node))));
  }

  /** An enum's constant keeps its name in the Verilog. */
  static Node constantLike(Signal<?> signal, BigInteger value) {
    if (signal instanceof EnumSignal<?> choice
        && value.intValue() < choice.type.getEnumConstants().length) {
      return Nodes.constant(EnumSignal.encode(choice.type.getEnumConstants()[value.intValue()]));
    }
    return Nodes.constant(value, signal.width());
  }

  static void requireOneWay(String word, Data data) {
    for (Data.Leaf leaf : data.allLeaves()) {
      if (leaf.flipped()) {
        throw Mistakes.here(
            word
                + " takes a value, but the member "
                + leaf.path()
                + " of "
                + Mistakes.describe(data.label())
                + " runs the other way",
            "give it the members that run forwards, such as a stream's payload");
      }
    }
  }

  /**
   * The nodes of a value, which must have the model's class, and members of the same names, types
   * and widths.
   */
  static List<Node> nodesLike(String word, Data model, Data value) {
    List<Data.Leaf> wanted = model.allLeaves();
    List<Data.Leaf> given = value.allLeaves();
    if (!describe(model, wanted).equals(describe(value, given))
        || !model.getClass().equals(value.getClass())) {
      throw Mistakes.here(
          word
              + " needs data of one type, but has "
              + describe(model, wanted)
              + " and "
              + describe(value, given),
          "give both the same class, members and widths");
    }
    for (int i = 0; i < given.size(); i++) {
      Mistakes.requireSameType(given.get(i).signal(), wanted.get(i).signal());
    }
    return given.stream().map(leaf -> leaf.signal().node).toList();
  }

  private static String describe(Data data, List<Data.Leaf> leaves) {
    return leaves.stream()
        .map(
            leaf ->
                (leaf.flipped() ? "flipped " : "")
                    + (leaf.path().isEmpty() ? "" : leaf.path() + ": ")
                    + Mistakes.bits(leaf.signal().width()))
        .collect(Collectors.joining(", ", data.getClass().getSimpleName() + "(", ")"));
  }
}
