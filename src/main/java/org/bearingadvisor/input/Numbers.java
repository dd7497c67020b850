package org.bearingadvisor.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers for people, the same under every locale. */
public final class Numbers {
  private Numbers() {}

  /** Whole from 100 up, else three significant digits; no trailing zeros and no grouping. */
  public static String show(double value) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "unlimited" : "not known";
    }
    double size = Math.abs(value);
    if (size >= 1e9) {
      return String.format(Locale.ROOT, "%.2e", value).replaceFirst("e\\+0?", "e");
    }
    if (size >= 100 || value == Math.rint(value)) {
      return Long.toString(value < 0 ? -Math.round(size) : Math.round(size));
    }
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  /** Up to ten significant digits: for sizes and typed values, which must not be rounded. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(10))
        .stripTrailingZeros()
        .toPlainString();
  }
}
