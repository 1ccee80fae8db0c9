package dev.lehmer.internal.records.store;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.shuffle.Workers;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Threads that prepare numbered pieces of work side by side, and deliver them in order. */
public final class OrderedWorkers {
  /** Waking a sleeping thread can take as long as a turn, so a short wait is spent awake. */
  private static final long AWAKE_NANOS = 2_000_000;

  private final AtomicInteger delivered = new AtomicInteger();
  private int taken;
  private @Nullable Throwable failure;

  /** Makes pieces of the output, on one thread. */
  public interface Producer {
    void produce(int piece, BatchBuilder out) throws IOException;
  }

  /** What each thread does. */
  private interface Runner {
    void run(OrderedWorkers turns) throws IOException;
  }

  private OrderedWorkers() {}

  /** Gives the sink each piece in turn. Each thread has a producer, and a buffer of that size. */
  public static void produce(
      int threads, int pieces, int capacity, Supplier<Producer> producers, Batch.Sink sink)
      throws IOException {
    run(
        threads,
        turns -> {
          Producer producer = producers.get();
          int[] piece = new int[1];
          Batch.Sink inTurn =
              batch -> {
                turns.awaitTurn(piece[0]);
                sink.accept(batch);
              };
          BatchBuilder out = new BatchBuilder(capacity, inTurn);
          while ((piece[0] = turns.take()) < pieces) {
            producer.produce(piece[0], out);
            out.flush();
            turns.awaitTurn(piece[0]);
            turns.pass();
          }
        });
  }

  /** Returns when all threads have, and throws the first failure. */
  private static void run(int threads, Runner runner) throws IOException {
    OrderedWorkers turns = new OrderedWorkers();
    Workers.run(
        threads,
        worker -> {
          try {
            runner.run(turns);
          } catch (IOException | RuntimeException | Error e) {
            turns.fail(e);
          }
        });
    turns.rethrow();
  }

  /** Moves all batches. With two threads, one reads while the other delivers. */
  public static void pump(Batch.Source source, Batch.Sink sink, int batchSize, int threads)
      throws IOException {
    Object reading = new Object();
    run(
        Math.min(threads, 2),
        turns -> {
          Batch batch = new Batch(batchSize);
          while (true) {
            int piece;
            synchronized (reading) {
              // A source that failed may not be read again, so its failure is noted under the lock.
              try {
                turns.rethrow();
                if (!source.next(batch)) {
                  return;
                }
              } catch (IOException e) {
                turns.fail(e);
                return;
              }
              piece = turns.take();
            }
            turns.awaitTurn(piece);
            sink.accept(batch);
            turns.pass();
            sink.prepare();
          }
        });
  }

  /** The number of the next piece. Numbers may wrap, since they are only compared for equality. */
  private synchronized int take() {
    return taken++;
  }

  /** Waits until all earlier pieces are delivered. */
  @SuppressWarnings("ThreadPriorityCheck") // The yield only lends the processor to the JIT.
  private void awaitTurn(int piece) throws IOException {
    long start = System.nanoTime();
    while (delivered.get() != piece && System.nanoTime() - start < AWAKE_NANOS) {
      Thread.yield();
    }
    sleepUntilTurn(piece);
  }

  private synchronized void sleepUntilTurn(int piece) throws IOException {
    try {
      while (delivered.get() != piece && failure == null) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    rethrow();
  }

  /** Ends the turn. */
  private synchronized void pass() {
    delivered.incrementAndGet();
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  private synchronized void rethrow() throws IOException {
    if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    }
  }
}
