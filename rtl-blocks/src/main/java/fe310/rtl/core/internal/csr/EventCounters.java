package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * {@code mhpmcounter3} and {@code mhpmcounter4}. Each adds 1 in a cycle that has any of the events
 * that its selector picks from one class.
 */
final class EventCounters extends CsrBank {
  private static final int COUNTER_BITS = 40;

  // The fields of a selector.
  private static final int CLASS = 0;
  private static final int CLASS_BITS = 2;
  private static final int MASK = 8;
  private static final int MASK_BITS = 11;

  final Events events = input(new Events());

  EventCounters(CoreConfig config) {
    super(config);
    describe("Counts the events that software selects.");
    var retired = events.retired;
    var instructionEvents =
        inMaskOrder(
            events.trap,
            retired.load,
            retired.store,
            retired.atomic,
            retired.system,
            retired.arithmetic,
            retired.branch,
            retired.jal,
            retired.jalr,
            retired.multiply,
            retired.divide);
    var pipelineEvents =
        inMaskOrder(
            events.awaitsLoad,
            events.awaitsLongLatency,
            events.awaitsCsr,
            events.awaitsFetch,
            events.awaitsDataSide,
            events.wrongDirection,
            events.wrongTarget,
            events.csrFlush,
            events.otherFlush,
            events.awaitsMultiply);
    var memoryEvents = inMaskOrder(events.refill, events.busAccess);
    var classes = List.of(instructionEvents, pipelineEvents, memoryEvents, UInt.of(0, MASK_BITS));

    scope("hpm3", () -> addCounter(classes, Csr.MHPMEVENT3, Csr.MHPMCOUNTER3, Csr.MHPMCOUNTER3H));
    scope("hpm4", () -> addCounter(classes, Csr.MHPMEVENT4, Csr.MHPMCOUNTER4, Csr.MHPMCOUNTER4H));
  }

  private static UInt inMaskOrder(Bit... lowestFirst) {
    var highestFirst = new ArrayList<>(List.of(lowestFirst));
    Collections.reverse(highestFirst);
    return cat(highestFirst).extend(MASK_BITS);
  }

  private void addCounter(List<UInt> classes, Csr selectorCsr, Csr lowCsr, Csr highCsr) {
    var eventClass = reg(CLASS_BITS).init(0);
    var mask = reg(MASK_BITS).init(0);
    var selector = layOut(Map.of(CLASS, eventClass, MASK, mask));
    csr(
        selectorCsr,
        selector,
        data -> {
          eventClass.set(data.truncate(CLASS_BITS));
          mask.set(data.bits(MASK + MASK_BITS - 1, MASK));
        });

    var happens = select(eventClass, classes).and(mask).any();
    var counter = reg(COUNTER_BITS).init(0);
    count(counter, happens, lowCsr, highCsr);
  }
}
