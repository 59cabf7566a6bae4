package fe310.sim.coverage;

import fe310.sim.internal.coverage.Bins;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which kinds of instruction have followed which, how closely, and sharing what. */
final class HazardCoverage {
  /** An instruction further back has left the five stages, unless it is waited for anyway. */
  static final int REACH = 3;

  /** What two instructions share. The second is the younger. */
  @SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
  enum Hazard {
    RS1("rs1 after write", kind -> kind.writesRd, kind -> kind.readsRs1),
    RS2("rs2 after write", kind -> kind.writesRd, kind -> kind.readsRs2),
    OVERWRITE("write after write", kind -> kind.writesRd, kind -> kind.writesRd),
    CLOBBER("write after read", kind -> kind.readsRs1, kind -> kind.writesRd),
    MEMORY(
        "DTIM bytes after store",
        List.of(Kind.STORE, Kind.AMO)::contains,
        List.of(Kind.WORD_LOAD, Kind.NARROW_LOAD, Kind.STORE, Kind.AMO)::contains);

    final String title;
    final List<Kind> firsts;
    final List<Kind> seconds;

    Hazard(String title, Predicate<Kind> first, Predicate<Kind> second) {
      this.title = title;
      firsts = Stream.of(Kind.values()).filter(first).toList();
      seconds = Stream.of(Kind.values()).filter(second).toList();
    }

    /**
     * Whether a program can make the pair. A link points at code, none of which lies within reach
     * of a device that takes writes; and no halfword is within reach of the DTIM.
     */
    boolean canJoin(Kind first, Kind second) {
      boolean writesBus = second == Kind.BUS_STORE || second == Kind.BUS_AMO;
      boolean outOfReach =
          (first.links() && writesBus) || (first == Kind.NARROW_LOAD && second.accessesDtim());
      return this != RS1 || !outOfReach;
    }
  }

  private final List<Bins> groups =
      Stream.of(Hazard.values()).map(HazardCoverage::declare).toList();

  List<Bins> groups() {
    return groups;
  }

  /** Notes a retired instruction, given the ones before it, the latest first. */
  void sample(Retired second, List<Retired> before) {
    int rs1 = rs1Of(second);
    int rd = second.instruction.rd();
    hitNearest(Hazard.RS1, second, before, first -> writes(first, rs1));
    hitNearest(Hazard.RS2, second, before, first -> writes(first, second.instruction.rs2()));
    hitNearest(Hazard.OVERWRITE, second, before, first -> writes(first, rd));
    hitNearest(Hazard.CLOBBER, second, before, first -> reads(first, rd));
    hitNearest(Hazard.MEMORY, second, before, second::touchesBytesWrittenBy);
  }

  /** Only the nearest counts: it hides any behind it. */
  @SuppressWarnings("EnumOrdinal") // The groups are in the order of the hazards.
  private void hitNearest(
      Hazard hazard, Retired second, List<Retired> before, Predicate<Retired> shares) {
    for (int distance = 1; distance <= before.size(); distance++) {
      Retired first = before.get(distance - 1);
      if (shares.test(first)) {
        groups.get(hazard.ordinal()).hit(bin(first.kind, second.kind, distance));
        return;
      }
    }
  }

  private static boolean writes(Retired retired, int register) {
    return register != 0 && retired.instruction.rd() == register;
  }

  private static boolean reads(Retired retired, int register) {
    return register != 0 && (rs1Of(retired) == register || retired.instruction.rs2() == register);
  }

  /** 0 where the field holds an immediate. */
  private static int rs1Of(Retired retired) {
    return retired.instruction.op().format().readsRs1() ? retired.instruction.rs1() : 0;
  }

  private static Bins declare(Hazard hazard) {
    var bins = new Bins("Instruction pairs: " + hazard.title);
    for (Kind first : hazard.firsts) {
      for (Kind second : hazard.seconds) {
        for (int distance = 1; distance <= REACH && hazard.canJoin(first, second); distance++) {
          bins.declare(bin(first, second, distance));
        }
      }
    }
    return bins;
  }

  private static String bin(Kind first, Kind second, int distance) {
    return first + ", then " + second + " at distance " + distance;
  }
}
