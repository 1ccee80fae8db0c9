package dev.lehmer.internal.formats.content;

import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.layout.TableLayout;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Knows the formats of text whose records or headers have several lines. Each test looks at a
 * character or two before it compiles a pattern, so that plain lines pay for none.
 */
final class KnownFormats {
  static final String TORN_FASTA =
      "looks like FASTA, whose sequences are torn from their names; give --record-start '>'";

  private static final String TIME = "(\\d+:)?\\d\\d:\\d\\d[,.]\\d{1,3}";
  private static final String SEQUENCE = "[ACGTUNacgtun-]+|[A-Z*-]{4,}|[A-Za-z*-]{30,}";

  /** A column with the tag of a named entity, a noun or a verb. */
  private static final String TAG = "\\s([BI]-[A-Za-z]{2,}\\S*|NOUN|VERB|NNP?S?|VB[DGNPZ]?)(\\s|$)";

  private KnownFormats() {}

  /** A warning if the format of records does not fit the file, or else null. */
  static @Nullable String warning(FirstLines first, RecordFormat format) {
    if (isFastq(first)) {
      // Reads often start with a name that no line of qualities does.
      return format.lines() % 4 == 0 || format.recordStart().length() > 1
          ? null
          : "looks like FASTQ, whose records have four lines; give --lines 4";
    } else if (format.joinsLines()) {
      return null;
    } else if (isFasta(first)) {
      return TORN_FASTA;
    } else if (isSubtitles(first)) {
      return "looks like subtitles, whose cues have several lines; give --paragraphs"
          + (first.line(0).startsWith("WEBVTT") ? " --header" : "");
    } else if (isConll(first.lines)) {
      return "looks like CoNLL, whose sentences have a line for each word; give --paragraphs";
    } else if (isMarkup(first)) {
      return "looks like one XML or HTML document; write each record on a line of its own";
    } else if (first.text.startsWith("version https://git-lfs.github.com/spec/")) {
      return "is a pointer of Git LFS, not the data; fetch that with git lfs pull";
    }
    return JsonWarnings.ofSeveralLines(first);
  }

  /** A warning if the file has the header of ARFF, VCF or SAM, and not all of it stays in front. */
  static @Nullable String buriedHeader(FirstLines first) {
    TableLayout layout = first.layout;
    String text = first.text;
    boolean isArff =
        TableLayout.startsAsArff(text, layout.dialect.terminator)
            || (first.name.is(".arff") && text.startsWith("%"));
    boolean isSam = text.startsWith("@") && first.line(0).matches("@(HD|SQ|RG|PG|CO)\t.*");
    if (!isArff && !isSam && !text.startsWith("##fileformat=VCF")) {
      return null;
    }
    List<String> lines = text.lines().toList();
    int count = 0;
    while (count < lines.size()
        && (isArff
            ? count == 0 || !lines.get(count - 1).strip().regionMatches(true, 0, "@data", 0, 5)
            : lines.get(count).startsWith(text.substring(0, 1)))) {
      count++;
    }
    return count <= layout.format.headerRows()
        ? null
        : ("starts with " + (isArff ? "an ARFF" : "a VCF or SAM") + " header, which is shuffled as")
            + (" data; give --header-rows "
                + (first.isWhole || count < lines.size() ? count : "N"));
  }

  private static boolean isFastq(FirstLines first) {
    List<String> lines = first.lines;
    for (int i = 0; i + 4 <= lines.size(); i += 4) {
      if (!lines.get(i).startsWith("@") || !lines.get(i + 2).startsWith("+")) {
        return false;
      }
    }
    if (lines.size() < 4) {
      // One long read may fill all that is looked at.
      return !first.isWhole
          && first.text.startsWith("@")
          && first.text.matches("(?s)[^\n]*\n[ACGTUN]{1000}.*");
    }
    return lines.get(1).length() == lines.get(3).length() && lines.get(1).matches("[A-Za-z.*-]+");
  }

  static boolean isFasta(FirstLines first) {
    if (!first.text.startsWith(">") || first.line(1).isEmpty()) {
      return false;
    }
    boolean afterName = false;
    for (String line : first.lines) {
      boolean isName = line.startsWith(">");
      // The last line of a sequence may be short.
      if (isName ? afterName : !line.matches(afterName ? SEQUENCE : "[A-Za-z*-]*")) {
        return false;
      }
      afterName = isName;
    }
    return true;
  }

  private static boolean isSubtitles(FirstLines first) {
    int top = first.line(0).isEmpty() ? 1 : 0;
    String cue = first.line(top + 1);
    return (first.line(0).startsWith("WEBVTT") && first.text.contains(" --> "))
        || (cue.contains(" --> ")
            && first.line(top).strip().matches("\\d+")
            && cue.matches(TIME + " --> " + TIME + ".*"));
  }

  /** Blocks of lines with equally many columns, which are numbered from 1 or have tags. */
  private static boolean isConll(List<String> lines) {
    if (!lines.contains("")) {
      return false;
    }
    Set<Integer> widths = new HashSet<>();
    int words = 0;
    int blocks = 0;
    boolean isNumbered = true;
    boolean starts = true;
    for (String line : lines) {
      if (line.isBlank()) {
        starts = true;
      } else if (!line.startsWith("#") && !line.startsWith("-DOCSTART-")) {
        String[] columns = line.strip().split(line.contains("\t") ? "\t" : " +", -1);
        widths.add(columns.length);
        if (columns.length < 2 || widths.size() > 1) {
          return false;
        }
        words++;
        blocks += starts ? 1 : 0;
        isNumbered &= !starts || columns[0].equals("1") || columns[0].startsWith("1-");
        starts = false;
      }
    }
    boolean isTagged = Pattern.compile(TAG).matcher(String.join("\n", lines)).find();
    return words > blocks
        && (blocks > 1 ? isNumbered || isTagged : isNumbered && widths.contains(10));
  }

  /** A file of whole documents, one on each line, is clean. */
  private static boolean isMarkup(FirstLines first) {
    for (String start : List.of("<?xml ", "<!doctype html")) {
      if (first.text.regionMatches(true, 0, start, 0, start.length())) {
        String next = first.line(1);
        return first.lines.size() > 2 && !next.regionMatches(true, 0, start, 0, start.length());
      }
    }
    return false;
  }
}
