package dev.lehmer.internal.formats.layout;

/** Whether rows that look like a title may stand above a CSV header of one row. */
public enum Titles {
  FIND,
  NONE
}
