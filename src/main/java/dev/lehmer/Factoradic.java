package dev.lehmer;

import static dev.lehmer.internal.rank.FactorialRadix.RISING;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.rank.Decimal;
import dev.lehmer.internal.rank.FactorialRadix;
import dev.lehmer.internal.rank.PermutationArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A non-negative number in the factorial number system, where the digit of weight i! lies in [0,
 * i]. 81 is {@code 3:1:1:1:0}. An immutable value; leading zeros are dropped.
 */
public final class Factoradic implements Comparable<Factoradic> {
  /** Which end of a number is written first. */
  public enum DigitOrder {
    /** The usual way: 81 is {@code 3:1:1:1:0}. */
    MOST_SIGNIFICANT_FIRST,
    /** 81 is {@code 0:1:1:1:3}. */
    LEAST_SIGNIFICANT_FIRST;

    private int[] arrange(int[] digits) {
      return this == MOST_SIGNIFICANT_FIRST ? PermutationArrays.reversed(digits) : digits.clone();
    }
  }

  private static final Factoradic ONE = of(1);

  /** Least significant first; at least one. */
  private final int[] digits;

  private Factoradic(int[] digits) {
    int length = digits.length;
    while (length > 1 && digits[length - 1] == 0) {
      length--;
    }
    this.digits = Arrays.copyOf(digits, Math.max(1, length));
  }

  /** The factoradic of a non-negative number. */
  public static Factoradic of(long number) {
    Limits.requireAtLeast("number", number, 0);
    return new Factoradic(RISING.toDigits(FactorialRadix.MAX_LONG_PLACES + 1, number));
  }

  /** The factoradic of a non-negative number of up to 10,000,000 factoradic digits. */
  public static Factoradic of(BigInteger number) {
    if (number.signum() < 0) {
      throw new IllegalArgumentException(
          "number must be at least 0, but was " + Messages.number(number));
    }
    int places = RISING.placesFor(Integer.MAX_VALUE, number);
    return new Factoradic(RISING.toDigits(places, number));
  }

  /** The number with these digits, the one of weight 0! (always 0) included. */
  public static Factoradic fromDigits(int[] digits, DigitOrder order) {
    int[] ascending = order.arrange(digits);
    for (int place = 0; place < ascending.length; place++) {
      if (ascending[place] < 0 || ascending[place] > place) {
        throw new IllegalArgumentException(
            "the digit of weight "
                + place
                + "! must be in [0, "
                + place
                + "], but was "
                + ascending[place]);
      }
    }
    return new Factoradic(ascending);
  }

  /** Reads digits separated by colons, most significant first. */
  public static Factoradic parse(String text) {
    return parse(text, DigitOrder.MOST_SIGNIFICANT_FIRST);
  }

  /** Reads digits separated by colons. */
  public static Factoradic parse(String text, DigitOrder order) {
    return fromDigits(
        Arrays.stream(text.split(":", -1))
            .mapToInt(digit -> Decimal.parseInt("a digit", digit.strip()))
            .toArray(),
        order);
  }

  /** The digits, in a new array. */
  public int[] digits(DigitOrder order) {
    return order.arrange(digits);
  }

  /** The number's value. */
  public BigInteger toBigInteger() {
    return RISING.toNumber(digits);
  }

  /**
   * The number's value.
   *
   * @throws ArithmeticException if it does not fit a {@code long}
   */
  public long toLong() {
    long value = 0;
    try {
      for (int place = digits.length - 1; place > 0; place--) {
        value = Math.multiplyExact(Math.addExact(value, digits[place]), place);
      }
    } catch (ArithmeticException e) {
      throw new ArithmeticException(Messages.quote(this) + " does not fit a long");
    }
    return value;
  }

  /** The sum, in time linear in the digits. */
  public Factoradic add(Factoradic other) {
    int[] sum = Arrays.copyOf(digits, Math.max(digits.length, other.digits.length) + 1);
    long carry = 0;
    for (int place = 0; place < sum.length; place++) {
      long total = carry + sum[place] + (place < other.digits.length ? other.digits[place] : 0);
      carry = total > place ? 1 : 0;
      sum[place] = (int) (total - carry * (place + 1));
    }
    return new Factoradic(sum);
  }

  /** This number plus one. */
  public Factoradic next() {
    return add(ONE);
  }

  @Override
  public int compareTo(Factoradic other) {
    int order = Integer.compare(digits.length, other.digits.length);
    for (int place = digits.length - 1; order == 0 && place > 0; place--) {
      order = Integer.compare(digits[place], other.digits[place]);
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Factoradic that && Arrays.equals(digits, that.digits);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(digits);
  }

  /** The digits separated by colons, most significant first. */
  @Override
  public String toString() {
    return toString(DigitOrder.MOST_SIGNIFICANT_FIRST);
  }

  /** The digits separated by colons. */
  public String toString(DigitOrder order) {
    return Arrays.stream(digits(order))
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(":"));
  }
}
