package dev.lehmer.internal.records;

import dev.lehmer.internal.records.input.RowReader;
import dev.lehmer.internal.records.store.Spool;
import java.io.IOException;

/** Decides each row's part from its fields, once it has seen all rows. */
public interface Router extends RowReader.Visitor {
  /** One byte for each row, in the input's order: its part. Called once, after the last row. */
  Spool parts() throws IOException;
}
