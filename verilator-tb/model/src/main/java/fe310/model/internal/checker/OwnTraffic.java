package fe310.model.internal.checker;

import fe310.model.device.BusMaster.Request;
import fe310.model.internal.device.Attachment;
import fe310.model.internal.hart.HartConfig;
import fe310.model.internal.hart.Lanes;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The accesses that users' blocks make as masters, and those that they answer themselves. The bus
 * carries one access of the data link at a time, and one of the P-Bus, so each has one owner.
 */
public final class OwnTraffic {
  /** An access that a user's slave has taken and not yet answered. */
  private record Pending(Transfer transfer, int trustedBits, @Nullable MasterChecker master) {}

  final AtomicityCheck atomics;

  private final ExactUncore chip;
  private final HartConfig map;
  private final AccessHistory history;
  private final AccessMatcher matcher;
  private final Deliveries deliveries;
  private final Consumer<String> notices;
  private final List<MasterChecker> masters;
  private final Queue<DtimAccess> atDtim = new ArrayDeque<>();

  private int owner;
  private boolean isRefilling;
  private boolean isSlaveStalling;
  private @Nullable Pending pending;

  OwnTraffic(
      List<Attachment> blocks,
      ExactUncore chip,
      HartConfig map,
      AccessHistory history,
      AccessMatcher matcher,
      Deliveries deliveries,
      Consumer<String> notices) {
    this.chip = chip;
    this.map = map;
    this.history = history;
    this.matcher = matcher;
    this.deliveries = deliveries;
    this.notices = notices;
    atomics = new AtomicityCheck(history);
    masters =
        blocks.stream()
            .filter(place -> place.own().isMaster())
            .map(place -> new MasterChecker(place, chip, map, history, notices))
            .toList();
  }

  void reset() {
    masters.forEach(MasterChecker::reset);
    pending = null;
    atomics.reset();
  }

  /** {@code linkOwner} is 0 for the core, and counts the masters from 1. */
  public void setRequester(int linkOwner, boolean refilling) {
    owner = linkOwner;
    isRefilling = refilling;
  }

  /** Says whether a request is waiting at a user's slave. */
  public void setSlaveStalling(boolean stalling) {
    isSlaveStalling = stalling;
  }

  /** A user's slave may take as long as it likes, up to the limit of the bus monitors. */
  boolean holdsBus() {
    return isSlaveStalling || pending != null;
  }

  MasterChecker master(int number) {
    return masters.get(number - 1);
  }

  /** The masters' accesses to the DTIM, for the owner of the hart to take in order. */
  public Queue<DtimAccess> atDtim() {
    return atDtim;
  }

  /** Whether the access that is at that address now is a master's, and not the core's. */
  boolean isOfMaster(int address) {
    return owner != 0 && !(isRefilling && chip.windows().contains(address));
  }

  boolean isInDtim(int address) {
    return map.dtim().contains(address);
  }

  void arriveAtDtim(Transfer transfer) {
    if (owner == 0) {
      String seen = "an access to 0x%08x".formatted(transfer.address());
      throw history.blame(
          "dtim", "an access arrived that no master made", transfer.cycle(), seen, "none");
    }
    atomics.masterArrives();
    atDtim.add(master(owner).arriveAtDtim(transfer.cycle(), requestOf(transfer)));
  }

  /** Hands an access that a model has just answered to its master. */
  void giveToMaster(Transfer transfer, int trustedBits) {
    atomics.masterArrives();
    master(owner).arrive(transfer.cycle(), requestOf(transfer));
    master(owner).expect(new Answer(transfer.data(), trustedBits, false));
  }

  /** A user's slave takes an access, with the data that its model has read. */
  void arriveAtSlave(Transfer transfer, int trustedBits) {
    MasterChecker master = isOfMaster(transfer.address()) ? master(owner) : null;
    pending = new Pending(transfer, trustedBits, master);
    if (master != null) {
      atomics.masterArrives();
      master.arrive(transfer.cycle(), requestOf(transfer));
    } else if (transfer.writes()) {
      atomics.coreArrives(transfer, /* isDenied= */ false);
      matcher.arrive(transfer, chip.now());
    }
  }

  /** That slave answers. Whether with an error is taken from the RTL, and reported. */
  void answerFromSlave(Attachment place, long cycle, int word, boolean denied) {
    Pending asked = pending;
    pending = null;
    if (asked == null) {
      throw history.blame(
          place.name(), "it answers though nothing was asked", cycle, "answers", "none");
    }
    Transfer request = asked.transfer();
    int data = word & Lanes.bits(request.lanes());
    int expected = new Answer(request.data(), asked.trustedBits(), false).expected(data);
    if (denied) {
      notices.accept(
          place.name()
              + ": it answered a "
              + (request.writes() ? "write" : "read")
              + " with an error, for which the core does not trap");
    } else if (!request.writes() && data != expected) {
      String what = "a read of " + history.names().register(request.address()) + " differs";
      throw history.blame(place.name(), what, cycle, data, expected);
    }
    if (asked.master() != null) {
      asked.master().expect(new Answer(data, 0, denied));
    } else if (!request.writes()) {
      passToCore(place, request.answeredWith(cycle, data), denied);
    }
  }

  private void passToCore(Attachment place, Transfer read, boolean denied) {
    if (isRefilling && place.own().isExecutable()) {
      deliveries.add(read, /* mayBeRefill= */ true, /* mayBeLoad= */ false);
    } else {
      atomics.coreArrives(read, denied);
      matcher.arrive(read, chip.now());
    }
  }

  /** Call at each rising edge of {@code lfclk}. */
  void requireProgress(long cycle) {
    masters.forEach(master -> master.requireProgress(cycle));
  }

  private static Request requestOf(Transfer transfer) {
    return new Request(
        transfer.writes(), transfer.address(), Lanes.bits(transfer.lanes()), transfer.data());
  }
}
