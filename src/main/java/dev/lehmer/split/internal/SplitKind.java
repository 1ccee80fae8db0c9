package dev.lehmer.split.internal;

import static dev.lehmer.internal.words.WordSource.PERMUTATION;

/** The ways in which a split decides each row's part. */
public enum SplitKind {
  /** Runs of the shuffled order. */
  PLAIN(PERMUTATION),
  /** By the row's class, and its place among that class's rows. */
  STRATIFIED('T'),
  /** By the row's group. */
  GROUPED('G'),
  /** By the row's group, balancing the classes. */
  STRATIFIED_GROUPS('U'),
  /** By a hash of the row or its group. */
  STABLE('F');

  /** Under a key, the tag of the call that decides the parts. */
  final char tag;

  SplitKind(char tag) {
    this.tag = tag;
  }
}
