package dev.lehmer.files;

import static dev.lehmer.internal.text.Phrases.count;

import dev.lehmer.internal.formats.fields.FieldException;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.records.Router;
import dev.lehmer.internal.records.store.CodeSpool;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.split.internal.NumberBins;
import dev.lehmer.split.internal.NumberHistogram;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitColumns.Role;
import dev.lehmer.split.internal.SplitKind;
import dev.lehmer.split.internal.SplitPlan;
import dev.lehmer.split.internal.StableParts;
import java.io.IOException;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Counts a file's rows for a {@link SplitPlan}, and keeps a code for each until the plan can say
 * its part. Not thread-safe.
 */
final class ColumnRouter implements Router {
  /** What the tables may take; the records have a third of the heap, and the collector the rest. */
  private static final long BUDGET = Runtime.getRuntime().maxMemory() / 5 * 2;

  // A stable split counts its groups only for the summary, and only while they are few.
  private static final int MOST_STABLE_GROUPS = 100_000;
  private static final int MOST_STABLE_BYTES = 1 << 22;

  private final SplitPlan plan;
  private final SplitColumns<?> columns;
  private final RowKeys keys;
  private final Storage storage;
  private final @Nullable StableParts stable;
  private final CodeSpool codes;

  /** Rows with a number can be counted only once all numbers are known, and wait in these. */
  private final @Nullable CodeSpool numbers;

  private final CodeSpool otherKeys;
  private long rows;

  ColumnRouter(SplitPlan plan, SplitColumns<?> columns, RowKeys keys, Storage storage) {
    this.plan = plan;
    this.columns = columns;
    this.keys = keys;
    this.storage = storage;
    stable = plan.kind() == SplitKind.STABLE ? plan.stableParts() : null;
    codes = new CodeSpool(storage);
    numbers = columns.has(Role.NUMBER) ? new CodeSpool(storage) : null;
    otherKeys = new CodeSpool(storage);
  }

  @Override
  public List<String> columns(Header header) {
    return keys.columns(header);
  }

  @Override
  public void visit(Fields row, FieldValue record) throws IOException, FieldException {
    rows++;
    if (stable != null) {
      codes.add(stablePart(stable, row));
      return;
    }
    int group = keys.group(row, record);
    int value = keys.values.numberOf(row);
    int labelSet = keys.labelSet(row);
    if (numbers == null) {
      codes.add(plan.count(group, value, 0, labelSet, 1));
    } else {
      numbers.addNumber(keys.number(row));
      otherKeys.add(group);
      otherKeys.add(value);
      otherKeys.add(labelSet);
    }
    requireRoom(0);
  }

  @Override
  public Spool parts() throws IOException {
    if (numbers != null) {
      countByBin(numbers);
    }
    IntUnaryOperator partOf = IntUnaryOperator.identity();
    if (stable == null) {
      requireRoom(plan.deckBytes());
      partOf = plan.assign(keys.values.names()).dealer(code -> 0);
    }
    Spool parts = Spool.forNotes(storage);
    codes.flush();
    CodeSpool.Reader reader = codes.reader();
    byte[] buffer = new byte[1 << 13];
    for (long left = rows; left > 0; left -= buffer.length) {
      int length = (int) Math.min(left, buffer.length);
      deal(reader, partOf, buffer, length);
      parts.append(buffer, 0, length);
    }
    codes.free();
    return parts;
  }

  private static void deal(CodeSpool.Reader codes, IntUnaryOperator partOf, byte[] to, int count) {
    for (int i = 0; i < count; i++) {
      to[i] = (byte) partOf.applyAsInt(codes.next());
    }
  }

  @Override
  public boolean isStable() {
    return stable != null;
  }

  private int stablePart(StableParts parts, Fields row) {
    ColumnValues groups = keys.groups;
    FieldValue value = groups.valueOf(row);
    int part = parts.partOf(value.bytes, value.from, value.to);
    boolean counted =
        groups.isRead()
            && groups.size() <= MOST_STABLE_GROUPS
            && groups.totalLength() <= MOST_STABLE_BYTES;
    plan.countStable(part, counted ? groups.numberOf(value) : SplitPlan.UNCOUNTED, 1);
    return part;
  }

  private void countByBin(CodeSpool all) throws IOException {
    all.flush();
    NumberBins bins = plan.findBins(rows, histogram -> tally(histogram, all.reader()));
    CodeSpool.Reader number = all.reader();
    otherKeys.flush();
    CodeSpool.Reader other = otherKeys.reader();
    for (long row = 0; row < rows; row++) {
      int group = other.next();
      int value = other.next();
      codes.add(plan.count(group, value, bins.binOf(number.nextNumber()), other.next(), 1));
      requireRoom(0);
    }
    all.free();
    otherKeys.free();
  }

  private long[] tally(NumberHistogram histogram, CodeSpool.Reader all) {
    long[] counts = histogram.newCounts();
    for (long row = 0; row < rows; row++) {
      histogram.add(counts, all.nextNumber());
    }
    return counts;
  }

  /** Values count twice, since their array is copied as it grows. */
  private void requireRoom(long more) throws IOException {
    long forClasses = plan.classBytes(keys.values.size()) + 2 * keys.values.totalLength() + more;
    long forGroups = plan.groupBytes(keys.groups.size()) + 2 * keys.groups.totalLength();
    if (forClasses + forGroups > Math.min(BUDGET, Integer.MAX_VALUE)) {
      throw tooMany(forGroups >= forClasses);
    }
  }

  private IOException tooMany(boolean blameGroups) {
    String what = columns.strataNoun();
    int many = plan.strata(keys.values.size());
    String remedy = "stratify by a column with fewer values";
    if (blameGroups) {
      what = columns.groupsByRow() ? "different rows" : "groups";
      many = keys.groups.size();
      remedy = "use a stable split, which takes any number";
    }
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    return new IOException(
        (count(many) + " or more " + what)
            + (BUDGET < Integer.MAX_VALUE
                ? " do not fit a heap of " + heap + " MB; raise it with -Xmx, or "
                : " need over 2 GB, which is the limit; ")
            + remedy);
  }
}
