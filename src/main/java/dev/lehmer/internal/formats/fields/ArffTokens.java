package dev.lehmer.internal.formats.fields;

/** Reads one line of ARFF token by token, as Weka does. Not thread-safe. */
final class ArffTokens {
  private final FieldValue line = new FieldValue();

  // The current token is line.bytes[start, end), with its quotes.
  private int start;
  private int end;

  private boolean open;

  void reset(FieldValue text) {
    line.view(text.bytes, text.from, text.to);
    end = text.from;
    open = false;
  }

  /** Moves to the next token, or returns false at the line's end or its comment. */
  boolean next() {
    byte[] bytes = line.bytes;
    start = end;
    while (start < line.to && isSeparator(bytes[start])) {
      start++;
    }
    end = start;
    if (start == line.to || bytes[start] == '%') {
      return false;
    }
    end++;
    if (isQuote(bytes[start])) {
      while (end < line.to && bytes[end] != bytes[start]) {
        end += bytes[end] == '\\' ? 2 : 1;
      }
      open = end >= line.to;
      end = open ? line.to : end + 1;
    } else if (isInWord(bytes[start])) {
      while (end < line.to && isInWord(bytes[end])) {
        end++;
      }
    }
    return true;
  }

  /** Whether the line ended before the quote of its last token was closed. */
  boolean endedInQuotes() {
    return open;
  }

  /** Whether the token is this character, without quotes. */
  boolean is(char c) {
    return end == start + 1 && line.bytes[start] == c;
  }

  /** Whether the token is this word in any case, without quotes. */
  boolean is(String keyword) {
    return end - start == keyword.length() && text().equalsIgnoreCase(keyword);
  }

  /** Sets the value to the token without its quoting. */
  void get(FieldValue value) {
    byte[] bytes = line.bytes;
    if (start == end || !isQuote(bytes[start])) {
      value.view(bytes, start, end);
      return;
    }
    value.clear();
    for (int at = start + 1, last = open ? end : end - 1; at < last; at++) {
      boolean escaped = bytes[at] == '\\' && at + 1 < last;
      at += escaped ? 1 : 0;
      value.append(bytes, at, at + 1);
      int control = escaped ? "nrt".indexOf(bytes[at]) : -1;
      if (control >= 0) {
        value.bytes[value.to - 1] = (byte) "\n\r\t".charAt(control);
      }
    }
  }

  FieldValue value() {
    FieldValue value = new FieldValue();
    get(value);
    return value;
  }

  String text() {
    return value().text();
  }

  private static boolean isSeparator(byte b) {
    return b == ',' || (b >= 0 && b <= ' ');
  }

  private static boolean isQuote(byte b) {
    return b == '\'' || b == '"';
  }

  private static boolean isInWord(byte b) {
    return !isSeparator(b) && !isQuote(b) && b != '%' && b != '{' && b != '}';
  }
}
