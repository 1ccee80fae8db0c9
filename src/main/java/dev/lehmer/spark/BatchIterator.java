package dev.lehmer.spark;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;

/** Output that is made a bounded batch at a time, so that a task never holds all of it. */
final class BatchIterator<T> implements Iterator<T> {
  private final Iterator<?> input;
  private final Supplier<List<T>> nextBatch;
  private Iterator<T> batch = Collections.emptyIterator();

  /** Calls {@code nextBatch}, which reads some of the input, for as long as there is any. */
  BatchIterator(Iterator<?> input, Supplier<List<T>> nextBatch) {
    this.input = input;
    this.nextBatch = nextBatch;
  }

  @Override
  public boolean hasNext() {
    while (!batch.hasNext() && input.hasNext()) {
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
