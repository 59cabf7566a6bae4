package fe310.sim.internal.regress.program;

import fe310.model.internal.isa.Feature;
import fe310.sim.internal.regress.program.Menu.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The weights of the pieces for what the FE310-G000's core lacks, in the parts of {@link
 * CorePieces}. For a core that has none of it, this makes no random choice.
 */
final class OptionalPieces {
  private final Scope scope;
  private final Mixer mixer;
  private final Menu guests;
  private final SystemPieces system;
  private final PmpEntries entries;
  private final ModePieces modes;
  private final CounterPieces counters;
  private final @Nullable ItimPieces itim;

  /** {@code guests} has the pieces that may run in user mode or from the ITIM. */
  OptionalPieces(Scope scope, Mixer mixer, Menu guests) {
    this.scope = scope;
    this.mixer = mixer;
    this.guests = guests;
    system = new SystemPieces(scope);
    entries = new PmpEntries(scope);
    modes = new ModePieces(scope, entries);
    counters = new CounterPieces(scope);
    itim = scope.has(Feature.ITIM) ? new ItimPieces(scope, modes) : null;
  }

  /**
   * @param usesFlash makes what empties the cache rarer
   */
  void offer(Focus focus, boolean usesFlash) {
    Menu menu = mixer.menu;
    if (scope.has(Feature.USER_MODE)) {
      offerUserMode(focus);
    }
    if (entries.count > 0) {
      offerPmp(usesFlash);
    }
    if (scope.has(Feature.VECTORED_TRAPS)) {
      menu.add(40, system::chooseTrapMode);
      menu.add(40, system::anyTrapVector);
    }
    if (scope.has(Feature.EVENT_COUNTERS)) {
      menu.add(200, counters::select);
      menu.add(100, counters::set);
      menu.always(80, counters::read);
    }
    if (itim != null) {
      offerItim(itim, usesFlash);
    }
    // A device program is left free for a debugger's triggers.
    if (scope.hasTriggerModes() && scope.hart.triggers() > 0 && focus == Focus.CORE) {
      menu.add(Shape.LARGE, 350, new TriggerChains(scope, modes)::chains);
    }
  }

  private void offerUserMode(Focus focus) {
    Menu menu = mixer.menu;
    Menu users = guests.copy();
    users.always(600, counters::view);
    users.always(300, system::anyCsr);
    users.always(150, modes::forbiddenReturn);
    menu.add(
        Shape.LARGE_NESTING,
        600,
        () -> counters.openViews().append(modes.stay(() -> mixer.nest(users))));
    menu.add(60, modes::anyStatus);
    menu.add(20, counters::openViews);
    menu.add(30, counters::view);
    if (focus == Focus.CORE) {
      menu.add(Shape.LARGE, 30, () -> system.awaitTimer(modes::visitFreely));
    }
  }

  private void offerPmp(boolean usesFlash) {
    Menu menu = mixer.menu;
    var pmp = new PmpPieces(scope, entries, modes);
    if (!scope.has(Feature.USER_MODE)) {
      menu.add(Shape.LARGE, 40, pmp::data);
      return;
    }
    menu.add(Shape.LARGE, 1000, pmp::data);
    menu.add(Shape.LARGE, 600, pmp::fetch);
    var walks = new PmpWalks(scope, entries, modes);
    menu.add(Shape.LARGE, 700, walks::data);
    menu.add(Shape.LARGE, 500, walks::fetch);
    if (itim != null && !usesFlash) {
      menu.add(Shape.LARGE, 60, pmp::fetchFromItim);
    }
  }

  private void offerItim(ItimPieces pieces, boolean usesFlash) {
    Menu menu = mixer.menu;
    Menu routines = guests.copy();
    routines.always(1200, pieces::accesses);
    menu.add(usesFlash ? 60 : 500, pieces::accesses);
    menu.add(Shape.LARGE, 80, pieces::sweep);
    menu.add(
        Shape.LARGE_NESTING, usesFlash ? 20 : 250, () -> pieces.call(() -> mixer.nest(routines)));
    if (!usesFlash && !pieces.keepsItsContents()) {
      menu.add(Shape.LARGE, 100, pieces::runOffTheEnd);
    }
  }

  /** Runs at every boot, after the handler is in place. */
  Code startUp(Focus focus) {
    Code code = scope.code();
    if (scope.has(Feature.VECTORED_TRAPS)) {
      code.append(mixer.piece(system::chooseTrapMode));
    }
    if (scope.has(Feature.EVENT_COUNTERS)) {
      code.append(mixer.piece(counters::selectForBoth));
    }
    if (entries.count > 0) {
      int permissions = focus == Focus.CORE ? scope.dice.below(8) : PmpEntries.ALL_PERMISSIONS;
      code.append(mixer.piece(() -> entries.lockOverDebugModule(permissions)));
    }
    return code;
  }

  /** The most that {@link #startUp} and {@link #restoreCache} make. */
  int frameBytes() {
    return (scope.has(Feature.VECTORED_TRAPS) ? 12 : 0)
        + (scope.has(Feature.EVENT_COUNTERS) ? 64 : 0)
        + (entries.count > 0 ? 60 : 0)
        + (itim != null ? 12 : 0);
  }

  /** Timed sequences expect the whole cache. */
  Code restoreCache() {
    return itim == null ? scope.code() : itim.release();
  }

  Code lockPmp() {
    return new PmpLocks(scope, mixer, entries, modes).lockSome();
  }
}
