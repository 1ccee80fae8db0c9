package dev.lehmer.internal.formats.fields;

import dev.lehmer.internal.text.Phrases;
import java.util.Arrays;
import java.util.List;

/** The values of ARFF rows, dense or sparse. */
final class ArffFields implements Fields {
  private final ArffTokens tokens = new ArffTokens();
  private final List<ArffAttribute> attributes;
  private final int[] indices;
  private final FieldValue[] values;
  private final FieldValue digits = new FieldValue();

  ArffFields(Header header, List<String> columns) {
    attributes = header.attributes;
    indices = new int[columns.size()];
    for (int column = 0; column < indices.length; column++) {
      indices[column] = header.indexOf(columns.get(column));
      if (indices[column] >= attributes.size()) {
        throw header.unknown(columns.get(column));
      }
    }
    values = new FieldValue[indices.length];
    Arrays.setAll(values, column -> new FieldValue());
  }

  @Override
  public void read(FieldValue record) throws FieldException {
    tokens.reset(record);
    int count = 0;
    // A brace after the first value begins the row's weight.
    while (tokens.next() && !tokens.is('{')) {
      take(count++);
    }
    boolean isSparse = count == 0 && tokens.is('{');
    if (isSparse) {
      readSparse();
    } else if (tokens.endedInQuotes()) {
      throw new FieldException("a quote is opened and never closed");
    } else if (count != attributes.size()) {
      throw new FieldException(
          ("has " + Phrases.count(count, "value") + ", but the header declares ")
              + Phrases.count(attributes.size(), "attribute"));
    }
  }

  @Override
  public FieldValue value(int column) {
    return values[column];
  }

  private void readSparse() throws FieldException {
    for (int column = 0; column < indices.length; column++) {
      FieldValue omitted = attributes.get(indices[column]).omitted();
      values[column].view(omitted.bytes, omitted.from, omitted.to);
    }
    while (!tokens.next() || !tokens.is('}')) {
      int index = index();
      if (index < 0 || index >= attributes.size() || !tokens.next() || tokens.is('}')) {
        throw new FieldException(
            "a sparse row must have pairs of an index below "
                + (attributes.size() + " and a value, and end in }"));
      }
      take(index);
    }
  }

  /** The current token as a number, or -1. */
  private int index() {
    tokens.get(digits);
    int index = digits.length() == 0 || digits.length() > 9 ? -1 : 0;
    for (int at = digits.from; at < digits.to && index >= 0; at++) {
      int digit = digits.bytes[at] - '0';
      index = digit < 0 || digit > 9 ? -1 : 10 * index + digit;
    }
    return index;
  }

  /** The current token is the value of this attribute. */
  private void take(int attribute) {
    for (int column = 0; column < indices.length; column++) {
      if (indices[column] == attribute && tokens.is('?')) {
        values[column].clear();
      } else if (indices[column] == attribute) {
        tokens.get(values[column]);
      }
    }
  }
}
