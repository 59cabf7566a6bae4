package fe310.cli;

import fe310.tools.internal.Quantities;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers of options as people write them. */
final class Numbers {
  private Numbers() {}

  static final class Count implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return Quantities.parseCount(text)
          .orElseThrow(() -> mistake(text, "a whole number, such as 5000, 20M or 1e6"));
    }
  }

  static final class Address implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      long address = Quantities.parseNumber(text).orElse(-1);
      if (address >> Integer.SIZE != 0) {
        throw mistake(text, "an address, such as 0x20400000");
      }
      return (int) address;
    }
  }

  private static TypeConversionException mistake(String text, String wanted) {
    return new TypeConversionException("'" + text + "' is not " + wanted);
  }
}
