package fe310.model.internal.checker;

import fe310.model.device.BusMaster;
import fe310.model.device.BusMaster.Request;
import fe310.model.internal.device.Attachment;
import fe310.model.internal.hart.HartConfig;
import fe310.model.internal.hart.Lanes;
import fe310.model.internal.hart.OtherMasters;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows each access of a user's bus master: from its port, where the model must want the same, to
 * the slave, and back to the port. Only the three times come from the RTL.
 */
final class MasterChecker {
  /** A free port takes a request at once, so this only leaves room for a model's rounding. */
  private static final int MOST_EDGES_UNASKED = 256;

  private static final long NEVER = Long.MAX_VALUE;

  final Attachment place;

  private final ExactUncore chip;
  private final HartConfig map;
  private final AccessHistory history;
  private final Consumer<String> notices;
  private final Optional<BusMaster> model;

  private @Nullable Request asked;
  private @Nullable Answer due;
  private @Nullable DtimAccess atDtim;
  private long wantedSince = NEVER;
  private boolean hasBeenDenied;

  MasterChecker(
      Attachment place,
      ExactUncore chip,
      HartConfig map,
      AccessHistory history,
      Consumer<String> notices) {
    this.place = place;
    this.chip = chip;
    this.map = map;
    this.history = history;
    this.notices = notices;
    model = place.device() instanceof BusMaster master ? Optional.of(master) : Optional.empty();
  }

  void reset() {
    asked = null;
    due = null;
    atDtim = null;
    wantedSince = NEVER;
  }

  /** The bus takes a request from the block's port at the coming edge. */
  void request(long cycle, Request request) {
    reset();
    asked = request;
    if (model.isPresent()) {
      chip.afterNextEdge(place, model.get()::accepted);
      Optional<Request> wanted = model.get().request();
      if (!wanted.equals(Optional.of(request))) {
        String expected = wanted.map(MasterChecker::describe).orElse("none");
        throw blame("its access as a bus master differs", cycle, describe(request), expected);
      }
    }
    if (!OtherMasters.mayMake(map, request)) {
      due = Answer.DENIED;
      if (!hasBeenDenied) {
        notices.accept(place.name() + ": " + OtherMasters.denial(request));
      }
      hasBeenDenied = true;
    } else if (chip.isRom(request.address())) {
      due = Answer.of(chip.windows().fetch(request.address()) & request.mask());
    }
  }

  /** The request reaches its slave. */
  void arrive(long cycle, Request atSlave) {
    if (due != null || !atSlave.equals(asked)) {
      String made = asked == null || due != null ? "none" : describe(asked);
      throw blame(
          "the bus did not deliver the access that it made", cycle, describe(atSlave), made);
    }
  }

  /** Says what the slave has for the request that has arrived. */
  void expect(Answer answer) {
    due = answer;
  }

  DtimAccess arriveAtDtim(long cycle, Request atDtim) {
    arrive(cycle, atDtim);
    due = new Answer(0, -1, false);
    this.atDtim = new DtimAccess(place.name(), cycle, atDtim, history);
    return this.atDtim;
  }

  /** The block takes the answer at the coming edge. */
  void answer(long cycle, int word, boolean denied) {
    if (asked == null || due == null) {
      String made = asked == null ? "none" : describe(asked);
      throw blame("it got an answer, but its access never arrived", cycle, "none", made);
    }
    if (denied != due.denied()) {
      String what = "the answer to its " + describe(asked) + " differs";
      throw blame(what, cycle, verdict(denied), verdict(due.denied()));
    }
    int data = asked.writes() || denied ? 0 : word & asked.mask();
    if (!asked.writes() && !denied && data != due.expected(data)) {
      String what = "the data of its " + describe(asked) + " differs";
      throw history.blame(place.name(), what, cycle, data, due.expected(data));
    }
    if (atDtim != null && !asked.writes()) {
      atDtim.answered(data);
    }
    model.ifPresent(master -> chip.afterNextEdge(place, () -> master.answered(data, denied)));
    reset();
  }

  /** Call now and then. An exact model must not keep wanting an access that the RTL never makes. */
  void requireProgress(long cycle) {
    boolean isFree = asked == null && place.device().isExact() && !chip.isInReset();
    Optional<Request> wanted = model.filter(unused -> isFree).flatMap(BusMaster::request);
    wantedSince = wanted.isEmpty() ? NEVER : Math.min(wantedSince, chip.now());
    if (wanted.isPresent() && chip.now() - wantedSince > MOST_EDGES_UNASKED) {
      throw blame(
          "it does not make an access as a bus master", cycle, "none", describe(wanted.get()));
    }
  }

  private Disagreement blame(String what, long cycle, String rtl, String expected) {
    return history.blame(place.name(), what, cycle, rtl, expected);
  }

  private static String verdict(boolean denied) {
    return denied ? "denied" : "done";
  }

  private static String describe(Request request) {
    String lanes =
        request.mask() == Lanes.bits(0xF) ? "" : ", bits 0x%08x".formatted(request.mask());
    return request.writes()
        ? "write of 0x%08x to 0x%08x%s".formatted(request.data(), request.address(), lanes)
        : "read of 0x%08x%s".formatted(request.address(), lanes);
  }
}
