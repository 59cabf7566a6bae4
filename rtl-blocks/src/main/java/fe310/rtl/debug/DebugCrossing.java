package fe310.rtl.debug;

import fe310.hdl.Bit;
import fe310.hdl.Bundle;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.rtl.cdc.Synchronizer;
import fe310.rtl.internal.ProbeNames;
import java.util.function.Supplier;

/**
 * Takes one request at a time from TCK, which is its own clock, to the core clock, and the response
 * back. Each side flips a bit when it has done its part, and holds its data still until the other
 * has answered. A round trip takes four core cycles and two of TCK.
 *
 * <p>Only power-on resets either side. A reset of the chip at most makes a request wait, so none is
 * lost or repeated, and the two bits cannot fall out of step.
 */
final class DebugCrossing<Q extends Bundle, R extends Bundle> extends Module {
  private static final int STAGES = 2;

  final Stream<Q> request;

  /** The result of the last request, while {@code request} is ready. */
  final R response;

  final Bit coreClock = input();

  /** Ends on an edge of {@code coreClock}. */
  final Bit corePowerOn = input();

  final Stream<Q> access;

  /** Read in the cycle in which {@code access} is taken. */
  final R result;

  DebugCrossing(Supplier<Q> newRequest, Supplier<R> newResponse) {
    describe("Carries debug requests from TCK to the core clock, and responses back");
    request = input(new Stream<>(newRequest.get()));
    response = output(newResponse.get());
    access = output(new Stream<>(newRequest.get()));
    result = input(newResponse.get());

    var tckSide = domain();
    var asked = reg().init(false);
    var question = reg(newRequest.get());
    when(
        request.fire(),
        () -> {
          asked.set(asked.not());
          question.set(request.payload);
        });

    useDomain(ClockDomain.of(coreClock).withAsyncReset(corePowerOn));
    var answered = reg().init(false);
    var answer = reg(result.width()).init(0);
    var askedSeen = Synchronizer.pass("askedSynchronizer", asked, STAGES);
    var heldQuestion = uint(question.width()).crossing("held still until it is answered");
    heldQuestion.set(question.pack());
    access.valid.set(askedSeen.ne(answered));
    access.payload.unpack(heldQuestion);
    when(
        access.fire(),
        () -> {
          answered.set(answered.not());
          answer.set(result.pack());
        });

    useDomain(tckSide);
    var answeredSeen = Synchronizer.pass("answeredSynchronizer", answered, STAGES);
    probe(ProbeNames.DEBUG_REQUESTS, answered);
    probe(ProbeNames.DEBUG_ANSWERS, answeredSeen);
    var heldAnswer = uint(answer.width()).crossing("held still until the next request");
    heldAnswer.set(answer);
    request.ready.set(answeredSeen.eq(asked));
    response.unpack(heldAnswer);
  }
}
