package dev.lehmer.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers in plain words, the same in every locale. */
public final class Phrases {
  /** What opens the counts at the end of {@link #howOften}. */
  public static final String BEFORE_COUNTS = " (seen ";

  /** From here on, a number is written with an exponent. */
  private static final double HUGE = 1e15;

  private Phrases() {}

  /** Such as "item 0 lands in position 1 too often, by 28% (seen 1,280, expected 1,000)". */
  public static String howOften(
      String subject, String verb, String place, double seen, double expected) {
    String action = place.isEmpty() ? verb : verb + " " + place;
    String counts = BEFORE_COUNTS + count(seen) + ", expected " + amount(expected) + ")";
    double ratio = seen / expected;
    if (seen == 0) {
      return subject + " never " + action + counts;
    }
    // Words keep the size apart from a place that ends in a number.
    String direction = ratio > 1 ? " too often, by " : " too seldom, by ";
    String size = ratio >= 2 ? "a factor of " + amount(ratio) : percent(Math.abs(ratio - 1));
    return subject + " " + action + direction + size + counts;
  }

  public static String count(double count) {
    return String.format(Locale.ROOT, "%,d", Math.round(count));
  }

  /** A count with its noun, such as "1 cycle" or "2 cycles". */
  public static String count(long count, String noun) {
    return count((double) count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Whole if it is large, else to two or three digits. */
  public static String amount(double amount) {
    return amount >= 100 && amount < HUGE ? count(amount) : digits(amount, amount >= 10 ? 3 : 2);
  }

  /** To two digits, or as many more as keep it from rounding to 100%. */
  public static String percent(double share) {
    int digits = 2;
    while (share < 1 && digits < 12 && digits(100 * share, digits).equals("100")) {
      digits++;
    }
    return digits(100 * share, digits) + "%";
  }

  /** A p-value from its natural logarithm, such as 0.25 or 3.1e-4711. */
  public static String pValue(double logP) {
    if (logP == Double.NEGATIVE_INFINITY) {
      return "0";
    }
    double log10 = logP / Math.log(10);
    if (log10 >= -4) {
      return digits(Math.exp(logP), 2);
    }
    long exponent = (long) Math.floor(log10);
    long tenths = Math.round(10 * Math.pow(10, log10 - exponent));
    return tenths == 100
        ? "1.0e" + (exponent + 1)
        : tenths / 10 + "." + tenths % 10 + "e" + exponent;
  }

  /** Rounded to so many significant digits, with an exponent only below 1e-6 and from 1e15. */
  public static String digits(double value, int digits) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return rounded.scale() < 0 && Math.abs(value) < HUGE
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }

  /** The name of a constant in a report: {@code NAIVE_SWAP} is {@code naive-swap}. */
  public static String hyphenated(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String capitalized(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
