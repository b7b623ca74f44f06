package dev.passwright.processor.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text that is the same on every JDK and in every locale. */
public final class Numbers {
  private Numbers() {}

  /** The shortest decimal that reads back as the value, without a needless fraction. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    // Double.toString gives other digits before JDK 19 than since.
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (Double.compare(rounded.doubleValue(), value + 0.0) == 0) {
        return rounded.stripTrailingZeros().toPlainString();
      }
    }
  }

  /** A mask in binary, as Java source. */
  public static String binary(int mask) {
    return "0b" + Integer.toBinaryString(mask);
  }
}
