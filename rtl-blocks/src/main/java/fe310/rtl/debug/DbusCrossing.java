package fe310.rtl.debug;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.rtl.cdc.Synchronizer;
import fe310.rtl.internal.ProbeNames;

/**
 * Takes one request at a time from TCK, which is its own clock, to the core clock, and the response
 * back. Each side flips a bit when it has done its part, and holds its data still until the other
 * has answered. A round trip takes four core cycles and two of TCK.
 *
 * <p>Only power-on resets either side. A reset of the chip just makes a request wait, so none is
 * lost or repeated, and the two bits cannot fall out of step.
 */
final class DbusCrossing extends Module {
  private static final int STAGES = 2;

  final Stream<DbusRequest> request = input(new Stream<>(new DbusRequest()));

  /** The result of the last request, while {@code request} is ready. */
  final DbusResponse response = output(new DbusResponse());

  final Bit coreClock = input();

  /** Ends on an edge of {@code coreClock}. */
  final Bit corePowerOn = input();

  final Stream<DbusRequest> access = output(new Stream<>(new DbusRequest()));

  /** Read in the cycle in which {@code access} is taken. */
  final DbusResponse result = input(new DbusResponse());

  DbusCrossing() {
    describe("Carries debug requests from TCK to the core clock, and responses back");
    var tckSide = domain();
    var asked = reg().init(false);
    var question = reg(new DbusRequest());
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
