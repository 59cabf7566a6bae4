package fe310.rtl.core.internal.memory;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.Memory;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.internal.ProbeNames;
import fe310.rtl.tilelink.Opcode;
import fe310.rtl.tilelink.Request;
import fe310.rtl.tilelink.TileLink;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The data memory: a single-port RAM behind the store pipeline. In each cycle the port goes to a
 * load, else to the oldest queued store, else to a read from the bus, which is how code is fetched.
 *
 * <p>Stores are not forwarded. A load that overlaps a queued one has read stale bytes, and must be
 * run again.
 *
 * <p>A shared DTIM takes writes from the bus too. A bus access goes ahead only with no store in the
 * memory stage or the queue, so it falls between two instructions, and never within an atomic.
 */
public final class Dtim extends Module {
  /** The pipeline's side of the DTIM, declared as the pipeline's output. */
  public static final class Port extends Bundle {
    /** The access that is in the memory stage. */
    public final Store access;

    /** The access is a store, and retires. */
    public final Bit stores = bit();

    /** The word that was read in the cycle before. */
    public final UInt readData = flip(uint(32));

    public final Bit overlaps = flip(bit());

    public final @Nullable DtimSharing sharing;

    public Port(CoreConfig.Dtim dtim) {
      access = new Store(dtim);
      sharing = dtim.shared() ? new DtimSharing(dtim) : null;
    }
  }

  /** A loop of loads and stores can keep the RAM for ever, so it yields after this many cycles. */
  private static final int LONGEST_WAIT = 8;

  /** A load is in the execute stage. Only the address bits within the DTIM count. */
  public final Bit reads = input();

  public final UInt readAddress = input(32);
  public final Port port;
  public final Bit storesPending = output();

  /** Takes Gets of up to a word, one at a time; and Puts, if the DTIM is shared. */
  public final TileLink bus;

  /** The image gives the first words their power-on values, and may be empty. */
  public Dtim(CoreConfig.Dtim dtim, int[] image) {
    describe("Tightly integrated data memory, with its store pipeline and a bus port for fetches.");
    int addressBits = bitsFor(dtim.size() - 1);
    unused(readAddress); // Only the bits that choose a word count.
    port = input(new Port(dtim));
    bus = input(new TileLink(addressBits));

    var storeQueue = child(new StoreQueue(dtim));
    storeQueue.probe.set(port.access);
    storeQueue.push.set(port.stores);
    port.overlaps.set(storeQueue.overlaps);
    var store = storeQueue.oldest;
    store.ready.set(reads.not());
    storesPending.set(store.valid);

    var ram = memory(dtim.size() / 4, 32).ignoringCollisions();
    probe(ProbeNames.DTIM, ram);
    if (image.length > 0) {
      ram.contents(Arrays.stream(image).mapToLong(Integer::toUnsignedLong).toArray());
    }
    var idleWord =
        mux(store.valid, store.payload.word, bus.request().address.bits(addressBits - 1, 2));
    var word = mux(reads, readAddress.bits(addressBits - 1, 2), idleWord);
    // The queue holds anything until the first edge of a reset, and must not spoil a loaded image.
    var writes = store.fire().andNot(domain().inReset());
    if (port.sharing != null) {
      share(port.sharing, ram, word, store, writes);
      return;
    }
    when(writes, () -> ram.write(word, store.payload.data, store.payload.mask));
    var readData = ram.readSync(word, writes.not());
    port.readData.set(readData);
    serveBus(reads.or(store.valid), readData);
    check(bus.a.valid.implies(bus.request().opcode.eq(Opcode.GET)), "the bus only reads the DTIM");
  }

  private void share(DtimSharing sharing, Memory ram, UInt word, Stream<Store> store, Bit stores) {
    Request request = bus.request();
    var busWrites = bus.a.fire().and(request.hasData());
    var writes = stores.or(busWrites);
    var data = mux(store.valid, store.payload.data, request.data);
    var mask = mux(store.valid, store.payload.mask, request.mask);
    when(writes, () -> ram.write(word, data, mask));
    var readData = ram.readSync(word, writes.not());
    port.readData.set(readData);
    serveBus(any(reads, store.valid, sharing.storing, domain().inReset()), readData);
    var busOpcode = regWhen(bus.a.fire(), request.responseOpcode());
    when(bus.d.valid, () -> bus.response().opcode.set(busOpcode));

    sharing.wasWritten.set(regNext(busWrites).init(false));
    sharing.word.set(regWhen(busWrites, word));
    var waited = reg(bitsFor(LONGEST_WAIT)).init(0);
    sharing.yields.set(waited.eq(LONGEST_WAIT));
    when(sharing.yields.not(), () -> waited.set(waited.add(1)));
    when(bus.a.stalled().not(), () -> waited.set(0));
  }

  /** The answer is copied out of the RAM, since the pipeline does not wait for the bus. */
  private void serveBus(Bit ramIsTaken, UInt readData) {
    var reading = regNext(bus.a.fire()).init(false);
    var answering = reg().init(false);
    bus.a.ready.set(bus.a.valid.andNot(any(ramIsTaken, reading, answering)));
    when(reading, () -> answering.set(true)).elseWhen(bus.d.ready, () -> answering.set(false));

    bus.d.valid.set(answering);
    bus.response().clear();
    bus.response().opcode.set(Opcode.ACCESS_ACK_DATA);
    var busSize = regWhen(bus.a.fire(), bus.request().size);
    var busSource = regWhen(bus.a.fire(), bus.request().source);
    var busData = regWhen(reading, readData);
    bus.response().size.set(busSize);
    bus.response().source.set(busSource);
    bus.response().data.set(busData);
  }
}
