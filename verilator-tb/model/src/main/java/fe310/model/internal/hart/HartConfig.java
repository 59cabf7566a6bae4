package fe310.model.internal.hart;

import fe310.model.internal.isa.Csr;
import fe310.model.internal.isa.Feature;
import java.util.List;
import java.util.Set;

/**
 * What the model needs to know of a core, as plain values.
 *
 * @param triggers the number of hardware breakpoints
 * @param itim the memory and its release window, or {@link Region#UNMAPPED}
 * @param regions every other mapped range of addresses
 */
public record HartConfig(
    Set<Feature> features,
    int triggers,
    int pmpRegions,
    int resetVector,
    Region dtim,
    Region itim,
    List<Region> regions) {

  public HartConfig {
    features = Set.copyOf(features);
    regions = List.copyOf(regions);
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public boolean has(Csr.Part part) {
    return switch (part) {
      case BASE -> true;
      case USER_MODE -> has(Feature.USER_MODE);
      case PMP -> pmpRegions > 0;
      case EVENT_COUNTERS -> has(Feature.EVENT_COUNTERS);
    };
  }

  /**
   * The region that holds the address, which may be the DTIM, the ITIM or {@link Region#UNMAPPED}.
   */
  public Region regionAt(int address) {
    if (dtim.contains(address)) {
      return dtim;
    }
    for (int i = 0; i < regions.size(); i++) {
      if (regions.get(i).contains(address)) {
        return regions.get(i);
      }
    }
    return itim.contains(address) ? itim : Region.UNMAPPED;
  }

  /** The address bits that an instruction's address must have clear. */
  int alignmentBits() {
    return has(Feature.COMPRESSED) ? 1 : 3;
  }
}
