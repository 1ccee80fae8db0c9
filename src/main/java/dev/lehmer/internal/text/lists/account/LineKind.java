package dev.lehmer.internal.text.lists.account;

import dev.lehmer.internal.text.Phrases;

/** What a line of a text was taken for. The names are part of the audit's JSON format. */
public enum LineKind {
  /** Holds samples, a part of one, or the brackets around them. */
  SAMPLE("with samples"),
  /** Holds at most separators. */
  BLANK("blank"),
  COMMENT("of comment"),
  /** Comes before the first sample. */
  TITLE("of title or header"),
  /** Divides a table, or gives its size. */
  RULE("of table rule"),
  /** Comes with each sample, or repeats a title. */
  RECURRING("recurring"),
  /** Is another entry of the log that holds the samples. */
  LOG("of other log entries"),
  /** Comes after the last sample. */
  SUMMARY("of summary");

  private final String words;

  LineKind(String words) {
    this.words = words;
  }

  /** Such as "12 blank". */
  public String phrase(long lines) {
    return Phrases.count((double) lines) + " " + words;
  }
}
