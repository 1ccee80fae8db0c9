package dev.lehmer.internal.text;

import static dev.lehmer.internal.text.PlainNumber.POINT;
import static dev.lehmer.internal.text.PlainNumber.POINT_OR_COMMA;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PlainNumberTest {
  @Test
  void readsTheUsualForms() {
    for (String text :
        "3| +3\t|-2.5|.5|5.|007|1e3|1E+3|1.5e-300|4.9e-324|1.7e308|9007199254740993"
            .split("\\|", -1)) {
      assertEquals(Double.parseDouble(text), POINT.parse(text), text);
    }
    assertEquals(12.0, POINT.parse("x12e".getBytes(UTF_8), 1, 3));
    assertEquals(1.0, POINT.parse("0." + "0".repeat(999) + "1e1000"));
  }

  @Test
  void zeroHasNoSign() {
    for (String text : new String[] {"0", "-0", "-0.0", "0e999999999999999999999"}) {
      assertEquals(0.0, POINT.parse(text), text);
    }
  }

  @Test
  void aCommaIsADecimalMarkOnlyBetweenSemicolons() {
    assertEquals(1.5, PlainNumber.forDelimiter(';').parse("1,5"));
    assertEquals(1.5, PlainNumber.forDelimiter(';').parse("1.5"));
    assertEquals(1.5e200, PlainNumber.forDelimiter(';').parse("1,5E+200"));
    assertThat(PlainNumber.forDelimiter('\t').parse("1,5")).isNaN();
  }

  @Test
  void refusesAllElse() {
    String texts = "| |-|.|-.|e5|.e5|1e|1e+|1e5.0|1d|1f|0x10|NaN|Infinity|1.000,5|1 000|--1|1_0|５";
    for (String text : texts.split("\\|", -1)) {
      assertThat(POINT_OR_COMMA.parse(text)).as(text).isNaN();
      assertThat(POINT_OR_COMMA.objection(text)).startsWith("is not a plain number");
    }
    for (String text : "1e309|-1e309|1e-400|-1e-400|1e18446744073709551617".split("\\|", -1)) {
      assertThat(POINT.parse(text)).as(text).isNaN();
      assertThat(POINT.objection(text)).startsWith("is out of range");
    }
  }

  @Test
  void roundsAsTheJdkDoesEvenNextToHalfWay() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      double value = Math.scalb(1 + random.nextDouble(), random.nextInt(-130, 220));
      BigDecimal halfWay = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      String text = halfWay.round(new MathContext(random.nextInt(1, 24))).toString();
      assertEquals(Double.parseDouble(text), POINT.parse(text), text);
    }
  }
}
