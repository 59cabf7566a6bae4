package fe310.rtl.debug;

import static fe310.hdl.internal.fault.Fault.Kind.STUCK_BIT;

import fe310.hdl.ClockDomain;
import fe310.hdl.Stream;
import fe310.rtl.testing.Proof;
import fe310.rtl.testing.Proof.Flaw;
import fe310.tools.formal.Harness;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The handshake between TCK and the core clock. */
@Tag("long")
@Tag("formal")
class DebugCrossingProofTest {
  @TestFactory
  Iterable<DynamicTest> crossing() {
    var flaw = new Flaw("DebugCrossing", "answered", STUCK_BIT);
    return new Proof("debug-crossing", CrossingHarness::new, flaw).tests();
  }

  static final class CrossingHarness extends Harness {
    CrossingHarness() {
      var powerOn = domain().inReset();
      var tck = ClockDomain.of(anotherDomain("tck").clock()).withAsyncReset(powerOn);
      var core = ClockDomain.of(domain().clock()).withAsyncReset(powerOn);
      var request = input(new Stream<>(new DbusRequest()));
      var access = output(new Stream<>(new DbusRequest()));
      var result = input(new DbusResponse());
      var crossing =
          inDomain(tck, () -> child(new DebugCrossing<>(DbusRequest::new, DbusResponse::new)));
      crossing.coreClock.set(core.clock());
      crossing.corePowerOn.set(powerOn);
      connect(request, crossing.request);
      connect(crossing.access, access);
      connect(result, crossing.result);

      useDomain(tck);
      var sent = reg(2).init(0);
      var lastRequest = regWhen(request.fire(), request.payload.pack());
      when(request.fire(), () -> sent.set(sent.add(1)));
      useDomain(core);
      var done = reg(2).init(0);
      var lastResult = regWhen(access.fire(), result.pack()).init(0);
      when(access.fire(), () -> done.set(done.add(1)));

      when(
          access.valid,
          () -> {
            check(sent.eq(done.add(1)), "a request is repeated or invented");
            check(access.payload.pack().eq(lastRequest), "a request changes");
          });
      when(
          request.ready,
          () -> {
            check(sent.eq(done), "a request is lost");
            check(crossing.response.pack().eq(lastResult), "a response changes");
          });
      cover(request.ready.and(done.eq(2)), "two requests are answered");
    }
  }
}
