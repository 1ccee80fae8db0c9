package dev.lehmer.internal.records;

import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.input.RowReader;
import java.io.IOException;
import java.util.List;

/**
 * One draw that goes by a column of the first of some aligned tables. It sees each of that table's
 * rows as it is read.
 */
interface ColumnDraw extends RowReader.Visitor {
  /** The heap that a draw may fill with what it notes of the rows. */
  long ROOM = Runtime.getRuntime().maxMemory() / 2;

  /** Reads the inputs, draws, and returns how many rows it wrote for each input. */
  long write(List<Input> inputs, DrawWriter writer) throws IOException;
}
