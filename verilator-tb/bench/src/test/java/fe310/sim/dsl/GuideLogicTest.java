package fe310.sim.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.EnumSignal;
import fe310.hdl.Module;
import fe310.hdl.SInt;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.sim.Bench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The examples of the guide's pages on signals, on driving them, and on bundles. */
class GuideLogicTest {
  static final class Arithmetic extends Module {
    final UInt a = input(8);
    final UInt b = input(8);
    final UInt mean = output(8);
    final SInt product = output(sint(12));
    final UInt distance = output(8);
    final Bit isDigit = output();

    Arithmetic() {
      mean.set(a.extend(9).add(b.extend(9)).shr(1).truncate(8));
      product.set(a.asSInt().mul(SInt.of(-3, 4)));
      var difference = a.sub(b);
      distance.set(mux(a.lt(b), difference.negate(), difference));
      isDigit.set(a.ge('0').and(a.le('9')));
    }
  }

  static final class BitFields extends Module {
    final UInt word = input(8);
    final UInt index = input(3);
    final UInt swapped = output(8);
    final UInt offset = output(16);
    final UInt mask = output(8);
    final UInt flags = output(4);

    BitFields() {
      swapped.set(cat(word.bits(3, 0), word.bits(7, 4).reverse()));
      offset.set(word.signExtend(16).xor(word.lsb().repeat(16)));
      mask.set(UInt.ones(8).shl(index).not().or(index.resize(mask.width())));
      var isJump = word.matches("11-- 0---");
      var isLegal = all(isJump.implies(word.parity()), word.ne(0), any(word.msb(), word.gt(9)));
      flags.set(cat(isJump, isLegal, word.bit(index), word.any().andNot(word.all())));
    }
  }

  static final class Arbiter extends Module {
    final UInt requests = input(3);
    final UInt winner = output(2);
    final UInt grants = output(3);
    final UInt lastWinner = output(2);

    Arbiter() {
      when(requests.bit(0), () -> winner.set(0))
          .elseWhen(requests.bit(1), () -> winner.set(1))
          .otherwise(() -> winner.set(2));

      var granted = wireOf(UInt.of(0, 3));
      when(requests.any(), () -> granted.setBit(winner, Bit.TRUE));
      grants.set(granted);
      lastWinner.set(regWhen(requests.any(), winner).init(0));
    }
  }

  static final class Lock extends Module {
    enum State {
      CLOSED,
      HALF,
      OPEN
    }

    final UInt key = input(4);
    final UInt kind = output(2);
    final Bit open = output();

    Lock() {
      switchOn(key)
          .is(0, () -> kind.set(0))
          .is(List.of(3, 5), () -> kind.set(1))
          .is("1---", () -> kind.set(2))
          .otherwise(() -> kind.set(3));

      var state = reg(enumOf(State.class)).init(State.CLOSED);
      switchOn(state)
          .is(State.CLOSED, () -> when(key.eq(3), () -> state.set(State.HALF)))
          .is(State.HALF, () -> state.set(mux(key.eq(5), EnumSignal.of(State.OPEN), state)));
      when(state.isNot(State.CLOSED).and(key.eq(0)), () -> state.set(State.CLOSED));
      open.set(state.is(State.OPEN));
    }
  }

  static final class Beat extends Bundle {
    final List<UInt> lanes = List.of(uint(4), uint(4));
    final Optional<Bit> last;

    Beat(boolean framed) {
      last = framed ? Optional.of(bit()) : Optional.empty();
    }
  }

  static final class Link extends Bundle {
    final Beat beat = new Beat(true);
    final Bit credit = flip(bit());
  }

  static final class Repeater extends Module {
    final Link up = input(new Link());
    final Link down = output(new Link());

    Repeater() {
      var bits = reg(up.beat.width()).init(0);
      bits.set(up.beat.pack());
      down.beat.unpack(bits);
      up.credit.set(down.credit);
    }
  }

  static final class Registers extends Module {
    final Bit writes = input();
    final UInt address = input(2);
    final UInt data = input(8);
    final UInt word = output(8);
    final Vec<Bit> signs = output(vec(4, () -> bit()));

    Registers() {
      var words = tabulate(signs.size(), i -> reg(8).init(i));
      when(writes, () -> words.at(address, each -> each.set(data)));
      word.set(select(address, words));
      signs.set(vec(words.asList().stream().map(UInt::msb).toList()));
    }
  }

  static final class Doubler extends Module {
    final Stream<UInt> in = input(new Stream<>(uint(8)));
    final Stream<UInt> out = output(new Stream<>(uint(8)));
    final Bit waits = output();

    Doubler() {
      connect(in, out);
      out.payload.set(in.payload.shl(1));
      waits.set(in.stalled());
    }
  }

  @Test
  void arithmetic() {
    try (var bench = Bench.of(Arithmetic::new)) {
      Arithmetic dut = bench.dut();
      bench.poke(dut.a, '7');
      bench.poke(dut.b, 255);
      assertThat(List.of(bench.peek(dut.mean), bench.peek(dut.product), bench.peek(dut.distance)))
          .containsExactly(155L, -165L, 200L);
      assertThat(bench.peek(dut.isDigit)).isTrue();
    }
  }

  @Test
  void bitFields() {
    try (var bench = Bench.of(BitFields::new)) {
      BitFields dut = bench.dut();
      bench.poke(dut.word, 0b1100_0001);
      bench.poke(dut.index, 4);
      assertThat(List.of(dut.swapped, dut.offset, dut.mask, dut.flags))
          .map(port -> bench.peek(port))
          .containsExactly(0x13L, 0x3EL, 0x0FL, 0b1101L);
    }
  }

  @Test
  void arbiter() {
    try (var bench = Bench.of(Arbiter::new)) {
      Arbiter dut = bench.dut();
      bench.poke(dut.requests, 0b110);
      assertThat(bench.peek(dut.grants)).isEqualTo(0b010);
      bench.step();
      bench.poke(dut.requests, 0);
      bench.step();
      assertThat(List.of(dut.winner, dut.grants, dut.lastWinner))
          .map(port -> bench.peek(port))
          .containsExactly(2L, 0L, 1L);
    }
  }

  @Test
  void lock() {
    try (var bench = Bench.of(Lock::new)) {
      var seen = new ArrayList<String>();
      for (int key : List.of(5, 3, 9, 5, 1, 0)) {
        bench.poke(bench.dut().key, key);
        bench.step();
        seen.add(bench.peek(bench.dut().kind) + " " + bench.peek(bench.dut().open));
      }
      assertThat(seen)
          .containsExactly("1 false", "1 false", "2 false", "1 true", "3 true", "0 false");
    }
  }

  @Test
  void repeater() {
    try (var bench = Bench.of(Repeater::new)) {
      Repeater dut = bench.dut();
      bench.poke("up_beat_lanes_1", 9);
      bench.poke("up_beat_last", 1);
      bench.poke(dut.down.credit, true);
      assertThat(bench.peek(dut.up.credit)).isTrue();
      assertThat(bench.peek(dut.down.beat.lanes.get(1))).isZero();
      bench.step();
      assertThat(bench.peek(dut.down.beat.lanes.get(1))).isEqualTo(9);
      assertThat(bench.peek(dut.down.beat.last.orElseThrow())).isTrue();
    }
  }

  @Test
  void registers() {
    try (var bench = Bench.of(Registers::new)) {
      Registers dut = bench.dut();
      bench.poke(dut.address, 2);
      bench.poke(dut.data, 200);
      bench.poke(dut.writes, true);
      assertThat(bench.peek(dut.word)).isEqualTo(2);
      bench.step();
      assertThat(bench.peek(dut.word)).isEqualTo(200);
      assertThat(dut.signs)
          .map(sign -> bench.peek(sign))
          .containsExactly(false, false, true, false);
    }
  }

  @Test
  void doubler() {
    try (var bench = Bench.of(Doubler::new)) {
      Doubler dut = bench.dut();
      bench.poke(dut.in.valid, true);
      bench.poke(dut.in.payload, 21);
      assertThat(bench.peek(dut.out.payload)).isEqualTo(42);
      assertThat(bench.peek(dut.waits)).isTrue();
      bench.poke(dut.out.ready, true);
      assertThat(bench.peek(dut.waits)).isFalse();
    }
  }
}
