package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.fields.FieldException;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.formats.fields.ValueNumbers;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.store.RecordIndex;
import dev.lehmer.internal.text.Spellings;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Holds a column's values in memory, and writes the rows in an order that is drawn from them. */
final class ValueOrder implements ColumnDraw {
  private static final int MOST_ROWS = 10_000_000;

  /** About what a draw needs for each row. */
  private static final int ROW_BYTES = 150;

  private final List<String> columns;
  private final Function<List<String>, int[]> order;
  private final Listener listener;
  private final List<String> rows = new ArrayList<>();
  private final List<String> distinct = new ArrayList<>();
  private final ValueNumbers numbers = new ValueNumbers();

  ValueOrder(List<String> columns, Function<List<String>, int[]> order, Listener listener) {
    this.columns = columns;
    this.order = order;
    this.listener = listener;
  }

  @Override
  public List<String> columns(Header header) {
    return columns;
  }

  @Override
  public void visit(Fields row, FieldValue record) throws IOException, FieldException {
    // A distinct value is held as bytes, which grow by copying, and as a string.
    long bytes = (long) rows.size() * ROW_BYTES + 4L * numbers.totalLength();
    if (rows.size() == MOST_ROWS || bytes > ROOM) {
      throw new FieldException(
          ("over " + rows.size() + " rows are too many to limit their runs")
              + (bytes > ROOM ? " in this heap (raise it with -Xmx)" : ""));
    }
    int number = numbers.numberOf(row.value(0));
    if (number == distinct.size()) {
      distinct.add(row.value(0).text());
    }
    rows.add(distinct.get(number));
  }

  @Override
  public long write(List<Input> inputs, DrawWriter writer) throws IOException {
    RecordIndex index = writer.indexAligned(inputs);
    Spellings.twins(distinct)
        .ifPresent(twins -> listener.warn(new Warning(Warning.Kind.VALUES, twins)));
    return writer.writeInOrder(inputs, index, order.apply(rows));
  }
}
