package fe310.hdl;

import fe310.hdl.internal.draft.Domain;
import fe310.hdl.internal.draft.Node;
import fe310.hdl.netlist.SourceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** A module's current clock domain, and the check that no set merely seems to be in another. */
final class Domains {
  /** A stretch of the constructor during which one domain is current. */
  static final class Span {
    final ClockDomain domain;
    private final int start = Elaboration.current().tick();

    /** Whether it is the body of an {@code inDomain} that has put nothing in the domain so far. */
    private boolean idle;

    private Span(ClockDomain domain, boolean idle) {
      this.domain = domain;
      this.idle = idle;
    }
  }

  private record Change(Node register, Span span, SourceLine source) {}

  Span current;
  private final List<Change> changes = new ArrayList<>();

  Domains(ClockDomain inherited) {
    current = new Span(inherited, false);
  }

  void enter(ClockDomain domain, boolean forOneBody) {
    current = new Span(domain, forOneBody);
  }

  /** The current domain, for something that is declared in it. */
  ClockDomain use() {
    current.idle = false;
    return current.domain;
  }

  /** Notes a set or an init. Its domain may only mislead if it was named after the register. */
  void noteChange(Node target) {
    if (target.kind == Node.Kind.REGISTER
        && target.firstUse < current.start
        && !current.domain.draft.equals(target.domain)) {
      changes.add(new Change(target, current, Caller.line()));
    }
  }

  void check() {
    for (Change change : changes) {
      Node register = change.register;
      Domain own = Objects.requireNonNull(register.domain);
      if (own.actsLike(change.span.domain.draft, register.resetValue != null)) {
        continue;
      }
      Supplier<String> problem =
          () ->
              Mistakes.describe(register)
                  + " is set in another clock domain than the one that it was declared in, at "
                  + register.source
                  + ", and it stays in that one";
      String fix = "declare the register inside the domain, or set it outside";
      if (change.span.idle) {
        throw new DesignException(change.source, problem.get(), fix);
      }
      if (register.notes.crossing == null) {
        Warnings.at(change.source, problem, fix);
      }
    }
  }
}
