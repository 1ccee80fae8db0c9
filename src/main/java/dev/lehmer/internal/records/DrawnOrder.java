package dev.lehmer.internal.records;

import dev.lehmer.internal.words.ChildKey;

/** The order of a whole shuffle, for giving it to something other than the records. */
sealed interface DrawnOrder {
  /** Record {@code sources[k]} is the k-th. */
  @SuppressWarnings("ArrayRecordComponent") // Orders are never compared.
  record Listed(int[] sources) implements DrawnOrder {}

  /** The records are scattered under this key. */
  record Scattered(ChildKey key) implements DrawnOrder {}
}
