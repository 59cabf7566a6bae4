package fe310.sim.internal.lockstep;

import fe310.model.device.BusMaster.Request;
import fe310.model.internal.checker.DtimAccess;
import fe310.model.internal.hart.Hart;
import fe310.model.internal.hart.OtherMasters;
import java.util.List;
import java.util.Queue;

/**
 * Makes other masters' accesses to the DTIM on the model, each between the same two instructions as
 * on the RTL.
 *
 * <p>The RAM takes one only in a cycle with no load in the execute stage and no store behind that.
 * So it follows the instruction that is in the memory stage then, and precedes all later ones.
 */
final class SharedDtim {
  /** An instruction is reported at the edge after the one that ends its memory stage. */
  private static final int EDGES_TO_REPORT = 1;

  private final Queue<DtimAccess> waiting;
  private final Hart hart;
  private final UndefinedState undefined;
  private final FetchCheck fetchCheck;

  SharedDtim(
      Queue<DtimAccess> waiting, Hart hart, UndefinedState undefined, FetchCheck fetchCheck) {
    this.waiting = waiting;
    this.hart = hart;
    this.undefined = undefined;
    this.fetchCheck = fetchCheck;
  }

  /** Call when every event that was reported before this cycle has been checked, and no other. */
  void catchUp(long cycle) {
    while (!waiting.isEmpty() && waiting.element().cycle() + EDGES_TO_REPORT < cycle) {
      DtimAccess access = waiting.remove();
      int address = access.request().address();
      if (access.request().writes()) {
        write(access.request());
      } else {
        access.found(hart.dtim().word(address), undefined.definedBits(address));
      }
    }
  }

  /** A reset has dropped events that came before these, so the reads cannot be checked. */
  void reset() {
    waiting.stream().map(DtimAccess::request).filter(Request::writes).forEach(this::write);
    waiting.clear();
  }

  /** The words that the RTL has written, and the model not yet. */
  List<Integer> unsettledWords() {
    return waiting.stream()
        .map(DtimAccess::request)
        .filter(Request::writes)
        .map(Request::address)
        .toList();
  }

  private void write(Request write) {
    fetchCheck.beforeStore(write.address());
    OtherMasters.writeDtim(hart, write);
    for (int lane = 0; lane < Integer.BYTES; lane++) {
      if ((write.mask() >>> (Byte.SIZE * lane) & 1) != 0) {
        undefined.defineBytes(write.address() + lane, 1);
      }
    }
  }
}
