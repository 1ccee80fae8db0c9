package dev.lehmer.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;

/**
 * Reads the decimal number in a cell as the nearest double. A plain number is an optional sign,
 * digits with at most one decimal mark, and an optional exponent, between any spaces and tabs.
 * {@code NaN}, {@code Infinity}, hexadecimal, {@code 1d} and thousands separators are not.
 */
public enum PlainNumber {
  /** The decimal mark is a point. */
  POINT('.'),
  /** The decimal mark is a point or a comma. */
  POINT_OR_COMMA(',');

  /** One more digit after so large a significand could overflow a long. */
  private static final long FULL = 100_000_000_000_000_000L;

  /** Larger exponents are out of range after any number of digits that an array can hold. */
  private static final long HUGE_EXPONENT = 1L << 40;

  private final char otherMark;

  PlainNumber(char otherMark) {
    this.otherMark = otherMark;
  }

  /** Spreadsheets write semicolons between cells where the comma is the decimal mark. */
  public static PlainNumber forDelimiter(int delimiter) {
    return delimiter == ';' ? POINT_OR_COMMA : POINT;
  }

  /** As {@link #parse(byte[], int, int)}. */
  public double parse(String cell) {
    byte[] bytes = cell.getBytes(UTF_8);
    return parse(bytes, 0, bytes.length);
  }

  /**
   * The number in {@code bytes[from, to)}, which is finite and never -0.0; or NaN if it is not a
   * plain number, or would be rounded to infinity or, without being 0, to 0.
   */
  public double parse(byte[] bytes, int from, int to) {
    double value = read(bytes, from, to);
    return Double.isInfinite(value) ? Double.NaN : value;
  }

  /** Why {@link #parse} refuses the cell, in words that follow its text in a message. */
  public String objection(String cell) {
    byte[] bytes = cell.getBytes(UTF_8);
    return Double.isInfinite(read(bytes, 0, bytes.length))
        ? "is out of range: a number must be 0, or of a size from 5e-324 to 1.7e308"
        : "is not a plain number such as 3, 0" + otherMark + "25 or 1e-6";
  }

  /** NaN for bad syntax, and an infinity for a number that is too large or too small. */
  private double read(byte[] bytes, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isBlank(bytes[start])) {
      start++;
    }
    while (start < end && isBlank(bytes[end - 1])) {
      end--;
    }
    if (start == end) {
      return Double.NaN;
    }
    double size = readUnsigned(bytes, afterSign(bytes, start), end);
    return bytes[start] == '-' ? 0 - size : size;
  }

  private double readUnsigned(byte[] bytes, int from, int to) {
    long significand = 0;
    int dropped = 0;
    int mark = -1;
    int at = from;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        if (significand < FULL) {
          significand = 10 * significand + digit;
        } else {
          dropped++;
        }
      } else if (mark < 0 && (bytes[at] == '.' || bytes[at] == otherMark)) {
        mark = at;
      } else {
        break;
      }
    }
    long exponent = at == to ? 0 : readExponent(bytes, at, to);
    if (at - from == (mark < 0 ? 0 : 1) || exponent == Long.MIN_VALUE) {
      return Double.NaN;
    } else if (significand == 0) {
      return 0;
    }
    exponent += dropped - (mark < 0 ? 0 : at - mark - 1);
    if (exponent == 0 && dropped == 0) {
      // The cast rounds to the nearest, and a short run is spared the making of the table.
      return (double) significand;
    }
    double value = PowersOfTen.times(significand, exponent, dropped);
    return Double.isNaN(value) ? readSlowly(bytes, from, to) : value;
  }

  /** Reads {@code e-12} and its like, or returns {@link Long#MIN_VALUE}. */
  private static long readExponent(byte[] bytes, int from, int to) {
    int first = from + 1 < to ? afterSign(bytes, from + 1) : to;
    if ((bytes[from] != 'e' && bytes[from] != 'E') || first == to) {
      return Long.MIN_VALUE;
    }
    long exponent = 0;
    for (int at = first; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return Long.MIN_VALUE;
      }
      exponent = Math.min(HUGE_EXPONENT, 10 * exponent + bytes[at] - '0');
    }
    return bytes[from + 1] == '-' ? -exponent : exponent;
  }

  private static double readSlowly(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, ISO_8859_1);
    double value = Double.parseDouble(text.replace(',', '.'));
    return value == 0 ? Double.POSITIVE_INFINITY : value;
  }

  private static int afterSign(byte[] bytes, int at) {
    return bytes[at] == '-' || bytes[at] == '+' ? at + 1 : at;
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t';
  }

  /**
   * The first step of Lemire's "Number Parsing at a Gigabyte per Second" (2021). It settles about
   * 99% of numbers with 17 digits, for which the JDK needs big integers.
   */
  private static final class PowersOfTen {
    private static final int MOST = 48;

    /** 10^e is {@code LEADING_BITS[MOST + e] * SCALES[MOST + e] / 2^64}, cut off at 63 bits. */
    private static final long[] LEADING_BITS = new long[2 * MOST + 1];

    private static final double[] SCALES = new double[2 * MOST + 1];

    static {
      int fractionBits = 256;
      BigInteger power = BigInteger.TEN.pow(MOST).shiftLeft(fractionBits);
      for (int i = 2 * MOST; i >= 0; i--, power = power.divide(BigInteger.TEN)) {
        int cut = power.bitLength() - 63;
        LEADING_BITS[i] = power.shiftRight(cut).longValueExact();
        SCALES[i] = Math.scalb(1.0, cut - fractionBits + 64);
      }
    }

    /** The nearest double to {@code significand * 10^exponent}, or NaN if that is in doubt. */
    static double times(long significand, long exponent, int droppedDigits) {
      if (Math.abs(exponent) > MOST) {
        return Double.NaN;
      }
      int i = MOST + (int) exponent;
      int shift = Long.numberOfLeadingZeros(significand) - 1;
      long least = Math.multiplyHigh(significand << shift, LEADING_BITS[i]);
      // Cutting off the power and the product loses under 2, and dropped digits 2^62 / FULL.
      long most = least + (droppedDigits == 0 ? 2 : 49);
      double rounded = (double) least;
      return rounded == (double) most ? rounded * SCALES[i] / (double) (1L << shift) : Double.NaN;
    }
  }
}
