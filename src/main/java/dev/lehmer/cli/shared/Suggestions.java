package dev.lehmer.cli.shared;

import java.util.Collection;
import java.util.Locale;

/** Guesses which command or option a mistyped word was meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /** Returns "; did you mean 'x'?" for the nearest choice, or "" if none is near. */
  public static String didYouMean(String word, Collection<String> choices) {
    String typed = bare(word);
    String hint = "";
    int nearest = Math.min(2, typed.length() / 3) + 1;
    for (String choice : choices) {
      String known = bare(choice);
      if (typed.length() > known.length() + nearest) {
        continue;
      }
      int distance = distance(typed, known);
      if (typed.length() >= 3 && known.startsWith(typed)) {
        distance = Math.min(distance, 1);
      }
      if (distance < nearest) {
        nearest = distance;
        hint = "; did you mean '" + choice + "'?";
      }
    }
    return hint;
  }

  private static String bare(String word) {
    return word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours from a to b. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
