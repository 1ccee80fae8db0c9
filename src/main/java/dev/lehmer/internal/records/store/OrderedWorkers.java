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

  /**
   * Gives the sink each piece in turn. Each thread has a producer, and a buffer of that size.
   *
   * <p>The calling thread only waits. A failed read of a mapped file throws its error at some later
   * time, which must not be after this call.
   */
  public static void produce(
      int threads, int pieces, int capacity, Supplier<Producer> producers, Batch.Sink sink)
      throws IOException {
    Runner producing =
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
        };
    run(turns -> turns.sleepUntilTurn(pieces), threads, producing);
  }

  /** Runs one task here and another on more threads. When all have ended, throws any failure. */
  private static void run(Runner here, int moreThreads, Runner there) throws IOException {
    OrderedWorkers turns = new OrderedWorkers();
    Workers.run(
        1 + moreThreads,
        worker -> {
          try {
            turns.attempt(worker == 0 ? here : there);
          } catch (InternalError late) {
            // It struck while another failure was being noted.
            turns.fail(late);
          }
        });
    turns.rethrow();
  }

  private void attempt(Runner runner) {
    try {
      runner.run(this);
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
    }
  }

  /** Moves all batches. With two threads, one reads while the other delivers. */
  public static void pump(Batch.Source source, Batch.Sink sink, int batchSize, int threads)
      throws IOException {
    Object reading = new Object();
    Runner pumping =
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
        };
    run(pumping, threads > 1 ? 1 : 0, pumping);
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
