package fe310.sim.dsl;

import fe310.hdl.Bit;
import fe310.hdl.BlackBox;
import fe310.hdl.ClockDomain;
import fe310.hdl.Data;
import fe310.hdl.EnumSignal;
import fe310.hdl.Module;
import fe310.hdl.SInt;
import fe310.hdl.Signal;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.sim.dsl.Interpreter.Cell;
import fe310.sim.dsl.Interpreter.Domain;
import fe310.sim.dsl.Interpreter.Scope;
import fe310.sim.dsl.Interpreter.Strength;
import fe310.sim.dsl.RandomShape.State;
import fe310.sim.dsl.RandomTerms.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A random design, which tells an interpreter all that it says. It is built in rounds, each reading
 * only registers and the results of earlier rounds, so it has no loop. Every register has a
 * power-on value, so it has no unknown state.
 */
final class RandomModule extends Module {
  static final int IN_WIDTH = 48;
  private static final int MAX_WIDTH = 70;

  /** Exclusive-ors with a parameter that a double could not hold. */
  private static final class Scrambler extends BlackBox {
    final UInt in = input(64);
    final UInt out = output(64);

    Scrambler(long key) {
      super("scrambler");
      parameter("KEY", key);
      verilogFile(
          "scrambler.v",
          """
          `timescale 1ns/1ps
          module scrambler #(parameter signed KEY = 0) (input [63:0] in, output [63:0] out);
            // verilator lint_off WIDTH
            wire signed [63:0] key = KEY;
            assign out = in ^ key;
          endmodule
          """);
    }
  }

  final Stimulus.Controls controls = input(new Stimulus.Controls());
  final UInt in = input(IN_WIDTH);
  final Stream<RandomShape> request;

  /** Everything that the rounds made. */
  final Term out;

  /** The interpreter's side of the ports. */
  final Cell inCell;

  final Cell validCell;
  final Target payload;
  final Term ready;

  private final Random random;
  private final Interpreter interpreter;
  private final RandomStatements statements;
  private final List<Term> readable = new ArrayList<>();
  private final List<Term> results = new ArrayList<>();
  private final List<Target> registers = new ArrayList<>();
  private final List<RandomMemory> memories = new ArrayList<>();
  private final ClockDomain inherited = domain();
  private final Domain inheritedModel;
  private Domain current;

  RandomModule(Random random, Interpreter interpreter, Domain domain, int depth) {
    this.random = random;
    this.interpreter = interpreter;
    inheritedModel = domain;
    current = domain;
    describe("A random design: begin");
    statements =
        new RandomStatements(
            random,
            new RandomTerms(
                random, MAX_WIDTH, width -> readable.get(random.nextInt(readable.size()))),
            this::delayed);
    request = input(new Stream<>(new RandomShape(random.nextLong(), 0)));
    inCell = interpreter.wire(IN_WIDTH, null);
    validCell = interpreter.wire(1, null);
    payload = Target.of(request.payload, signal -> interpreter.wire(signal.width(), null));
    readable.addAll(
        List.of(
            new Term(in, "in", inCell::get),
            new Term(request.valid.asUInt(), "valid", validCell::get),
            payload.packed()));
    ready = statements.term(1);
    request.ready.set(ready.signal().lsb());

    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      inAnyDomain(this::addRegister);
    }
    for (int round = 0; round < 2 + depth; round++) {
      switch (random.nextInt(depth > 0 ? 8 : 6)) {
        case 0, 1, 2 -> addWires();
        case 3 -> scope("m", this::useMemory);
        case 4 -> inAnyDomain(() -> offer(delayed()));
        case 5 -> pick(this::addBox, this::addEnumTests, this::addWires).run();
        default -> inAnyDomain(() -> addChildren(depth - 1));
      }
    }
    statements.targets.addAll(registers);
    statements.block(2);
    for (Target register : registers) {
      IntStream.range(0, register.cells().size())
          .filter(i -> !register.cells().get(i).isSet())
          .forEach(i -> statements.set(register.signals().get(i), register.cells().get(i), 0));
    }

    UInt all = cat(results.stream().map(Term::signal).toList());
    out =
        new Term(
            output(all.width()).named("out").comment("verilator lint_off everything"),
            "out",
            () -> concatenation(results));
    atEnd(() -> out.signal().set(all));
  }

  private static BigInteger concatenation(List<Term> parts) {
    BigInteger bits = BigInteger.ZERO;
    for (Term part : parts) {
      bits = bits.shiftLeft(part.width()).or(part.value().get());
    }
    return bits;
  }

  private Runnable pick(Runnable... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void offer(Term term) {
    readable.add(term);
    results.add(term);
  }

  private void offer(Target target) {
    offer(target.packed());
    readable.add(target.term(random.nextInt(target.cells().size())));
  }

  private void inAnyDomain(Runnable body) {
    boolean falling = random.nextBoolean();
    int clock = falling ? Stimulus.FALLING_CLOCK : Stimulus.SECOND_CLOCK;
    ClockDomain bare =
        falling
            ? ClockDomain.of(controls.fallingClock).onFallingEdge()
            : ClockDomain.of(controls.secondClock);
    BooleanSupplier pinIsLow = () -> !interpreter.inputs().testBit(Stimulus.RESET_N);
    Term clear = statements.term(1);
    switch (random.nextInt(10)) {
      case 0 -> within(bare, new Domain(clock, falling, null, false), body);
      case 1 ->
          within(
              bare.withAsyncReset(controls.resetN).activeLow(),
              new Domain(clock, falling, pinIsLow, true),
              body);
      case 2 ->
          within(
              bare.withAsyncReset(controls.resetN.not()),
              new Domain(clock, falling, pinIsLow, true),
              body);
      case 3 ->
          within(
              bare.withReset(clear.signal().lsb()).activeLow(),
              new Domain(clock, falling, () -> !clear.isTrue(), false),
              body);
      case 4 ->
          within(
              inherited.withReset(clear.signal().lsb()),
              new Domain(inheritedModel.clock(), inheritedModel.falling(), clear::isTrue, false),
              body);
      default -> body.run();
    }
  }

  private void within(ClockDomain domain, Domain model, Runnable body) {
    current = model;
    inDomain(domain, body);
    current = inheritedModel;
  }

  private Data newData() {
    int width = 1 + random.nextInt(random.nextInt(8) == 0 ? MAX_WIDTH : 9);
    long shape = random.nextLong();
    return switch (random.nextInt(10)) {
      case 0 -> bit();
      case 1 -> enumOf(State.class);
      case 2, 3 -> sint(width);
      case 4 -> new RandomShape(shape, 1);
      case 5 -> vec(1 + random.nextInt(3), () -> uint(width));
      case 6 -> tabulate(2, i -> sint(width));
      default -> uint(width);
    };
  }

  private void addRegister() {
    Target register = Target.of(reg(newData()), this::start);
    registers.add(register);
    offer(register);
  }

  /** Gives a register its start values. */
  private Cell start(Signal<?> signal) {
    BigInteger powerOn = give(signal, false);
    Cell cell = interpreter.register(signal.width(), statements.scope, current, powerOn);
    if (current.inReset() != null && random.nextBoolean()) {
      cell.resetValue = give(signal, true);
    }
    signal.crossing("random");
    if (random.nextInt(8) == 0) {
      signal
          .attribute("keep", String.valueOf(random.nextBoolean()))
          .comment("synthesis translate_off");
    }
    return cell;
  }

  private BigInteger give(Signal<?> signal, boolean onReset) {
    BigInteger value = RandomTerms.value(random, signal.width());
    UInt bits = UInt.of(value, signal.width());
    if (signal instanceof EnumSignal<?> state) {
      return giveConstant(state, onReset);
    } else if (signal instanceof UInt word) {
      give(word, bits, onReset);
    } else if (signal instanceof SInt word) {
      give(word, bits.asSInt(), onReset);
    } else {
      give((Bit) signal, Bit.of(value.testBit(0)), onReset);
    }
    return value;
  }

  private <E extends Enum<E>> BigInteger giveConstant(EnumSignal<E> signal, boolean onReset) {
    int position = random.nextInt(signal.type().getEnumConstants().length);
    give(signal, EnumSignal.of(signal.type().getEnumConstants()[position]), onReset);
    return BigInteger.valueOf(position);
  }

  private static <S extends Signal<S>> void give(S register, S value, boolean onReset) {
    if (onReset) {
      register.init(value);
    } else {
      register.powerOn(value);
    }
  }

  /** A register that may be declared inside a when, which then does not gate it. */
  private Term delayed() {
    Term value = statements.term(1 + random.nextInt(6));
    Term enable = random.nextBoolean() ? null : statements.term(1);
    UInt register =
        enable == null ? regNext(value.signal()) : regWhen(enable.signal().lsb(), value.signal());
    Cell cell = start(register);
    cell.set(
        new Scope(statements.scope, () -> enable == null || enable.isTrue()),
        0,
        cell.width,
        value.value(),
        Strength.SINGLE);
    return new Term(register, "delayed", cell::get);
  }

  private Target wires(Data data) {
    return Target.of(data, signal -> interpreter.wire(signal.width(), statements.scope));
  }

  private void addWires() {
    var made = new ArrayList<Target>();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      made.add(random.nextInt(5) == 0 ? wireWithFallback() : driven(wires(newData())));
    }
    statements.targets.addAll(made);
    statements.targets.add(statements.pick(registers));
    statements.block(2);
    statements.targets.clear();
    made.forEach(this::offer);
  }

  private Target wireWithFallback() {
    Term fallback = statements.term(1 + random.nextInt(9));
    Target wire = wires(wireOf(fallback.signal()));
    statements.bulk(wire, fallback.value(), Strength.DEFAULT, () -> {});
    return wire;
  }

  private Target driven(Target wire) {
    pick(
            () -> statements.clear(wire),
            () -> statements.unpack(wire, statements.term(wire.data().width())),
            () -> statements.setInEveryCase(wire))
        .run();
    return wire;
  }

  private void useMemory() {
    if (memories.isEmpty() || random.nextBoolean()) {
      memories.add(new RandomMemory(random, interpreter, statements));
    }
    RandomMemory memory = statements.pick(memories);
    for (int count = random.nextInt(3); count > 0; count--) {
      inAnyDomain(() -> memory.addWritePort(current));
    }
    inAnyDomain(() -> offer(memory.addReadPort(current)));
  }

  private void addBox() {
    long key = random.nextBoolean() ? random.nextLong() : random.nextInt();
    Term value = statements.term(64);
    var box = child(new Scrambler(key));
    box.in.set(value.signal());
    offer(RandomTerms.made(box.out, "box", () -> value.value().get().xor(BigInteger.valueOf(key))));
  }

  private void addEnumTests() {
    Term bits = statements.term(2);
    var state = enumOf(State.class);
    state.unpack(bits.signal());
    UInt tests =
        cat(
            state.is(State.IDLE, State.DONE),
            EnumSignal.of(State.BUSY),
            state.isNot(State.BUSY),
            EnumSignal.of(RandomShape.Other.State.BUSY));
    List<String> expected = List.of("10110", "00100", "10110", "00110");
    offer(
        new Term(
            tests, "tests", () -> new BigInteger(expected.get(bits.value().get().intValue()), 2)));
  }

  /** Two children from one seed share their Verilog. */
  private void addChildren(int depth) {
    long seed = random.nextLong();
    for (int count = 1 + random.nextInt(5) / 4; count > 0; count--) {
      var child =
          child(
              new RandomModule(
                  random instanceof RandomTerms.OnRecord
                      ? new RandomTerms.OnRecord(seed)
                      : new Random(seed),
                  interpreter,
                  current,
                  depth));
      child.controls.set(controls);
      statements.unpack(
          new Target(child.in, List.of(child.in), List.of(child.inCell)),
          statements.term(IN_WIDTH));
      var stream = new Stream<>(new RandomShape(new Random(seed).nextLong(), 0));
      Target sent = driven(wires(stream.payload));
      Target valid = driven(wires(stream.valid));
      statements.bulk(
          child.payload, sent::value, Strength.BULK, () -> connect(stream, child.request));
      child.validCell.set(statements.scope, 0, 1, valid::value, Strength.BULK);
      offer(child.out);
      offer(
          new Term(
              cat(stream.fire(), stream.stalled()),
              "handshake",
              () -> valid.value().shiftLeft(child.ready.isTrue() ? 1 : 0)));
    }
  }
}
