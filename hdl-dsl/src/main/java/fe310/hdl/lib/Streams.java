package fe310.hdl.lib;

import static fe310.hdl.Hdl.child;
import static fe310.hdl.Hdl.connect;
import static fe310.hdl.Hdl.wireLike;

import fe310.hdl.Data;
import fe310.hdl.Stream;
import fe310.hdl.Vec;
import java.util.ArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Stages and junctions for streams. Each takes over the {@code ready} of the streams that it is
 * given, and returns a stream whose {@code ready} the caller must drive. All can pass an item in
 * every cycle, and keep an item that they offer until it is taken, provided that their inputs do.
 */
public final class Streams {
  private Streams() {}

  /**
   * Registers {@code valid} and the payload, so items come a cycle later. {@code ready} passes
   * through.
   */
  public static <T extends Data> Stream<T> stage(Stream<T> in) {
    var stage = child(new StreamStage<>(in));
    connect(in, stage.in);
    return stage.out;
  }

  /**
   * A skid buffer: registers {@code ready}, and holds the one item that may arrive meanwhile. Items
   * pass within the cycle; {@code stage(skid(in))} cuts every path.
   */
  public static <T extends Data> Stream<T> skid(Stream<T> in) {
    var skid = child(new SkidBuffer<>(in));
    connect(in, skid.in);
    return skid.out;
  }

  /** The same items, each changed by logic. */
  public static <T extends Data, R extends Data> Stream<R> map(Stream<T> in, Function<T, R> logic) {
    var mapped = carrying(logic.apply(in.payload));
    mapped.valid.set(in.valid);
    in.ready.set(mapped.ready);
    return mapped;
  }

  /**
   * Gives every item to each of several streams, which may take it in different cycles. The input
   * must keep an item until it is taken, which is when the last has.
   */
  public static <T extends Data> Vec<Stream<T>> fork(Stream<T> in, int ways) {
    Misuse.require(ways >= 1, "a stream cannot fork " + ways + " ways", "give 1 or more");
    var splitter = child(new StreamFork<>(in, ways));
    connect(in, splitter.in);
    return splitter.out;
  }

  /** Takes an item from both streams at once, and makes one of the two by logic. */
  public static <A extends Data, B extends Data, R extends Data> Stream<R> join(
      Stream<A> first, Stream<B> second, BiFunction<A, B, R> logic) {
    var joined = carrying(logic.apply(first.payload, second.payload));
    joined.valid.set(first.valid.and(second.valid));
    first.ready.set(joined.fire());
    second.ready.set(joined.fire());
    return joined;
  }

  /** Merges streams in turn: one that waits is passed over by each other at most once. */
  public static <T extends Data> Stream<T> roundRobin(Iterable<Stream<T>> inputs) {
    return arbitrate(inputs, true);
  }

  /** Merges streams, the first before all others, except that an item on offer is not displaced. */
  public static <T extends Data> Stream<T> byPriority(Iterable<Stream<T>> inputs) {
    return arbitrate(inputs, false);
  }

  private static <T extends Data> Stream<T> arbitrate(Iterable<Stream<T>> inputs, boolean inTurn) {
    var streams = new ArrayList<Stream<T>>();
    inputs.forEach(streams::add);
    Misuse.require(!streams.isEmpty(), "there is no stream to merge", "give at least one");
    var arbiter = child(new StreamArbiter<>(streams.get(0), streams.size(), inTurn));
    for (int i = 0; i < streams.size(); i++) {
      connect(streams.get(i), arbiter.in.get(i));
    }
    return arbiter.out;
  }

  private static <T extends Data> Stream<T> carrying(T payload) {
    var stream = new Stream<>(wireLike(payload));
    connect(payload, stream.payload);
    return stream;
  }
}
