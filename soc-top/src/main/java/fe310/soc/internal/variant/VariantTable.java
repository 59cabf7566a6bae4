package fe310.soc.internal.variant;

import fe310.rtl.core.CoreConfig.Extension;
import java.util.Set;

/** The one place that says which variant a configuration is of. */
public final class VariantTable {
  private VariantTable() {}

  /**
   * The extensions are the part of a configuration that can grow without a change to its released
   * constructor, so one of them would mark a second variant.
   */
  public static ChipVariant select(Set<Extension> extensions) {
    return G000.VARIANT;
  }
}
