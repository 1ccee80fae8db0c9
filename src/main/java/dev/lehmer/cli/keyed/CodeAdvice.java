package dev.lehmer.cli.keyed;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.cli.shared.Console;
import dev.lehmer.notice.Warning;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code encode} says about a format that is legal, but may do harm. It changes no code. */
final class CodeAdvice {
  /** An escaped character, a word or a number. */
  private static final Pattern PIECE = Pattern.compile("\\\\.|\\p{L}+|\\d+");

  private static final String MONTH = "(?:0?[1-9]|1[0-2])";
  private static final String MONTH_NAME = "(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEPT?|OCT|NOV|DEC)";

  /** What a spreadsheet takes for a value, and writes back as other text. */
  private static final Pattern CONVERTED =
      Pattern.compile(
          String.join(
              "|",
              "[-+=@].+", // a formula
              "0\\d+(?:[.,]\\d+)?%?|\\d{12,}", // loses its zeros, or is shown with an exponent
              "[\\d.]+E[-+]?\\d+|\\d*[.,]\\d*0|[.,]\\d+|\\(\\d+\\)", // another way to write a
              // number
              "\\d{1,2}:\\d\\d(?::\\d\\d)?",
              MONTH + "[-/]\\d{1,4}|\\d{1,4}[-/]" + MONTH,
              "(?:\\d{1,2}|\\d{4})[-/.]\\d{1,2}[-/.](?:\\d{1,2}|\\d{4})",
              "(?:\\d{1,2}[- ]?)?" + MONTH_NAME + "[- ]?\\d{1,4}|\\d{1,2}[- ]?" + MONTH_NAME),
          Pattern.CASE_INSENSITIVE);

  private final String pattern;
  private final Console console;
  private final Matcher converted = CONVERTED.matcher("");
  private boolean warned;

  CodeAdvice(String pattern, Console console) {
    this.pattern = pattern;
    this.console = console;
  }

  /** Notes an A or a 9 that is part of a fixed word or number, as in SALE or 2029. */
  void notePlacesInWords() {
    String escaped =
        PIECE.matcher(pattern).replaceAll(piece -> Matcher.quoteReplacement(escape(piece.group())));
    if (!escaped.equals(pattern)) {
      console.note(
          "every A in --pattern stands for any letter and every 9 for any digit, also inside a word"
              + " or number; to keep those as they are, write "
              + quote(escaped));
    }
  }

  /** Returns the code, and warns of the first that a spreadsheet would change. */
  String watch(String code) {
    if (!warned && converted.reset(code).matches()) {
      warned = true;
      String message =
          ("a spreadsheet would read the code " + quote(code) + " as a number, date or formula,")
              + " and may save it as the code of another id; for new codes use --pattern "
              + (quote("X-" + pattern) + ", which stays text, and --check");
      console.warn(new Warning(Warning.Kind.OUTPUT_FORMAT, message));
    }
    return code;
  }

  private static String escape(String piece) {
    return piece.matches("\\\\.|A+|9+") ? piece : piece.replaceAll("[A9]", "\\\\$0");
  }
}
