package dev.lehmer.internal.formats.fields;

/** Takes all of a record's text as its one field. */
final class WholeRecord implements Fields {
  private final FieldValue text = new FieldValue();

  @Override
  public void read(FieldValue record) {
    text.view(record.bytes, record.from, record.to);
  }

  @Override
  public FieldValue value(int column) {
    return text;
  }
}
