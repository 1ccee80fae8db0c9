package dev.lehmer.internal.records.input;

/** Where the blank rows of an input stood, but for those at its end. Not thread-safe. */
final class BlankRowPositions {
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private long count;
  private long hash;

  // The latest run of blank rows, which counts only if a row follows it.
  private long runPlace;
  private long runLength;

  /** Notes a blank row that has so many rows of data before it. */
  void add(long rowsBefore) {
    end(rowsBefore);
    runPlace = rowsBefore;
    runLength++;
  }

  /** Notes that the input has at least so many rows of data. */
  void end(long rows) {
    if (runLength > 0 && rows > runPlace) {
      count += runLength;
      hash = (Long.rotateLeft(hash, 29) + runPlace) * MIXER + runLength;
      runLength = 0;
    }
  }

  /** Whether the inputs pair up both with their blank rows and without, but in different ways. */
  boolean conflictsWith(BlankRowPositions other) {
    return count == other.count && hash != other.hash;
  }
}
