package dev.lehmer.internal.records;

import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.input.InputBytes;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** As {@link RecordJob#shuffle}, for the draws that go by a column of the first input. */
public record TableJob(
    RecordJob job,
    Selection selection,
    List<List<InputBytes>> origins,
    List<Destination> outputs,
    Engine engine) {

  /** Takes each row's weight from the column. */
  public long weighted(String column) throws IOException {
    return run(storage -> new WeightedDraw(column, selection, engine, storage, job.listener()));
  }

  /**
   * Writes all rows in an order that a function of their values gives.
   *
   * @param columns the one column, or none for a record's whole text
   * @param order given each row's value, says which row comes k-th
   */
  public long ordered(List<String> columns, Function<List<String>, int[]> order)
      throws IOException {
    return run(storage -> new ValueOrder(columns, order, job.listener()));
  }

  private long run(Function<Storage, ColumnDraw> draws) throws IOException {
    Listener listener = job.listener();
    RecordJob.Work work =
        storage -> {
          ColumnDraw draw = draws.apply(storage);
          List<Input> inputs = new ArrayList<>();
          for (List<InputBytes> shards : origins) {
            ColumnDraw visitor = inputs.isEmpty() ? draw : null;
            inputs.add(Input.ofRows(shards, job.format(), visitor, storage, listener));
          }
          SinkOpener opener = job.opener(selection, inputs, outputs);
          return draw.write(inputs, new DrawWriter(selection, storage, engine.threads(), opener));
        };
    RecordJob leaner = job.withMemory(Math.min(job.memory(), ColumnDraw.ROOM / 2));
    return leaner.run(selection, origins, outputs, engine, work);
  }
}
