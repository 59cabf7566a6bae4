package fe310.rtl.debug;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.rtl.cdc.Synchronizer;

/**
 * Whether the hart is halted, running or in reset, as {@code dmstatus} shows it, and the debugger's
 * requests to change that. Only power-on may reset it.
 */
final class HartStatus extends Module {
  private static final int STAGES = 2;

  /** "Authenticated", and version 0.13. */
  private static final int CONSTANT_STATUS = 0x82;

  /** From TCK. */
  final HartControl control = input(new HartControl());

  final Bit coreReset = input();

  /** The hart reports this at the coming edge. */
  final Bit parks = input();

  /** The same. */
  final Bit resumes = input();

  /** Chooses whom {@link #dmstatus} is about. */
  final Bit hartExists = input();

  final UInt dmstatus = output(Integer.SIZE);
  final Bit active = output();
  final Bit haltRequest = output();
  final Bit resumeRequest = output();
  final Bit halted = output();

  /** A write of dmcontrol acts at the coming edge, and a later access must not overtake it. */
  final Bit changing = output();

  private final Bit parked = reg().init(false);
  private final Bit resumePending = reg().init(false);
  private final Bit haveReset = reg().init(true);

  /** Lasts until a hart that is to halt at reset has: OpenOCD drops its request when this ends. */
  private final Bit unavailable = reg().init(true);

  HartStatus() {
    describe("Follows the hart through halts, resumes and resets");
    var seen = new HartControl();
    seen.unpack(Synchronizer.pass("synchronizer", control.pack(), STAGES));
    var resumesBefore = regNext(seen.resumes).init(false);
    var acknowledgesBefore = regNext(seen.acknowledges).init(false);
    var askedToResume = seen.resumes.ne(resumesBefore);
    var acknowledged = seen.acknowledges.ne(acknowledgesBefore);

    when(askedToResume.and(parked), () -> resumePending.set(true));
    when(parks, () -> parked.set(true));
    when(
        any(resumes, coreReset, seen.active.not()),
        () -> {
          parked.set(false);
          resumePending.set(false);
        });
    haveReset.set(coreReset.or(haveReset.andNot(acknowledged)));
    unavailable.set(coreReset.or(all(unavailable, seen.halt, parks.not())));

    showStatus();
    active.set(seen.active);
    haltRequest.set(seen.halt);
    resumeRequest.set(resumePending);
    halted.set(parked);
    changing.set(askedToResume.or(acknowledged));
  }

  /** Each state has a bit for "all harts" and one for "any hart". */
  private void showStatus() {
    var available = hartExists.andNot(unavailable);
    dmstatus.set(
        cat(
                hartExists.and(haveReset).repeat(2),
                hartExists.andNot(resumePending).repeat(2),
                hartExists.not().repeat(2),
                hartExists.and(unavailable).repeat(2),
                available.andNot(parked).repeat(2),
                available.and(parked).repeat(2),
                UInt.of(CONSTANT_STATUS, Byte.SIZE))
            .extend(Integer.SIZE));
  }
}
