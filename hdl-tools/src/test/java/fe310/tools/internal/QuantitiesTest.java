package fe310.tools.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
  @ParameterizedTest
  @CsvSource({
    "20M, 20000000",
    "1e6, 1000000",
    "2.5E3, 2500",
    "1.5k, 1500",
    "3 G, 3000000000",
    "1_000, 1000",
    "'1,000,000', 1000000",
    "0x1e6, 486",
    "+7, 7",
    "010, 10"
  })
  void counts(String text, long value) {
    assertThat(Quantities.parseCount(text)).hasValue(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "1.5", "1.000", "1,5M", "1,500M", "10,00", "1e19", "1e-1", "20MB", "5ms"})
  void noCounts(String text) {
    assertThat(Quantities.parseCount(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "61\u00b5s, 61000000",
    "61 \u03bcs, 61000000",
    ".5MS, 500000000",
    "1e3ns, 1000000",
    "2 sec, 2000000000000"
  })
  void times(String text, long picoseconds) {
    assertThat(Quantities.parsePicoseconds(text).orElseThrow().longValueExact())
        .isEqualTo(picoseconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "5m", "s", "1,5ms", "5 mins"})
  void noTimes(String text) {
    assertThat(Quantities.parsePicoseconds(text)).isEmpty();
  }
}
