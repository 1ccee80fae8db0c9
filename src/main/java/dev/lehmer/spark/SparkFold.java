package dev.lehmer.spark;

/**
 * One round of a cross-validation, as {@link dev.lehmer.split.Fold} is for lists.
 *
 * @param train the rows of all the other parts
 * @param test the rows of one part
 * @param <D> a {@code Dataset} or a {@code JavaRDD}
 */
public record SparkFold<D>(D train, D test) {}
