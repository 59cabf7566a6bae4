package fe310.soc.internal.variant;

import fe310.soc.config.Variant;

/** The one place that leads from a variant's name to its facts. */
public final class VariantTable {
  private VariantTable() {}

  public static ChipVariant select(Variant name) {
    return switch (name) {
      case G000 -> G000.VARIANT;
      case G002 -> G002.VARIANT;
      case G003 -> G003.VARIANT;
    };
  }
}
