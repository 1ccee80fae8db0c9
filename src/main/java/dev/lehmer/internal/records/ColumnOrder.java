package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.formats.fields.ValueNumbers;
import dev.lehmer.internal.formats.layout.Titles;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.input.InputBytes;
import dev.lehmer.internal.records.input.RowReader;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.text.Spellings;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Writes aligned inputs in an order that is drawn from the values in a column of the first. Those
 * values are all held in memory, and the records are spooled as ever.
 *
 * @param columns the one column, or none for a record's whole text
 * @param draw given each row's value, says which row comes k-th
 */
public record ColumnOrder(List<String> columns, Titles titles, Function<List<String>, int[]> draw) {
  private static final int MOST_ROWS = 10_000_000;

  /** About what a draw needs for each row. */
  private static final int ROW_BYTES = 150;

  /** As {@link RecordJob#shuffle}, of whose selection only the parts count. */
  public long run(
      RecordJob job,
      Selection selection,
      List<List<InputBytes>> origins,
      List<Destination> outputs,
      Engine engine)
      throws IOException {
    long heap = Runtime.getRuntime().maxMemory();
    RecordJob leaner = job.withMemory(Math.min(job.memory(), heap / 4));
    return leaner.run(
        origins,
        outputs,
        engine,
        storage -> {
          Values values = new Values(origins.get(0).get(0).name(), heap / 2);
          List<Input> inputs = new ArrayList<>();
          for (List<InputBytes> shards : origins) {
            Values visitor = inputs.isEmpty() ? values : null;
            inputs.add(
                Input.ofRows(shards, job.format(), titles, visitor, storage, job.listener()));
          }
          RecordDraw.requireEqualCounts(inputs);
          Spellings.twins(values.distinct)
              .ifPresent(twins -> job.listener().warn(new Warning(Warning.Kind.VALUES, twins)));
          SinkOpener opener = job.opener(selection, inputs, outputs);
          return new RecordDraw(selection, engine, storage, job.listener(), opener)
              .write(inputs, draw.apply(values.rows));
        });
  }

  private final class Values implements RowReader.Visitor {
    final List<String> rows = new ArrayList<>();
    final List<String> distinct = new ArrayList<>();

    private final ValueNumbers numbers = new ValueNumbers();
    private final String name;
    private final long room;

    Values(String name, long room) {
      this.name = name;
      this.room = room;
    }

    @Override
    public List<String> columns(Header header) {
      return columns;
    }

    @Override
    public void visit(Fields row) throws IOException {
      // A distinct value is held as bytes, which grow by copying, and as a string.
      long bytes = (long) rows.size() * ROW_BYTES + 4L * numbers.totalLength();
      if (rows.size() == MOST_ROWS || bytes > room) {
        throw new IOException(
            (name + ": has over " + rows.size() + " rows, too many to limit their runs")
                + (bytes > room ? " in this heap (raise it with -Xmx)" : ""));
      }
      int number = numbers.numberOf(row.value(0));
      if (number == distinct.size()) {
        distinct.add(row.value(0).text());
      }
      rows.add(distinct.get(number));
    }
  }
}
