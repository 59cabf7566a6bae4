package fe310.hdl;

import java.util.List;

/**
 * The mark that {@link Bundle#flip} leaves. It does not follow a bundle's member into a vector, so
 * that a vector of several streams' {@code ready} is set and cleared like any other.
 */
final class Flip {
  private final Data member;
  private final List<Aggregate> aggregates = ModuleBuilder.current().aggregates;
  private final int begun = aggregates.size();

  Flip(Data member) {
    this.member = member;
  }

  boolean holdsIn(Aggregate whole) {
    for (int i = begun - 1; whole instanceof Vec && i >= 0; i--) {
      if (aggregates.get(i) instanceof Bundle bundle && bundle.holds(member)) {
        return false;
      }
    }
    return true;
  }
}
