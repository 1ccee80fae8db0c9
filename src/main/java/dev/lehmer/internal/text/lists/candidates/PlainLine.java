package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.lists.candidates.Candidate.FoundList;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Span.Source;
import dev.lehmer.internal.text.tokens.SpanReader;
import dev.lehmer.internal.text.tokens.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The usual line, which holds whole numbers or known words and nothing else. It is read without a
 * token for each item, which is several times as fast. Any doubt is left to the tokenizer.
 */
public final class PlainLine {
  private static final int LARGEST = 99_999_999;

  /** Two numbers on a line may be an index and an item. */
  private static final int FEWEST_ITEMS = 3;

  private static final int FEWEST_LINES = 4;
  private static final int MOST_LINES = 64;
  private static final int ENOUGH_CHARACTERS = 1 << 14;
  private static final int LONGEST_LINE = (int) Math.min(1 << 24, SpanReader.MAX_WEIGHT / 32);

  private PlainLine() {}

  /**
   * The first lines if they are plain orders of the same numbers, with no end that never moves;
   * else null. A title may come first. This saves the search, which costs more than a small audit.
   */
  public static @Nullable Candidate atStartOf(TextInput input) throws IOException {
    List<FoundList> lists = new ArrayList<>();
    input.keep();
    try {
      int characters = 0;
      for (String line;
          lists.size() < (characters < ENOUGH_CHARACTERS ? MOST_LINES : FEWEST_LINES)
              && (line = input.readLine(LONGEST_LINE)) != null;
          characters += line.length()) {
        Source source = new Source(input, input.lineNumber(), line);
        Row row = isOneList(line) && line.indexOf('"') < 0 ? numbers(line, source) : null;
        if (row != null && row.size() >= FEWEST_ITEMS) {
          char opener = Token.OPENERS.indexOf(line.charAt(0)) < 0 ? ' ' : line.charAt(0);
          Span span = new Span(List.of(), opener, 0, "", "", List.of(), 0, 0, source);
          lists.add(new FoundList(span, row, ""));
        } else if (source.line() > 1 || line.isEmpty() || !Character.isLetter(line.charAt(0))) {
          return null;
        }
      }
    } catch (IllegalArgumentException unreadable) {
      return null;
    } finally {
      input.rewind();
    }
    Candidate plain = new Candidate(lists, Margins.NONE);
    List<Row> rows = plain.rows();
    boolean isSure =
        rows.size() >= FEWEST_LINES
            && Row.haveSameItems(rows)
            && !Row.isStuck(rows, 0)
            && !Row.isStuck(rows, plain.length() - 1);
    return isSure ? plain : null;
  }

  /** Whether a line of numbers can be neither cycles nor the rows of a matrix. */
  public static boolean isOneList(String line) {
    return !line.isEmpty() && line.charAt(0) != '(' && line.indexOf(';') < 0;
  }

  /** The numbers of a line that has nothing else, perhaps in one pair of brackets; else null. */
  public static @Nullable Row numbers(String line, Source source) {
    int start = 0;
    int end = line.length();
    int bracket = Token.OPENERS.indexOf(line.charAt(0));
    if (bracket >= 0 && line.charAt(end - 1) == Token.CLOSERS.charAt(bracket)) {
      start++;
      end--;
    }
    int[] numbers = new int[(line.length() + 1) / 2];
    int count = 0;
    int value = -1;
    for (int at = start; at <= end; at++) {
      char c = at < end ? line.charAt(at) : ' ';
      if (c >= '0' && c <= '9' && value <= LARGEST) {
        value = Math.max(value, 0) * 10 + c - '0';
      } else if (c != ' ' && c != ',' && c != '\t' && c != ';' && c != '"' && c != '|') {
        return null;
      } else if (value >= 0) {
        numbers[count++] = value;
        value = -1;
      }
    }
    return Row.ofNumbers(Arrays.copyOf(numbers, count), source);
  }

  /** The names of a line that has only these, parted by commas or else by spaces; else null. */
  public static @Nullable Row names(String line, Set<String> known, Source source) {
    String[] names = line.split(line.indexOf(',') < 0 ? " " : ",", -1);
    Arrays.setAll(names, k -> names[k].strip());
    List<String> list = Arrays.asList(names);
    return known.containsAll(list) ? Row.ofNames(list, source) : null;
  }
}
