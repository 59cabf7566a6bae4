package fe310.rtl.core.internal.csr;

import static fe310.hdl.internal.fault.Fault.Kind.SWAPPED_OPERATOR;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.CoreConfig.Extension;
import fe310.rtl.testing.Proof;
import fe310.rtl.testing.Proof.Flaw;
import fe310.tools.formal.Harness;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The PMP against the privileged specification's wording. */
@Tag("long")
@Tag("formal")
class PmpProofTest {
  @TestFactory
  Iterable<DynamicTest> matchingOfEightEntries() {
    var flaw = new Flaw("PmpMatcher", "entry7_inRange", SWAPPED_OPERATOR);
    return new Proof("pmp-matcher", () -> new MatcherHarness(8), flaw).tests();
  }

  @TestFactory
  Iterable<DynamicTest> registersAndBothPorts() {
    var flaw = new Flaw("Pmp", "frozen", SWAPPED_OPERATOR);
    return new Proof("pmp", () -> new PmpHarness(3), flaw).tests();
  }

  /** The rules, in byte addresses and with a case for each size of block. */
  abstract static class Rules extends Harness {
    static final int TOR = 1;
    private static final int NA4 = 2;
    private static final int NAPOT = 3;
    private static final int LOCK = 7;

    /** The block of an all-ones pmpaddr has 2^33 bytes. */
    private static final int WIDE = 34;

    final Vec<UInt> configurations;
    final Vec<UInt> addresses;

    Rules(int count, IntFunction<UInt> ofWidth) {
      configurations = vec(count, () -> ofWidth.apply(8));
      addresses = vec(count, () -> ofWidth.apply(30));
    }

    /** X, W and R. Entries are tried from the last, so that the lowest has the last word. */
    final UInt rightsAt(UInt address, Bit asUser) {
      UInt everything = UInt.ones(3);
      UInt rights = mux(asUser, 0, everything);
      for (int i = addresses.size() - 1; i >= 0; i--) {
        UInt own =
            mux(asUser.not().andNot(isLocked(i)), everything, configurations.get(i).truncate(3));
        rights = mux(covers(i, address.extend(WIDE)), own, rights);
      }
      return rights;
    }

    private Bit covers(int entry, UInt address) {
      UInt own = bytesOf(entry);
      UInt below = entry == 0 ? UInt.of(0, WIDE) : bytesOf(entry - 1);
      var inBlock = new ArrayList<Bit>();
      for (int ones = 0; ones <= 30; ones++) {
        Bit fits = addresses.get(entry).extend(31).truncate(ones + 1).eq((1L << ones) - 1);
        inBlock.add(fits.and(address.shr(ones + 3).eq(own.shr(ones + 3))));
      }
      return any(
          all(shapeOf(entry).eq(TOR), address.ge(below), address.lt(own)),
          all(shapeOf(entry).eq(NA4), address.ge(own), address.le(own.add(3))),
          all(shapeOf(entry).eq(NAPOT), any(inBlock)));
    }

    private UInt bytesOf(int entry) {
      return addresses.get(entry).extend(WIDE).shl(2);
    }

    final UInt shapeOf(int entry) {
      return configurations.get(entry).bits(4, 3);
    }

    final Bit isLocked(int entry) {
      return configurations.get(entry).bit(LOCK);
    }
  }

  /** The entries, the address and the mode are all free. */
  static final class MatcherHarness extends Rules {
    MatcherHarness(int count) {
      super(count, width -> input(width));
      var address = input(32);
      var asUser = input();
      var matcher = child(new PmpMatcher(count));
      for (int i = 0; i < count; i++) {
        PmpEntry entry = matcher.entries.get(i);
        entry.configure(configurations.get(i));
        entry.notAddress.set(addresses.get(i).not());
        matcher.spans.get(i).set(Pmp.spanOf(entry));
      }
      matcher.word.set(address.bits(31, 2));
      matcher.asUser.set(asUser);

      check(matcher.rights.eq(rightsAt(address, asUser)), "an address gets the wrong rights");
      cover(matcher.rights.eq(0).andNot(asUser), "machine mode is denied everything");
      cover(matcher.rights.all().and(asUser), "user mode is allowed everything");
    }
  }

  /** Any CSR is written with any value in any cycle. The harness keeps its own copy of them. */
  static final class PmpHarness extends Rules {
    private static final int PMPCFG = 0x3A0;
    private static final int PMPADDR = 0x3B0;

    private final Bit writes = input();
    private final UInt written = input(32);
    private final Bit debugMode = input();
    private final UInt number = anyLegalNumber();

    PmpHarness(int count) {
      super(count, width -> reg(width).init(0));
      CoreConfig config = coreWith(count);
      var pmp = child(new Pmp(config));
      var privilege = input(new Privilege(config));
      pmp.privilege.set(privilege);
      pmp.debugMode.set(debugMode);
      pmp.bus.number.set(number);
      pmp.bus.writes.set(writes);
      pmp.bus.writeData.set(written);
      followWrites();
      check(pmp.bus.readData.eq(expectedRead()), "a CSR reads wrongly");

      var pc = input(32);
      pmp.fetch.ask(pc);
      var mayFetch = scope("fetch", () -> rightsInPresentMode(pc, privilege.isUser())).bit(2);
      check(pmp.fetch.deniesFetch().ne(mayFetch), "a fetch is judged wrongly");

      var address = input(32);
      var loads = input();
      var stores = input();
      pmp.data.ask(address);
      var rights = scope("data", () -> rightsInPresentMode(address, privilege.accessesAsUser()));
      var mayAccess = loads.implies(rights.bit(0)).and(stores.implies(rights.bit(1)));
      check(pmp.data.deniesData(loads, stores).ne(mayAccess), "an access is judged wrongly");

      cover(mayFetch.not().andNot(privilege.isUser()), "machine mode is denied a fetch");
      int last = count - 1;
      cover(
          all(isLocked(last), shapeOf(last).eq(TOR), writes, number.eq(PMPADDR + last - 1)),
          "the bottom of a locked range is written");
    }

    private UInt rightsInPresentMode(UInt address, Bit asUser) {
      return mux(debugMode.and(address.le(0xFFF)), 0b111, rightsAt(address, asUser));
    }

    private static CoreConfig coreWith(int count) {
      CoreConfig base = CoreConfig.g000(List.of());
      return new CoreConfig(
          EnumSet.of(Extension.USER, Extension.DEBUG, Extension.EVENT_COUNTERS),
          base.icache(),
          base.dtim(),
          base.predictor(),
          base.multiplier(),
          base.triggers(),
          base.resetVector(),
          base.regions(),
          count);
    }

    /** One of the PMP's 20 numbers, or a CSR whose number is like theirs. */
    private UInt anyLegalNumber() {
      var kind = input(2);
      var index = input(4);
      var others =
          Stream.of(0x300, 0x323, 0x330, 0x340, 0x7A0, 0x7B0, 0xB80, 0xB90)
              .map(other -> UInt.of(other, 12))
              .toList();
      return select(
          kind,
          List.of(
              index.truncate(2).extend(12).add(PMPCFG),
              index.extend(12).add(PMPADDR),
              select(index.truncate(3), others)));
    }

    private void followWrites() {
      for (int i = 0; i < addresses.size(); i++) {
        UInt configuration = configurations.get(i);
        UInt newConfiguration = written.shr(i % 4 * 8).truncate(8).and(0x9F);
        when(
            all(writes, number.eq(PMPCFG + i / 4), isLocked(i).not()),
            () -> configuration.set(newConfiguration));

        UInt address = addresses.get(i);
        boolean isLast = i == addresses.size() - 1;
        Bit boundsLockedRange = isLast ? Bit.FALSE : isLocked(i + 1).and(shapeOf(i + 1).eq(TOR));
        when(
            all(writes, number.eq(PMPADDR + i), isLocked(i).not(), boundsLockedRange.not()),
            () -> address.set(written.truncate(30)));
      }
    }

    private UInt expectedRead() {
      UInt word = UInt.of(0, 32);
      for (int i = 0; i < addresses.size(); i++) {
        UInt placed = configurations.get(i).extend(32).shl(i % 4 * 8);
        word = word.or(mux(number.eq(PMPCFG + i / 4), placed, 0));
        word = word.or(mux(number.eq(PMPADDR + i), addresses.get(i).extend(32), 0));
      }
      return word;
    }
  }
}
