package fe310.hdl;

import fe310.hdl.internal.draft.Assignment;
import fe310.hdl.internal.draft.Label;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Property;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The words of the language. A {@link Module} inherits them; other code imports them statically.
 * Each acts on the module whose constructor is running.
 *
 * <p>A signal takes the name of the Java variable or field that it is first stored in.
 */
public abstract class Hdl {
  Hdl() {}

  // Wires

  /** A new one-bit wire. */
  public static Bit bit() {
    return new Bit(Nodes.wire(1));
  }

  /** A new unsigned wire. */
  public static UInt uint(int width) {
    return new UInt(Nodes.wire(width));
  }

  /** A new signed wire. */
  public static SInt sint(int width) {
    return new SInt(Nodes.wire(width));
  }

  /** A new wire that holds one of an enum's constants. */
  public static <E extends Enum<E>> EnumSignal<E> enumOf(Class<E> type) {
    return new EnumSignal<>(type, Nodes.wire(EnumSignal.widthOf(type)));
  }

  /** A new wire that has {@code fallback} wherever no later {@code set} applies. */
  public static <S extends Signal<S>> S wireOf(S fallback) {
    S wire = fallback.wrap(Nodes.wire(fallback.width()));
    Assignments.record(wire.node, fallback.node, Assignment.Strength.DEFAULT);
    return wire;
  }

  /** The same for a bundle or vector. */
  public static <T extends Data> T wireOf(T fallback) {
    return Shapes.mapValue("wireOf", fallback, signal -> wireOf(new UInt(signal.node)).node);
  }

  /** New wires of the same class, members and widths as other data, which may be anywhere. */
  public static <T extends Data> T wireLike(T shape) {
    return Shapes.map(shape, signal -> Nodes.wire(signal.width()));
  }

  /** A vector of new elements, such as {@code vec(4, () -> reg(8).init(0))}. */
  public static <T extends Data> Vec<T> vec(int size, Supplier<T> element) {
    return tabulate(size, index -> element.get());
  }

  /** A vector of signals that exist already. Those with no name are named after it. */
  public static <T extends Data> Vec<T> vec(List<T> elements) {
    return new Vec<>(elements, false);
  }

  /** A vector of new elements, each made from its index. */
  public static <T extends Data> Vec<T> tabulate(int size, IntFunction<T> element) {
    if (size < 0) {
      throw Mistakes.here("a vector cannot have " + size + " elements", "give 0 or more");
    }
    var elements = new ArrayList<T>();
    for (int index = 0; index < size; index++) {
      elements.add(element.apply(index));
    }
    return new Vec<>(elements, true);
  }

  // Values in the shape of other data

  /** A constant with every bit 0. */
  public static <T extends Data> T zero(T shape) {
    return Shapes.mapValue("zero", shape, signal -> Shapes.constantLike(signal, BigInteger.ZERO));
  }

  /**
   * A constant bundle or vector: {@code constant(new Pixel(), pixel -> pixel.red.set(255))}. The
   * bits that the body does not set are 0.
   */
  public static <T extends Aggregate> T constant(T shape, Consumer<T> sets) {
    return Shapes.constant(shape, sets);
  }

  /**
   * A value that does not matter, so that synthesis may take whichever costs least: Verilog's
   * {@code x}. A proof tries every value, and a four-state simulation shows it as unknown.
   */
  public static <T extends Data> T dontCare(T shape) {
    return Shapes.mapValue(
        "dontCare",
        shape,
        signal ->
            Nodes.apply(
                Op.DONT_CARE,
                signal.width(),
                List.of(Nodes.constant(BigInteger.ZERO, signal.width()))));
  }

  // Ports

  public static Bit input() {
    return input(bit());
  }

  public static UInt input(int width) {
    return input(uint(width));
  }

  /** Makes new wires into inputs, and their flipped members into outputs. */
  public static <T extends Data> T input(T wires) {
    return Nodes.declare(wires, Node.Kind.INPUT, Node.Kind.OUTPUT);
  }

  public static Bit output() {
    return output(bit());
  }

  public static UInt output(int width) {
    return output(uint(width));
  }

  /** Makes new wires into outputs, and their flipped members into inputs. */
  public static <T extends Data> T output(T wires) {
    return Nodes.declare(wires, Node.Kind.OUTPUT, Node.Kind.INPUT);
  }

  /** Makes new wires into pads, for {@link Signal#tristate} or {@link Signal#attach}. */
  public static <T extends Data> T inout(T wires) {
    return Nodes.declare(wires, Node.Kind.INOUT, Node.Kind.INOUT);
  }

  // State

  /** A one-bit register. It has no reset until {@code init} gives it a value. */
  public static Bit reg() {
    return reg(bit());
  }

  public static UInt reg(int width) {
    return reg(uint(width));
  }

  /** Makes new wires into registers, which hold their value wherever no {@code set} applies. */
  public static <T extends Data> T reg(T wires) {
    return Nodes.declare(wires, Node.Kind.REGISTER, Node.Kind.REGISTER);
  }

  /** {@code value} one cycle later. */
  public static <S extends Signal<S>> S regNext(S value) {
    return regWhen(Bit.TRUE, value);
  }

  /** A register that takes {@code value} at each edge where {@code enable} is 1. */
  public static <S extends Signal<S>> S regWhen(Bit enable, S value) {
    Warnings.ifDropped(Caller.find());
    S register = reg(value.wrap(Nodes.wire(value.width())));
    register.label().offerHint(value.label(), enable.node == Bit.TRUE.node ? "delayed" : "held");
    when(enable, () -> register.set(value));
    return register;
  }

  /** The same for a bundle or vector. */
  public static <T extends Data> T regNext(T value) {
    return Shapes.mapValue("regNext", value, signal -> regNext(new UInt(signal.node)).node);
  }

  public static <T extends Data> T regWhen(Bit enable, T value) {
    return Shapes.mapValue("regWhen", value, signal -> regWhen(enable, new UInt(signal.node)).node);
  }

  /** A RAM, or with {@link Memory#contents} and no write port a ROM. */
  public static Memory memory(int depth, int width) {
    return new Memory(depth, width);
  }

  /** A memory whose words have the type of some data: {@code memory(16, new Pixel())}. */
  public static <T extends Data> MemoryOf<T> memory(int depth, T shape) {
    return new MemoryOf<>(depth, shape);
  }

  // Choice

  /**
   * Makes the sets in {@code body} apply only while the condition is 1. A signal or child declared
   * inside belongs to the body, so the condition does not gate the sets of that signal.
   */
  public static When when(Bit condition, Runnable body) {
    return new When().elseWhen(condition, body);
  }

  public static Switch switchOn(UInt selector) {
    return new Switch(selector);
  }

  public static <E extends Enum<E>> EnumSwitch<E> switchOn(EnumSignal<E> selector) {
    return new EnumSwitch<>(selector);
  }

  /** {@code condition ? whenTrue : whenFalse}. */
  public static <S extends Signal<S>> S mux(Bit condition, S whenTrue, S whenFalse) {
    Mistakes.requireSameType(whenTrue, whenFalse);
    Mistakes.requireSameWidth(Op.MUX, whenTrue.node, whenFalse.node);
    List<Node> operands = List.of(condition.node, whenTrue.node, whenFalse.node);
    return whenTrue.wrap(Nodes.apply(Op.MUX, whenTrue.width(), operands));
  }

  /** The same for two bundles or vectors of one type. */
  public static <T extends Data> T mux(Bit condition, T whenTrue, T whenFalse) {
    return Shapes.zip(
        "mux",
        List.of(whenTrue, whenFalse),
        pair -> mux(condition, new UInt(pair.get(0)), new UInt(pair.get(1))).node);
  }

  public static <S extends Word<S>> S mux(Bit condition, long whenTrue, S whenFalse) {
    return mux(condition, whenFalse.literal(whenTrue), whenFalse);
  }

  public static <S extends Word<S>> S mux(Bit condition, S whenTrue, long whenFalse) {
    return mux(condition, whenTrue, whenTrue.literal(whenFalse));
  }

  public static <S extends Word<S>> S mux(Bit condition, int whenTrue, S whenFalse) {
    return mux(condition, whenFalse.literal(whenTrue), whenFalse);
  }

  public static <S extends Word<S>> S mux(Bit condition, S whenTrue, int whenFalse) {
    return mux(condition, whenTrue, whenTrue.literal(whenFalse));
  }

  /**
   * The choice that {@code index} points to; the last one if it points past the end. It can only be
   * read: {@link Vec#at} writes the chosen element.
   */
  public static <S extends Signal<S>> S select(UInt index, Iterable<S> choices) {
    var list = new ArrayList<S>();
    choices.forEach(list::add);
    Label stem = choices instanceof Vec<?> vector ? vector.label() : index.label();
    Mistakes.requireIndexWidth(choices instanceof Vec<?> ? stem : null, list.size(), index.node);
    S last = list.get(list.size() - 1);
    if (list.size() <= 2) {
      return Signal.inSteps(() -> mux(index.lsb(), last, list.get(0)));
    }
    Warnings.ifDropped(Caller.find());
    S chosen = last.wrap(Nodes.wire(last.width()));
    chosen.label().offerHint(stem, "selected");
    Switch cases = switchOn(index);
    for (int i = 0; i < list.size() - 1; i++) {
      S choice = list.get(i);
      cases.is(i, () -> chosen.set(choice));
    }
    cases.otherwise(() -> chosen.set(last));
    chosen.node.reading = Node.Reading.SELECT;
    return chosen;
  }

  /** The same among bundles or vectors of one type. */
  public static <T extends Aggregate> T select(UInt index, List<T> choices) {
    Mistakes.requireIndexWidth(null, choices.size(), index.node);
    return Shapes.zip(
        "select", choices, nodes -> select(index, nodes.stream().map(UInt::new).toList()).node);
  }

  public static <T extends Aggregate> T select(UInt index, Vec<T> choices) {
    Mistakes.requireIndexWidth(choices.label(), choices.size(), index.node);
    return select(index, choices.asList());
  }

  // Combining

  /** The parts side by side, the first in the highest bits, as in Verilog's braces. */
  public static UInt cat(Signal<?>... parts) {
    return cat(Arrays.asList(parts));
  }

  public static UInt cat(List<? extends Signal<?>> parts) {
    List<Node> nodes = parts.stream().map(part -> part.node).toList();
    return new UInt(
        Nodes.apply(Op.CONCAT, nodes.stream().mapToInt(part -> part.width).sum(), nodes));
  }

  /** Whether any of the bits is 1; 0 for none. */
  public static Bit any(Bit... bits) {
    return any(Arrays.asList(bits));
  }

  public static Bit any(Iterable<Bit> bits) {
    return fold(bits, Bit.FALSE, Bit::or);
  }

  /** Whether all of the bits are 1; 1 for none. */
  public static Bit all(Bit... bits) {
    return all(Arrays.asList(bits));
  }

  public static Bit all(Iterable<Bit> bits) {
    return fold(bits, Bit.TRUE, Bit::and);
  }

  /**
   * Drives each signal of {@code to} from its like in {@code from}, and flipped ones the other way.
   * A later {@code set} may replace the connection of a single member.
   */
  public static <T extends Data> void connect(T from, T to) {
    Assignments.connect(from, to);
  }

  // Structure

  /** Makes a module that was just constructed a part of this one: {@code child(new Uart())}. */
  public static <M extends Module> M child(M module) {
    ModuleBuilder.close(module.builder);
    return module;
  }

  public static <M extends Module> M child(String instanceName, M module) {
    Labels.setExplicit(child(module).builder.label, instanceName);
    return module;
  }

  /** Names a signal, bundle or vector, where no Java variable does. */
  public static <T extends Data> T named(String name, T data) {
    Labels.setExplicit(data.label(), name);
    return data;
  }

  /**
   * Says that these signals, or bits of them, go unread on purpose, so that lint tools pass over
   * them. An {@code inout} that is marked so may be left unattached.
   */
  public static void unused(Data... signals) {
    for (Data data : signals) {
      for (Data.Leaf leaf : data.leaves()) {
        Node node = leaf.signal().node.whole();
        ModuleBuilder.current().requireVisible(node);
        node.notes.mayBeUnused |= node.owner != null;
      }
    }
  }

  /**
   * Gives a signal a name by which a simulation can find it, wherever its module ends up and
   * whatever the Verilog calls it; see {@link Design#probes}. It adds no hardware and no port.
   */
  public static void probe(String name, Signal<?> signal) {
    Probes.add(name, signal);
  }

  /** The same for a memory. */
  public static void probe(String name, Memory memory) {
    Probes.add(name, memory);
  }

  /** The same for a child, with all that is in it. */
  public static void probe(String name, Module child) {
    Probes.add(name, child);
  }

  /** Puts {@code name_} in front of the names of all that {@code body} declares. */
  public static void scope(String name, Runnable body) {
    scope(name, returningNothing(body));
  }

  public static <T> T scope(String name, Supplier<T> body) {
    return ModuleBuilder.current().inScope(Labels.identifier(name), body);
  }

  /**
   * Runs {@code body} once the current module's constructor has returned, outside any {@code when}
   * and in the clock domain and scope that are current now. A base class or helper uses it for
   * hardware that depends on all that the module declares.
   */
  public static void atEnd(Runnable body) {
    ModuleBuilder module = ModuleBuilder.current();
    Domains.Span span = module.domains.current;
    String scope = module.scope;
    module.domains.use();
    module.endings.add(
        () -> {
          module.domains.current = span;
          module.scope = scope;
          body.run();
        });
  }

  // Clocks

  /** The current clock domain. */
  public static ClockDomain domain() {
    return ModuleBuilder.current().domains.use();
  }

  /** Makes a clock domain current for the rest of this module. */
  public static void useDomain(ClockDomain domain) {
    ModuleBuilder.current().useDomain(domain, false);
  }

  /**
   * Makes a clock domain current for what {@code body} declares. A register that is declared
   * outside keeps its own domain, wherever it is set.
   */
  public static void inDomain(ClockDomain domain, Runnable body) {
    inDomain(domain, returningNothing(body));
  }

  public static <T> T inDomain(ClockDomain domain, Supplier<T> body) {
    ModuleBuilder module = ModuleBuilder.current();
    Domains.Span outer = module.domains.current;
    module.useDomain(domain, true);
    try {
      return body.get();
    } finally {
      module.domains.current = outer;
    }
  }

  // Properties

  /**
   * Asserts that the condition is 1 at each clock edge outside reset where the enclosing {@code
   * when} conditions hold. A simulation that breaks it stops with the message and the {@code shown}
   * values; a proof must show that it holds. Synthesis leaves it out.
   */
  public static void check(Bit condition, String message, Signal<?>... shown) {
    Claims.record(Property.Kind.ASSERT, condition, message, Arrays.asList(shown));
  }

  /** Like {@link #check} in simulation, but a proof takes it for granted. */
  public static void assume(Bit condition, String message, Signal<?>... shown) {
    Claims.record(Property.Kind.ASSUME, condition, message, Arrays.asList(shown));
  }

  /** Asks a proof to reach a cycle in which the condition is 1. */
  public static void cover(Bit condition, String message) {
    Claims.record(Property.Kind.COVER, condition, message, List.of());
  }

  /**
   * Prints a line in simulation, at each clock edge outside reset where the enclosing {@code when}
   * conditions hold. The format has one of {@code %d}, {@code %x}, {@code %b}, {@code %c} and, for
   * an enum's name, {@code %s} for each value. Synthesis and proofs leave it out.
   */
  public static void print(String format, Signal<?>... values) {
    Prints.record(format, Arrays.asList(values));
  }

  /** The bits needed for the numbers 0 to {@code largest}; at least one. */
  public static int bitsFor(long largest) {
    if (largest < 0) {
      Warnings.here(
          () -> "bitsFor(" + largest + ") takes the negative number as unsigned, and gives 64",
          "give the largest value that the signal must hold, which is 0 or more");
    }
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(largest));
  }

  private static Bit fold(Iterable<Bit> bits, Bit neutral, BinaryOperator<Bit> operator) {
    var list = new ArrayList<Bit>();
    bits.forEach(list::add);
    return Signal.inSteps(() -> list.stream().reduce(neutral, operator));
  }

  private static Supplier<Boolean> returningNothing(Runnable body) {
    return () -> {
      body.run();
      return true;
    };
  }
}
