package dev.lehmer.internal.formats.content;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Knows tagged sentences: a word and its columns on each line, and a blank line after the last. */
final class ConllDetector {
  private static final String ENTITY = "[BIESLU]-\\S+";

  /** The commonest of Universal Dependencies and the Penn Treebank. */
  private static final String PART_OF_SPEECH =
      "NOUN|PROPN|VERB|AUX|ADJ|ADV|ADP|DET|PRON|NUM|[CS]CONJ|PART|PUNCT"
          + "|NNP?S?|VB[DGNPZ]?|JJ[RS]?|RB|DT|IN|TO|CC|CD|MD|PRP\\$?|[.,:]";

  private ConllDetector() {}

  static boolean isConll(List<String> lines) {
    if (!lines.contains("")) {
      return false;
    }
    Pattern gap = Pattern.compile(String.join("", lines).contains("\t") ? "\t" : " +");
    List<String[]> words = new ArrayList<>();
    int sentences = 0;
    int fromOne = 0;
    boolean starts = true;
    for (String line : lines) {
      if (line.isBlank()) {
        starts = true;
      } else if (!line.startsWith("#") && !line.startsWith("-DOCSTART-")) {
        String[] columns = gap.split(line.strip(), -1);
        if (columns.length < 2 || (!words.isEmpty() && columns.length != words.get(0).length)) {
          return false;
        }
        words.add(columns);
        sentences += starts ? 1 : 0;
        fromOne += starts && (columns[0].equals("1") || columns[0].startsWith("1-")) ? 1 : 0;
        starts = false;
      }
    }
    boolean isNumbered = fromOne == sentences && (sentences > 1 || hasTenColumns(words));
    return words.size() > sentences && (isNumbered || isTagged(words));
  }

  /** As CoNLL-X and CoNLL-U have, with a blank for what is not known. */
  private static boolean hasTenColumns(List<String[]> words) {
    return !words.isEmpty() && words.get(0).length == 10 && List.of(words.get(0)).contains("_");
  }

  private static boolean isTagged(List<String[]> words) {
    for (int column = 1; column < words.get(0).length; column++) {
      int entities = count(words, column, ENTITY);
      int outside = count(words, column, "O");
      if ((entities > 0 && outside > 0 && entities + outside == words.size())
          || count(words, column, "[BI]-[A-Za-z]{2,}") == words.size()
          || (count(words, column, PART_OF_SPEECH) > words.size() * 3 / 4
              && count(words, column, "NOUN|PROPN|VERB|NNP?S?|VB[DGNPZ]?") > 0)) {
        return true;
      }
    }
    return false;
  }

  private static int count(List<String[]> words, int column, String tags) {
    Pattern pattern = Pattern.compile(tags);
    int count = 0;
    for (String[] word : words) {
      count += pattern.matcher(word[column]).matches() ? 1 : 0;
    }
    return count;
  }
}
