package dev.lehmer.files;

import dev.lehmer.notice.Warning;
import java.util.List;
import java.util.Optional;

/**
 * One input of a {@link FileSplit}, how it is read, and where its parts go.
 *
 * @param records says what a record is, as in {@code FileShuffle.csv().withHeader()}. That of the
 *     first input also gives the memory, the directory to spill to and the listener. Settings that
 *     choose or order records, such as {@code withSample}, have no effect but a warning.
 * @param outputs one for each part; for folds, the training and then the test set of each
 */
public record SplitInput(RecordSource source, FileShuffle records, List<RecordTarget> outputs) {
  /** Copies the list. */
  public SplitInput {
    outputs = List.copyOf(outputs);
  }

  Optional<Warning> warning() {
    String message =
        "a split ignores withSample, withRepeats, withWeights, withMaxRun and withInputOrder on its"
            + " inputs; see Split.counts and Split.keepingOrder";
    return records.isWholeShuffle()
        ? Optional.empty()
        : Optional.of(new Warning(Warning.Kind.IGNORED_SETTING, message));
  }
}
