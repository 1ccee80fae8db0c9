package dev.lehmer.files;

import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.formats.fields.Value;
import dev.lehmer.internal.records.Router;
import dev.lehmer.internal.text.Phrases;
import dev.lehmer.split.SplitSummary;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitColumns.Role;
import dev.lehmer.split.internal.SplitKind;
import dev.lehmer.split.internal.SplitPlan;
import dev.lehmer.split.internal.StableParts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the values of a file's rows for a {@link SplitPlan}. Not thread-safe. */
final class ColumnRouter implements Router {
  /** What the tables may take; the records have a third of the heap, and the collector the rest. */
  private static final long BUDGET = Runtime.getRuntime().maxMemory() / 5 * 2;

  // As docs/split.md states them. Values count twice, since their array is copied as it grows.
  private static final int CLASS_BYTES = 160;
  private static final int CLASS_PART_BYTES = 16;
  private static final int GROUP_BYTES = 50;
  private static final int CELL_BYTES = 40;

  // A stable split counts its groups only for the summary, and only while they are few.
  private static final int MOST_STABLE_GROUPS = 100_000;
  private static final int MOST_STABLE_BYTES = 1 << 22;

  private final SplitPlan plan;
  private final SplitColumns<List<String>> columns;
  private final @Nullable StableParts stable;
  private final ColumnValues classes = new ColumnValues();
  private final ColumnValues groups = new ColumnValues();
  private int entriesChecked;

  ColumnRouter(SplitPlan plan, SplitColumns<List<String>> columns) {
    this.plan = plan;
    this.columns = columns;
    stable = plan.kind() == SplitKind.STABLE ? plan.stableParts() : null;
  }

  @Override
  public List<String> columns(Header header) {
    List<String> read = new ArrayList<>();
    if (columns.has(Role.CLASS)) {
      classes.addTo(
          read,
          columns.get(Role.CLASS).stream().map(header::expand).flatMap(List::stream).toList());
    }
    if (columns.has(Role.GROUP)) {
      groups.addTo(read, columns.get(Role.GROUP));
    }
    return read;
  }

  @Override
  public int ticket(Fields row) throws IOException {
    if (stable != null) {
      return stablePart(stable, row);
    }
    int ticket = plan.count(groups.numberOf(row), classes.numberOf(row), 0, 0, 1);
    if (classes.size() + plan.rowCounts().cells() > entriesChecked) {
      entriesChecked = classes.size() + plan.rowCounts().cells();
      requireRoom(0);
    }
    return ticket;
  }

  @Override
  public IntUnaryOperator parts() throws IOException {
    if (stable != null) {
      return IntUnaryOperator.identity();
    }
    requireRoom(columns.has(Role.GROUP) ? 0 : plan.rowCounts().dealerBytes());
    return plan.assign(classes.names()).dealer(ticket -> 0);
  }

  /** What the parts got, once they are written. */
  SplitSummary summary() {
    return plan.summary(classes.names(), groups.names());
  }

  private int stablePart(StableParts parts, Fields row) {
    Value value = row.value(0);
    int part = parts.partOf(value.bytes, value.from, value.to);
    boolean counted =
        groups.isRead()
            && groups.size() <= MOST_STABLE_GROUPS
            && groups.totalLength() <= MOST_STABLE_BYTES;
    plan.countStable(part, counted ? groups.numberOf(row) : SplitPlan.UNCOUNTED, 1);
    return part;
  }

  private void requireRoom(long more) throws IOException {
    long forClasses =
        (long) classes.size() * (CLASS_BYTES + CLASS_PART_BYTES * plan.parts())
            + 2L * classes.totalLength()
            + more;
    long forGroups =
        (long) groups.size() * GROUP_BYTES
            + (long) plan.rowCounts().cells() * CELL_BYTES
            + 2L * groups.totalLength();
    if (forClasses + forGroups > Math.min(BUDGET, Integer.MAX_VALUE)) {
      throw new IOException(
          (forClasses > forGroups
                  ? Phrases.count(classes.size()) + " or more classes"
                  : Phrases.count(groups.size()) + " or more groups")
              + (BUDGET < Integer.MAX_VALUE
                  ? " do not fit a heap of "
                      + (Runtime.getRuntime().maxMemory() >> 20)
                      + " MB; raise it with -Xmx, or "
                  : " need over 2 GB, which is the limit; ")
              + (forClasses > forGroups
                  ? "stratify by a column with fewer values"
                  : "use a stable split, which takes any number"));
    }
  }
}
