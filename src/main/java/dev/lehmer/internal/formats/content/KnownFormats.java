package dev.lehmer.internal.formats.content;

import dev.lehmer.internal.formats.RecordFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows the formats of text whose records have several lines. Each test looks at a character or two
 * before it compiles a pattern, so that plain lines pay for none.
 */
final class KnownFormats {
  private static final String TIME = "(\\d+:)?\\d\\d:\\d\\d[,.]\\d{1,3}";
  private static final String SEQUENCE = "[ACGTUNacgtun-]+|[A-Z*-]{10,}";

  private KnownFormats() {}

  /** A warning if the format of records does not fit the file, or else null. */
  static @Nullable String warning(FirstLines first, RecordFormat format) {
    if (isFastq(first)) {
      return format.lines() % 4 == 0
          ? null
          : "looks like FASTQ, whose records have four lines; give --lines 4";
    } else if (format.lines() > 1 || format.paragraphs()) {
      return null;
    } else if (isFasta(first)) {
      return "looks like FASTA; put each sequence on one line, and give --lines 2";
    } else if (isSubtitles(first)) {
      return "looks like subtitles, whose cues have several lines; give --paragraphs"
          + (first.line(0).startsWith("WEBVTT") ? " --header" : "");
    } else if (ConllSigns.isConll(first.lines)) {
      return "looks like CoNLL, whose sentences have a line for each word; give --paragraphs";
    } else if (isMarkup(first)) {
      return "looks like one XML or HTML document; write each record on a line of its own";
    } else if (first.text.startsWith("version https://git-lfs.github.com/spec/")) {
      return "is a pointer of Git LFS, not the data; fetch that with git lfs pull";
    }
    return JsonSigns.ofSeveralLines(first);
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
      return !first.isWhole && first.text.startsWith("@") && isLongRead(first);
    }
    return lines.get(1).length() == lines.get(3).length() && lines.get(1).matches("[A-Za-z.*-]+");
  }

  private static boolean isLongRead(FirstLines first) {
    return first.text.matches("(?s)[^\n]*\n[ACGTUN]{1000}.*");
  }

  private static boolean isFasta(FirstLines first) {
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
