package fe310.sim.coverage;

import fe310.model.internal.isa.Op;
import fe310.rtl.core.CoreConfig;
import fe310.sim.internal.lockstep.Records;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows the records of one chip, and shows each instruction and trap to its coverage. */
final class RetirementStream {
  private final CoreConfig.Dtim dtim;
  private final HazardCoverage hazards;
  private final TrapCoverage traps;

  /** The last instructions since a trap, a refill or a reset, the latest first. */
  private final List<Retired> recent = new ArrayList<>();

  private final Map<Integer, Kind> unfinishedByOrder = new HashMap<>();

  /** The lines run since the cache was last emptied. Evictions are not followed. */
  private final Set<Integer> cachedLines = new HashSet<>();

  RetirementStream(CoreConfig.Dtim dtim, HazardCoverage hazards, TrapCoverage traps) {
    this.dtim = dtim;
    this.hazards = hazards;
    this.traps = traps;
  }

  void accept(int[] batch, int count) {
    for (int index = 0; index < count; index++) {
      if ((batch[index * Records.WORDS + Records.FLAGS] & Records.DEVICES) == 0) {
        accept(new Retired(batch, index, dtim));
      }
    }
  }

  private void accept(Retired event) {
    if (event.has(Records.RESET)) {
      recent.clear();
      unfinishedByOrder.clear();
      cachedLines.clear();
    } else if (event.has(Records.LATE_RESULT)) {
      unfinishedByOrder.remove(event.order());
    } else if (event.has(Records.TRAP | Records.ASYNC)) {
      trap(event);
    } else {
      retire(event);
    }
  }

  private void trap(Retired event) {
    if (!recent.isEmpty()) {
      Retired previous = recent.get(0);
      long gap = event.cycle() - previous.cycle();
      traps.sample(event, new TrapCoverage.Moment(previous, gap, unfinishedByOrder.values()));
    }
    recent.clear();
  }

  private void retire(Retired event) {
    // A refill empties the pipeline, so what came before it is no hazard.
    if (cachedLines.add(event.lastLine())) {
      recent.clear();
    }
    if (event.instruction.op() == Op.FENCE_I) {
      cachedLines.clear();
    }
    hazards.sample(event, recent);
    if (event.has(Records.LATE)) {
      unfinishedByOrder.put(event.order(), event.kind);
    }
    recent.add(0, event);
    if (recent.size() > HazardCoverage.REACH) {
      recent.remove(HazardCoverage.REACH);
    }
  }
}
