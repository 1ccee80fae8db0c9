package dev.lehmer.spark;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Output that is made a bounded batch at a time, so that a task never holds all of it. */
final class BatchIterator<T> implements Iterator<T> {
  private final BooleanSupplier hasInput;
  private final Supplier<List<T>> nextBatch;
  private Iterator<T> batch = Collections.emptyIterator();

  /** Calls {@code nextBatch}, which reads some of the input, for as long as there is any. */
  BatchIterator(BooleanSupplier hasInput, Supplier<List<T>> nextBatch) {
    this.hasInput = hasInput;
    this.nextBatch = nextBatch;
  }

  @Override
  public boolean hasNext() {
    while (!batch.hasNext() && hasInput.getAsBoolean()) {
      batch = nextBatch.get().iterator();
    }
    return batch.hasNext();
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return batch.next();
  }
}
