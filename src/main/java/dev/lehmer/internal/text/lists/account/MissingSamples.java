package dev.lehmer.internal.text.lists.account;

import dev.lehmer.internal.text.Phrases;

/**
 * Counts the lines that may stand where a shuffle failed to give a sample. Lines that belong to the
 * layout are equally many between any two samples, so all beyond the fewest are in doubt. So are
 * blank lines that alone part samples of one line: a shuffle may give nothing every second time.
 */
final class MissingSamples {
  /** More lines than this before the first sample, or after the last, are no title or summary. */
  private static final int LONGEST_TITLE = 20;

  private long samples;
  private long sinceSample;
  private long blanksSinceSample;
  private long lastSampleLine;
  private long beforeFirst;
  private long between;
  private long fewestBetween = Long.MAX_VALUE;
  private long usualBetween;
  private long failures;

  /** About where the first line in doubt is, or 0. */
  private long firstLine;

  /** Counts lines that were left out, or words that stand for nothing, such as "null". */
  void add(long count) {
    sinceSample += count;
  }

  void addBlanks(long count) {
    blanksSinceSample += count;
    add(count);
  }

  /** Counts a line that reports a failure, and so is in doubt even if it comes regularly. */
  void addFailure(long line) {
    failures++;
    firstLine = firstLine == 0 ? line : firstLine;
  }

  void sampleFound(long line) {
    if (samples++ == 0) {
      beforeFirst = sinceSample;
    } else {
      boolean onlyBlanks = blanksSinceSample > 0 && line - lastSampleLine == blanksSinceSample + 1;
      if (firstLine == 0 && (onlyBlanks || (samples > 2 && sinceSample != usualBetween))) {
        firstLine = line;
      }
      usualBetween = sinceSample;
      between += sinceSample;
      fewestBetween = onlyBlanks ? 0 : Math.min(fewestBetween, sinceSample);
    }
    sinceSample = 0;
    blanksSinceSample = 0;
    lastSampleLine = line;
  }

  /** After the last sample: makes the lines in doubt a condition, if there are any. */
  void report(TextAccount account) {
    long layout = samples > 1 ? fewestBetween : 0;
    long irregular = between - layout * (samples - 1);
    long count = irregular + failures;
    for (long atEnd : new long[] {beforeFirst - layout, sinceSample - layout}) {
      count += atEnd > (irregular > 0 ? 0 : LONGEST_TITLE) ? atEnd : 0;
    }
    if (count > 0) {
      String lines = Phrases.count(count, "line");
      account.assume(
          "the "
              + lines
              + " without a sample "
              + (count == 1 ? "is no failure" : "are no failures"),
          (lines + " without a sample could be where the shuffle failed")
              + (firstLine > 0 ? ", first near line " + firstLine : "")
              + "; find out, and then remove such lines");
    }
  }
}
