package dev.lehmer.cli.files;

import dev.lehmer.cli.shared.Flag;
import dev.lehmer.cli.shared.OptionSet;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.files.FileShuffle;
import dev.lehmer.internal.check.Limits;
import java.util.List;

/** The flags that say which records {@code shuffle} draws, and in what kind of order. */
final class ShuffleDraw extends OptionSet {
  final Value<String> counts =
      text(
              "-n --head-count",
              "COUNT",
              "Write at most COUNT records, or a share such as 20%: a sample.")
          .repeatable();

  final Flag repeat =
      flag("-r --repeat", "Draw with replacement, for ever or -n times.").repeatable();

  final Value<String> weights =
      text(
          "--weights",
          "COL",
          "Draw rows in proportion to the number in a column: a header name, a number from 1 or a"
              + " JSON field.");

  final Flag keepOrder =
      flag("--keep-order", "Write the same sample or parts, but in the input's order.");

  final Value<Integer> maxRun =
      integer(
          "--max-run",
          "K",
          "Put at most K equal records in a row; all such orders are equally likely.");

  final Value<String> column =
      text(
          "--by",
          "COL",
          "For --max-run, compare one column: a header name, a number from 1 or a JSON field.");

  final Flag undo = flag("--undo", "Restore the order before a shuffle with the same seed or key.");

  void requireFittingFlags(ShuffleOutputs outputs) {
    boolean partial = repeat.isSet() || counts.isGiven() || keepOrder.isSet();
    if (weights.isGiven() && (undo.isSet() || maxRun.isGiven())) {
      throw new UsageException("--weights does not go with --undo or --max-run");
    } else if (undo.isSet() && (partial || outputs.hasParts())) {
      throw new UsageException(
          "--undo restores a whole shuffle: leave out -n, -r, --split, --shards and --keep-order");
    } else if (maxRun.isGiven() && (partial || undo.isSet())) {
      throw new UsageException(
          "--max-run orders all records: leave out -n, -r, --keep-order and --undo");
    } else if (!maxRun.isGiven() && column.isGiven()) {
      throw new UsageException("--by needs --max-run");
    } else if (isShare() && counts.all().size() > 1) {
      throw new UsageException("-n with a share can be given only once");
    } else if (isEndless() && (outputs.hasParts() || keepOrder.isSet())) {
      throw new UsageException("--split, --shards or --keep-order with -r needs -n");
    }
  }

  /** The column that the draw goes by, if any. */
  List<String> columns() {
    return weights.isGiven() ? weights.all() : column.all();
  }

  /** Whether no record is wanted, however many there are. */
  boolean isNothing() {
    return !isShare() && limit() == 0;
  }

  FileShuffle applyTo(FileShuffle records) {
    if (maxRun.isGiven()) {
      Limits.requireAtLeast("--max-run", maxRun.get(), 1);
      return column.isGiven()
          ? records.withMaxRun(maxRun.get(), column.get())
          : records.withMaxRun(maxRun.get());
    }
    FileShuffle shuffle = keepOrder.isSet() ? records.withInputOrder() : records;
    shuffle = weights.isGiven() ? shuffle.withWeights(weights.get()) : shuffle;
    if (isShare()) {
      double percent = ShuffleValues.percent(counts.get());
      return repeat.isSet()
          ? shuffle.withRepeatsPercent(percent)
          : shuffle.withSamplePercent(percent);
    }
    // However large its count, a sample is not a whole shuffle: it has no rows of weight 0.
    long most = weights.isGiven() && counts.isGiven() ? Long.MAX_VALUE - 1 : Long.MAX_VALUE;
    return repeat.isSet()
        ? shuffle.withRepeats(limit())
        : shuffle.withSample(Math.min(limit(), most));
  }

  private boolean isShare() {
    return counts.all().stream().anyMatch(count -> count.endsWith("%"));
  }

  private boolean isEndless() {
    return repeat.isSet() && !isShare() && limit() == Long.MAX_VALUE;
  }

  private long limit() {
    return counts.all().stream().mapToLong(ShuffleValues::count).min().orElse(Long.MAX_VALUE);
  }
}
