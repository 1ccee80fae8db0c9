package dev.lehmer.cli.files;

import dev.lehmer.files.RecordSource;
import dev.lehmer.internal.check.Messages;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the values of the options of {@code shuffle}. A bad one is an {@link
 * IllegalArgumentException}.
 */
final class ShuffleValues {
  /** As in shuf, which reads numbers with strtoumax. */
  private static final String WHOLE = "\\s*\\+?([0-9]+)";

  private static final String DECIMAL = "([0-9]{1,30}(?:\\.[0-9]{0,30})?|\\.[0-9]{1,30})";

  private ShuffleValues() {}

  /** A count too large for a {@code long} is as good as none. */
  static long count(String text) {
    return saturated(
        new BigInteger(
            match(WHOLE, text, "-n must be a whole number, 0 or more, or a share such as 20%")
                .group(1)));
  }

  static double percent(String text) {
    return Double.parseDouble(
        match("\\s*\\+?" + DECIMAL + " ?%", text, "-n must be a share such as 20% or 0.5%")
            .group(1));
  }

  static RecordSource range(String text) {
    Matcher bounds = match(WHOLE + "-" + WHOLE, text, "-i must be LO-HI, two whole numbers");
    BigInteger low = new BigInteger(bounds.group(1));
    BigInteger high = new BigInteger(bounds.group(2));
    BigInteger count = high.subtract(low).add(BigInteger.ONE);
    if (count.signum() < 0) {
      throw bad("-i must have LO at most HI + 1", text);
    } else if (low.max(high).max(count).bitLength() > Long.SIZE) {
      throw bad("-i must have its bounds and its size below 2^64", text);
    }
    return RecordSource.range(low.longValue(), count.longValue());
  }

  static long memory(String text) {
    String rule = "--memory must be a size above 0, such as 500M or 2G";
    Matcher size = match(DECIMAL + " ?(?i:([kmgt])i?)?[bB]?", text, rule);
    int power =
        size.group(2) == null ? 0 : 1 + "kmgt".indexOf(size.group(2).toLowerCase(Locale.ROOT));
    long bytes =
        saturated(
            new BigDecimal(size.group(1))
                .multiply(BigDecimal.valueOf(1L << (10 * power)))
                .toBigInteger());
    if (bytes == 0) {
      throw bad(rule, text);
    }
    return bytes;
  }

  static double[] weights(String text) {
    String rule = "--split must be numbers such as 80,10,10, at least one above 0";
    String[] parts = text.split(",", -1);
    double[] weights = new double[parts.length];
    double total = 0;
    for (int i = 0; i < parts.length; i++) {
      Matcher weight = Pattern.compile(DECIMAL + "%?").matcher(parts[i].strip());
      if (!weight.matches()) {
        throw bad(rule, text);
      }
      weights[i] = Double.parseDouble(weight.group(1));
      total += weights[i];
    }
    if (total == 0) {
      throw bad(rule, text);
    }
    return weights;
  }

  /** An empty name would be the current directory. */
  static Path path(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a file's name must not be empty");
    }
    return Path.of(name);
  }

  private static long saturated(BigInteger number) {
    return number.bitLength() < Long.SIZE ? number.longValue() : Long.MAX_VALUE;
  }

  private static Matcher match(String pattern, String text, String rule) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    if (!matcher.matches()) {
      throw bad(rule, text);
    }
    return matcher;
  }

  private static IllegalArgumentException bad(String rule, String text) {
    return new IllegalArgumentException(rule + ", but was " + Messages.quote(text));
  }
}
