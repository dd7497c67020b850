package org.bearingadvisor.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "0.0123456, 0.0123",
    "2.5, 2.5",
    "-7, -7",
    "99.949, 99.9",
    "99.95, 100",
    "100.49999999999999, 100",
    "100.5, 101",
    "-100.5, -101",
    "12000, 12000",
    "999999999.4, 999999999",
    "1e9, 1.00e9",
    "Infinity, unlimited",
    "NaN, not known"
  })
  void aNumberIsWholeFromAHundredUpAndElseHasThreeDigits(double value, String shown) {
    assertThat(Numbers.show(value)).isEqualTo(shown);
  }
}
