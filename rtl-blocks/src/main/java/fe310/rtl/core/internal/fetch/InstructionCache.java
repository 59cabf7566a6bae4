package fe310.rtl.core.internal.fetch;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.tilelink.Opcode;
import fe310.rtl.tilelink.TileLink;
import java.util.ArrayList;

/**
 * The instruction cache. Its RAMs take {@link #nextAddress} at a clock edge; in the cycle after,
 * with the same value on {@link #address}, {@link #hit} and {@link #word} answer.
 *
 * <p>A refill fetches the line of {@link #address} into a pseudo-random way. The RAMs are not read
 * while it runs, so a half-filled line is never seen.
 *
 * <p>Invalidating takes one cycle, although the valid bits are in RAM with the tags. One flip-flop
 * vouches for each group of eight sets, and only those are cleared. The first refill into a group
 * that nobody vouches for rewrites the group's tags, one set with each of its eight beats.
 */
final class InstructionCache extends Module {
  private static final int OFFSET_BITS = bitsFor(CoreConfig.LINE_BYTES - 1);
  private static final int BEAT_BITS = OFFSET_BITS - 2;

  final UInt nextAddress = input(32);
  final UInt address = input(32);
  final Bit hit = output();

  /** 0 without a hit. */
  final UInt word = output(32);

  final Bit startRefill = input();
  final Bit refilling = output();
  final Bit invalidate = input();
  final TileLink bus = output(new TileLink(32, 1));

  private final int setBits;
  private final UInt lineAddress = reg(32);
  private final UInt beat = reg(BEAT_BITS).init(0);
  private final Bit groupIsClean = bit();
  private final Bit cleansGroup = regWhen(startRefill, groupIsClean.not());

  InstructionCache(CoreConfig.Cache geometry) {
    describe("Set-associative instruction cache, refilled by TileLink bursts.");
    setBits = bitsFor(geometry.sets() - 1);
    unused(nextAddress, address); // The one gives the word to read, the other the line to match.
    trackGroups(geometry.sets() >> BEAT_BITS);
    requestLine();

    var noise = reg(8).init(1);
    var feedback = noise.and(0b1011_1000).parity();
    when(startRefill, () -> noise.set(cat(noise.bits(6, 0), feedback)));
    var victim = noise.and(geometry.ways() - 1);

    var ways = new ArrayList<Way>();
    for (int i = 0; i < geometry.ways(); i++) {
      int way = i;
      ways.add(scope("way" + way, () -> way(geometry.sets(), victim.eq(way))));
    }
    hit.set(any(ways.stream().map(Way::hits).toList()));
    word.set(ways.stream().map(Way::word).reduce(UInt::or).orElseThrow());
    check(refilling.implies(invalidate.not()), "nothing runs, so no FENCE.I, during a refill");
  }

  /** One way's answer; its word is 0 unless it hits. */
  private record Way(Bit hits, UInt word) {}

  private Way way(int sets, Bit isVictim) {
    var tags = memory(sets, 1 + tagOf(address).width()).ignoringCollisions();
    var data = memory(sets << BEAT_BITS, 32).ignoringCollisions();

    var lineSet = setOf(lineAddress);
    var beatSet = lineAddress.bits(31, OFFSET_BITS + BEAT_BITS);
    var sweptSet = cat(beatSet, beat).truncate(setBits);
    var holdsLine = isVictim.and(sweptSet.truncate(BEAT_BITS).eq(lineSet.truncate(BEAT_BITS)));
    when(
        bus.d.fire(),
        () -> {
          when(isVictim, () -> data.write(cat(lineSet, beat), bus.d.payload.data));
          when(
              holdsLine.or(cleansGroup),
              () -> tags.write(sweptSet, cat(holdsLine, tagOf(lineAddress))));
        });

    var storedTag = tags.readSync(setOf(nextAddress), refilling.not());
    var storedWord = data.readSync(nextAddress.bits(OFFSET_BITS + setBits - 1, 2), refilling.not());
    var hits = groupIsClean.and(storedTag.eq(cat(Bit.TRUE, tagOf(address))));
    return new Way(hits, mux(hits, storedWord, 0));
  }

  private void trackGroups(int groups) {
    var cleanGroups = reg(groups).init(0);
    if (groups == 1) {
      groupIsClean.set(cleanGroups.lsb());
      when(startRefill, () -> cleanGroups.set(1));
    } else {
      var group = setOf(address).bits(setBits - 1, BEAT_BITS);
      groupIsClean.set(cleanGroups.bit(group));
      when(startRefill, () -> cleanGroups.set(cleanGroups.or(UInt.of(1, groups).shl(group))));
    }
    when(invalidate, () -> cleanGroups.set(0));
  }

  private void requestLine() {
    var requesting = reg().init(false);
    var busy = reg().init(false);
    refilling.set(busy);
    when(bus.a.fire(), () -> requesting.set(false));
    when(
        bus.d.fire(),
        () -> {
          beat.set(beat.add(1));
          when(beat.all(), () -> busy.set(false));
        });
    when(
        startRefill,
        () -> {
          requesting.set(true);
          busy.set(true);
          lineAddress.set(cat(address.bits(31, OFFSET_BITS), UInt.of(0, OFFSET_BITS)));
        });

    bus.a.valid.set(requesting);
    bus.a.payload.clear();
    bus.a.payload.opcode.set(Opcode.GET);
    bus.a.payload.size.set(OFFSET_BITS);
    bus.a.payload.address.set(lineAddress);
    bus.a.payload.mask.set(0b1111);
    bus.d.ready.set(true);
  }

  private UInt setOf(UInt byteAddress) {
    return byteAddress.bits(OFFSET_BITS + setBits - 1, OFFSET_BITS);
  }

  private UInt tagOf(UInt byteAddress) {
    return byteAddress.bits(31, OFFSET_BITS + setBits);
  }
}
