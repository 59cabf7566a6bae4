package fe310.rtl.library;

import static fe310.hdl.Hdl.any;
import static fe310.hdl.Hdl.assume;
import static fe310.hdl.Hdl.bitsFor;
import static fe310.hdl.Hdl.cat;
import static fe310.hdl.Hdl.check;
import static fe310.hdl.Hdl.connect;
import static fe310.hdl.Hdl.cover;
import static fe310.hdl.Hdl.enumOf;
import static fe310.hdl.Hdl.input;
import static fe310.hdl.Hdl.mux;
import static fe310.hdl.Hdl.named;
import static fe310.hdl.Hdl.output;
import static fe310.hdl.Hdl.reg;
import static fe310.hdl.Hdl.regNext;
import static fe310.hdl.Hdl.uint;
import static fe310.hdl.Hdl.when;

import fe310.hdl.Bit;
import fe310.hdl.Data;
import fe310.hdl.EnumSignal;
import fe310.hdl.Hdl;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.hdl.lib.Coders;
import fe310.hdl.lib.Counter;
import fe310.hdl.lib.StateMachine;
import fe310.hdl.lib.Streams;
import fe310.rtl.testing.Scoreboard;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What each part of the library must do, as hardware for a proof's harness. */
final class Claims {
  /** Streams never look at their data, so a narrow word stands for any. */
  private static final int WIDTH = 2;

  enum State {
    A,
    B,
    C
  }

  private Claims() {}

  /** Any producer that keeps an item until it is taken. */
  private static Stream<UInt> producer(String name) {
    Stream<UInt> in = named(name, input(new Stream<>(uint(WIDTH))));
    assume(isSteady(in), name + " keeps its item");
    return in;
  }

  /** Any consumer, to which an item must stay on offer. */
  private static <T extends Data> void consume(String name, Stream<T> stream) {
    connect(stream, named(name, output(Hdl.wireLike(stream))));
    check(isSteady(stream), name + ": an item is withdrawn or changed");
  }

  private static Bit isSteady(Stream<?> stream) {
    UInt bits = stream.payload.pack();
    return regNext(stream.stalled()).init(false).implies(stream.valid.and(bits.eq(regNext(bits))));
  }

  /** The scoreboard wants a cycle between entry and exit, so it sees each exit a cycle late. */
  private static void inOrder(String name, Stream<UInt> in, Stream<UInt> out) {
    Scoreboard.of(
        name, 2, in.fire(), in.payload, regNext(out.fire()).init(false), regNext(out.payload));
  }

  static void stage() {
    var in = producer("in");
    var out = Streams.stage(in);
    consume("out", out);
    inOrder("stage", in, out);
    check(regNext(in.fire()).init(false).implies(out.valid), "an item is late");
    check(in.ready.eq(out.stalled().not()), "the stage holds up its input");
  }

  static void skid() {
    var in = producer("in");
    var out = Streams.skid(in);
    consume("out", out);
    inOrder("skid", in, out);
    check(in.valid.implies(out.valid), "an item is late");
    check(in.ready.eq(regNext(out.stalled().not()).init(true)), "ready is not a cycle behind");
  }

  static void fork(int ways) {
    var in = producer("in");
    var outs = Streams.fork(in, ways);
    var done = new ArrayList<Bit>();
    for (int i = 0; i < ways; i++) {
      Stream<UInt> out = outs.get(i);
      consume("out" + i, out);
      Bit has = reg().init(false);
      when(out.fire(), () -> has.set(true));
      when(in.fire(), () -> has.set(false));
      check(out.valid.eq(in.valid.andNot(has)), "an output gets an item twice, or late");
      check(out.payload.eq(in.payload), "an item is changed");
      done.add(has.or(out.fire()));
    }
    when(
        in.valid,
        () -> check(in.ready.eq(Hdl.all(done)), "the input is not taken with the last output"));
    cover(in.fire().andNot(outs.get(0).valid), "outputs take an item in different cycles");
  }

  static void join() {
    var first = producer("first");
    var second = producer("second");
    var out =
        named("pairs", Streams.join(Streams.map(first, UInt::not), second, (a, b) -> cat(a, b)));
    consume("out", out);
    check(
        first.fire().eq(out.fire()).and(second.fire().eq(out.fire())),
        "the three do not move together");
    check(out.valid.eq(first.valid.and(second.valid)), "a pair is late or invented");
    check(out.payload.eq(cat(first.payload.not(), second.payload)), "an item is changed");
    cover(out.fire(), "a pair leaves");
  }

  static void arbiter(int ways, boolean inTurn) {
    List<Stream<UInt>> ins = IntStream.range(0, ways).mapToObj(i -> producer("in" + i)).toList();
    var out = inTurn ? Streams.roundRobin(ins) : Streams.byPriority(ins);
    consume("out", out);
    check(
        out.valid.eq(any(ins.stream().map(in -> in.valid).toList())),
        "an item is late or invented");
    check(
        out.fire().eq(any(ins.stream().map(Stream::fire).toList())), "an item is lost or doubled");
    Bit isFresh = regNext(out.stalled()).init(false).not();
    for (int i = 0; i < ways; i++) {
      Stream<UInt> in = ins.get(i);
      check(in.fire().implies(out.payload.eq(in.payload)), "an item is changed");
      for (int j = 0; j < ways; j++) {
        if (i != j) {
          checkOrder(in, ins.get(j), inTurn, isFresh.and(Bit.of(i < j)));
        }
      }
    }
    cover(ins.get(ways - 1).fire().and(ins.get(0).valid), "the last goes before the first");
  }

  private static void checkOrder(
      Stream<UInt> in, Stream<UInt> other, boolean inTurn, Bit outranks) {
    check(in.fire().and(other.fire()).not(), "two items are taken at once");
    if (inTurn) {
      Bit passedOver = reg().init(false);
      passedOver.set(in.stalled().and(passedOver.or(other.fire())));
      check(passedOver.and(other.fire()).not(), "an input is passed over twice by another");
    } else {
      check(outranks.and(in.valid).and(other.fire()).not(), "a lower priority wins");
    }
  }

  static void counter(int modulus) {
    var counter = new Counter(modulus);
    var command = input(2);
    Hdl.switchOn(command).is(1, counter::increment).is(2, counter::decrement).is(3, counter::clear);
    UInt now = counter.value.extend(counter.value.width() + 2);
    UInt up = now.add(1).rem(modulus);
    UInt down = now.add(modulus - 1).rem(modulus);
    check(
        now.eq(regNext(Hdl.select(command, List.of(now, up, down, Hdl.zero(now)))).init(0)),
        "the count is wrong");
    check(counter.isLast().eq(up.eq(0)), "isLast is wrong");
    cover(counter.isLast(), "the counter reaches its last value");

    Bit tick = Counter.every(modulus);
    UInt gap = reg(now.width()).init(1);
    gap.set(mux(tick, 1, gap.add(1)));
    check(tick.eq(gap.eq(modulus)), "a tick is out of time");
  }

  /** Against loops over the bits. */
  static void coders(int width) {
    var bits = input(width);
    UInt count = UInt.of(0, bitsFor(width));
    UInt lowest = UInt.of(0, bitsFor(width - 1));
    UInt highest = lowest;
    for (int i = 0; i < width; i++) {
      count = mux(bits.bit(i), count.add(1), count);
      highest = mux(bits.bit(i), i, highest);
      lowest = mux(bits.bit(width - 1 - i), width - 1 - i, lowest);
    }
    var ones = Coders.popCount(bits);
    check(ones.eq(count), "popCount is wrong");
    check(Coders.indexOfLowest(bits).eq(lowest), "indexOfLowest is wrong");
    check(Coders.indexOfHighest(bits).eq(highest), "indexOfHighest is wrong");
    check(
        Coders.lowestOne(bits).eq(Coders.toOneHot(lowest, width).and(bits)), "lowestOne is wrong");
    check(count.le(1).implies(Coders.fromOneHot(bits).eq(lowest)), "fromOneHot is wrong");
    var index = input(bitsFor(width));
    for (int i = 0; i < width; i++) {
      check(Coders.toOneHot(index, width).bit(i).eq(index.eq(i)), "toOneHot is wrong");
    }
    cover(ones.eq(width), "every bit is 1");
  }

  /** The solver makes any move in any cycle. */
  static void stateMachine() {
    var machine = new StateMachine<>(State.B);
    var move = input(2);
    var aborts = input();
    machine.in(State.A, () -> when(move.eq(1), () -> machine.goTo(State.B)));
    machine.in(
        State.B,
        () ->
            Hdl.switchOn(move)
                .is(1, () -> machine.goTo(State.B))
                .is(2, () -> machine.goTo(State.C)));
    when(aborts, () -> machine.goTo(State.A));

    EnumSignal<State> state = reg(enumOf(State.class)).init(State.B);
    when(state.is(State.A).and(move.eq(1)), () -> state.set(State.B));
    when(state.is(State.B).and(move.eq(2)), () -> state.set(State.C));
    when(aborts, () -> state.set(State.A));
    check(machine.state.eq(state), "the state is wrong");

    EnumSignal<State> before = regNext(state).init(State.B);
    check(
        regNext(machine.entering(State.A))
            .init(false)
            .eq(state.is(State.A).and(before.isNot(State.A))),
        "entering is wrong");
    check(
        regNext(machine.leaving(State.B))
            .init(false)
            .eq(before.is(State.B).and(state.isNot(State.B))),
        "leaving is wrong");
    UInt earlier = reg(4).init(0);
    UInt cycles = mux(state.eq(before), earlier.addSaturating(1), 1);
    earlier.set(cycles);
    for (int time : List.of(1, 3, 6)) {
      check(machine.after(time).eq(cycles.ge(time)), "after is wrong");
    }
    cover(machine.after(6).and(state.is(State.C)), "the last state lasts");
  }
}
