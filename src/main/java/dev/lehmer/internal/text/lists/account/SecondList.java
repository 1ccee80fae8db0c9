package dev.lehmer.internal.text.lists.account;

import dev.lehmer.internal.text.lists.candidates.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Looks for a list of the same items that is left out after each of the first samples. Programs
 * print the input first, so that list may be the output of a shuffle that always gives one order.
 */
final class SecondList {
  private static final int SAMPLES = 3;
  private static final int FEWEST_ITEMS = 3;
  private static final Pattern WORD_BREAK =
      Pattern.compile("(?:[\\s,;|:=\"'\\\\\\[\\](){}]|->|→)+");

  /** R and pandas follow a list of categories with all that there are. */
  private static final Pattern CATEGORIES = Pattern.compile("(?:\\d+ )?Levels:|Categories \\(");

  private final List<String> words = new ArrayList<>();
  private final List<Integer> copiesBeforeSample = new ArrayList<>();

  boolean isLooking() {
    return copiesBeforeSample.size() < SAMPLES;
  }

  /** Takes text that was left out. */
  void add(String text) {
    if (!CATEGORIES.matcher(text).lookingAt()) {
      words.addAll(wordsOf(text));
    }
  }

  /** Refuses the text if more copies stand between samples than before the first. */
  void sampleFound(Row sample) {
    copiesBeforeSample.add(sample.size() < FEWEST_ITEMS || words.isEmpty() ? 0 : copiesOf(sample));
    words.clear();
    int first = copiesBeforeSample.get(0);
    if (!isLooking() && copiesBeforeSample.stream().skip(1).allMatch(copies -> copies > first)) {
      throw sample.error(
          "two lists could be the sample, since each that varies is followed by another of the same"
              + " items; print only the result, or name its field with --columns");
    }
  }

  private int copiesOf(Row sample) {
    List<String> items = wordsOf(String.join(" ", sample.names()));
    int length = Math.max(FEWEST_ITEMS, items.size());
    long wanted = Row.runningHashes(items)[items.size()];
    long[] sums = Row.runningHashes(words);
    int copies = 0;
    for (int end = length; end < sums.length; end++) {
      if (sums[end] - sums[end - length] == wanted) {
        copies++;
        end += length - 1;
      }
    }
    return copies;
  }

  private static List<String> wordsOf(String text) {
    return WORD_BREAK.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }
}
