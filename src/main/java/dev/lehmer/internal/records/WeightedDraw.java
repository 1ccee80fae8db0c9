package dev.lehmer.internal.records;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.formats.fields.FieldException;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.records.SampledRecords.Span;
import dev.lehmer.internal.records.Selection.Mode;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.store.OrderedWorkers;
import dev.lehmer.internal.records.store.RecordIndex;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.weighted.WeightedOrder;
import dev.lehmer.internal.shuffle.weighted.WeightedRepeats;
import dev.lehmer.internal.shuffle.weighted.WeightedSample;
import dev.lehmer.internal.text.Phrases;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * "Weighted draws" of docs/seeded-order.md for rows. A sample of a given size is drawn while they
 * are read. Any other draw holds all weights first.
 */
final class WeightedDraw implements ColumnDraw {
  /** A weight with room to grow, a record's offset, and what sorting takes. */
  private static final int BYTES_PER_ROW = 16 + WeightedOrder.BYTES_PER_ITEM;

  private static final int BYTES_PER_SAMPLED_ROW = 160;
  private static final int MOST_ROWS = (int) Math.min(1 << 30, ROOM / BYTES_PER_ROW);
  private static final int MOST_SAMPLED = (int) Math.min(1 << 30, ROOM / BYTES_PER_SAMPLED_ROW);

  private final String column;
  private final Selection selection;
  private final Engine engine;
  private final Storage storage;
  private final Listener listener;
  private final WeightReader reader = new WeightReader();
  private final SampledRecords sampled;
  private final @Nullable WeightedSample<Span> sample;
  private double[] weights = new double[64];

  WeightedDraw(
      String column, Selection selection, Engine engine, Storage storage, Listener listener) {
    this.column = column;
    this.selection = selection;
    this.engine = engine;
    this.storage = storage;
    this.listener = listener;
    int k = (int) Math.min(selection.limit(), Limits.MAX_ARRAY);
    boolean streams = selection.mode() == Mode.SHUFFLE && selection.limit() != RecordJob.ALL;
    sample = streams ? new WeightedSample<>(WeightedOrder.draw(engine), k, 0) : null;
    sampled = new SampledRecords(new Spool(storage), k);
  }

  @Override
  public List<String> columns(Header header) {
    return List.of(column);
  }

  @Override
  public void visit(Fields row, FieldValue record) throws IOException, FieldException {
    long position = reader.rows();
    double weight = reader.read(row.value(0));
    if (sample == null) {
      hold((int) position, weight);
    } else if (sample.wants(weight)) {
      if (Math.min(selection.limit(), reader.rowsWithWeight()) > MOST_SAMPLED) {
        throw tooMany(MOST_SAMPLED, "for a weighted sample", "or draw fewer");
      }
      sampled.spool.append(record.bytes, record.from, record.length());
      sample.keep(sampled.endRecord(position));
    }
  }

  @Override
  public long write(List<Input> inputs, DrawWriter writer) throws IOException {
    Input first = inputs.get(0);
    reader.setDelimiter(first.dialect().delimiter);
    if (sample != null) {
      return writeSample(sample, inputs, writer);
    }
    RecordIndex index = writer.indexAligned(inputs);
    reader.warning().ifPresent(warning -> listener.warn(warning.at(first.name())));
    int n = index.count();
    long limit = selection.limitFor(n);
    if (selection.mode() == Mode.REPEAT) {
      if (reader.rowsWithWeight() == 0) {
        throw new IllegalArgumentException(
            first.name() + ": has no row with a weight above 0, so there is none to repeat");
      }
      return writer.writeRepeats(inputs, limit, WeightedRepeats.draw(engine, weights, n)::getAsInt);
    }
    int[] order = WeightedOrder.draw(engine).sort(weights, n);
    if (limit != RecordJob.ALL) {
      order = Arrays.copyOf(order, sampleSize(limit, first.name()));
    } else if (selection.keepsOrder() && selection.partSizes().apply(n).length == 1) {
      String message = "all rows are written in the input's order, whatever their weights";
      listener.warn(new Warning(Warning.Kind.IGNORED_SETTING, message + "; give -n or --split"));
    }
    return writer.writeInOrder(inputs, index, order);
  }

  private long writeSample(WeightedSample<Span> drawn, List<Input> inputs, DrawWriter writer)
      throws IOException {
    Input first = inputs.get(0);
    if (inputs.size() > 1) {
      DrawWriter.countAligned(inputs);
    } else {
      // Reading the rows draws the sample, so none need be held.
      OrderedWorkers.pump(first.records(), batch -> {}, storage.batchSize(), 1);
    }
    reader.warning().ifPresent(warning -> listener.warn(warning.at(first.name())));
    int k = sampleSize(selection.limit(), first.name());
    List<Span> spans = new ArrayList<>();
    drawn.drawn().forEach(row -> spans.add(row.item()));
    sampled.write(spans, selection, writer.output(0, k));
    long[] positions = spans.stream().mapToLong(Span::position).toArray();
    for (int i = 1; i < inputs.size(); i++) {
      writer.writePositions(inputs.get(i), i, positions);
    }
    return k;
  }

  private int sampleSize(long wanted, String name) {
    long available = reader.rowsWithWeight();
    if (available < wanted) {
      String message =
          (name + ": the sample has only " + Phrases.count(available, "row"))
              + ", since no more have a weight above 0";
      listener.warn(new Warning(Warning.Kind.LEFT_OUT, message));
    }
    return (int) Math.min(available, wanted);
  }

  private void hold(int position, double weight) throws FieldException {
    if (position == MOST_ROWS) {
      throw tooMany(MOST_ROWS, "to hold all weights", "or draw a number of rows without repeats");
    } else if (position == weights.length) {
      weights = Arrays.copyOf(weights, Math.min(MOST_ROWS, position + position / 2));
    }
    weights[position] = weight;
  }

  private static FieldException tooMany(int most, String purpose, String remedy) {
    return new FieldException(
        ("over " + most + " rows are too many " + purpose)
            + (" in this heap; raise it with -Xmx, " + remedy));
  }
}
