package fe310.rtl.core.internal.fetch;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.EnumSignal;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.internal.isa.Pc;

/**
 * The branch target buffer: fully associative, one entry a word of code, round-robin replacement.
 *
 * <p>A look-up answers within the cycle. Tags hold only the low address bits, so words 64 KiB apart
 * share an entry; like any stale entry, that costs a misprediction and nothing more.
 *
 * <p>No two entries match one word: each change comes with a redirect, which drops every look-up
 * made before it, so {@link Prediction#known} is still true of the buffer when it comes back.
 */
final class TargetBuffer extends Module {
  private static final int TAG_BITS = 14;

  /** What an entry says of its instruction. */
  static final class Traits extends Bundle {
    final EnumSignal<Transfer> kind = enumOf(Transfer.class);
    final Bit inUpperHalf = bit();
  }

  final UInt pc = input(32);
  final Bit hit = output();
  final UInt index;
  final Traits found = output(new Traits());
  final UInt target = output(32);
  final Outcome outcome;

  TargetBuffer(CoreConfig config) {
    describe("Remembers where taken branches and jumps went.");
    int size = config.predictor().btbEntries();
    unused(pc); // The tags are partial.
    int indexWidth = Prediction.indexWidth(size);
    index = output(indexWidth);
    outcome = input(new Outcome(config));

    var occupied = vec(size, () -> reg().init(false));
    var tags = vec(size, () -> reg(TAG_BITS));
    // The traits steer the target, so they must not wait for the index and the RAM as it does.
    var traits = vec(size, () -> reg(found.width()));
    var targets = memory(Math.max(2, size), 32);

    var wanted = tagOf(pc);
    var entries =
        tabulate(
            size,
            i -> mux(occupied.get(i), cat(Bit.TRUE, UInt.of(i, indexWidth), traits.get(i)), 0));
    var offers = tabulate(size, i -> mux(tags.get(i).eq(wanted), entries.get(i), 0));
    var answer = offers.asList().stream().reduce(UInt::or).orElseThrow().named("answer");
    hit.set(answer.msb());
    index.set(answer.bits(found.width() + indexWidth - 1, found.width()));
    found.unpack(answer.truncate(found.width()));
    target.set(targets.readAsync(index));

    var lastHalfword = outcome.followingPc.truncate(TAG_BITS + 2).sub(2);
    var learned = new Traits();
    learned.kind.set(outcome.kind);
    learned.inUpperHalf.set(lastHalfword.bit(1));

    // A branch that the history table got wrong keeps its entry; anything else not taken loses it.
    var prediction = outcome.prediction;
    var stale = outcome.isTransfer.and(prediction.usedHistory).not();
    var oldest = reg(indexWidth).init(0);
    var slot = mux(prediction.known, prediction.entry, oldest);
    var changes = all(outcome.valid, outcome.mispredicted, outcome.taken.or(stale));
    when(
        changes,
        () -> {
          occupied.at(slot, used -> used.set(outcome.taken));
          tags.at(slot, tag -> tag.set(tagOf(lastHalfword)));
          traits.at(slot, entry -> entry.set(learned.pack()));
          targets.write(slot, Pc.aligned(config, outcome.target));
          when(
              prediction.known.not(), () -> oldest.set(mux(oldest.eq(size - 1), 0, oldest.add(1))));
        });
  }

  private static UInt tagOf(UInt address) {
    return address.bits(TAG_BITS + 1, 2);
  }
}
