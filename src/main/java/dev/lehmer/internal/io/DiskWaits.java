package dev.lehmer.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** To flush or delete a file takes the disk milliseconds, but it can do so for many at once. */
final class DiskWaits {
  private static final int FEW = 8;
  private static final int THREADS = 32;

  interface Action<T> {
    void accept(T file) throws IOException;
  }

  private DiskWaits() {}

  /** Acts on the files, in any order. When it returns or throws, no action is under way. */
  static <T> void overlap(List<T> files, Action<T> action) throws IOException {
    if (files.size() <= FEW) {
      for (T file : files) {
        action.accept(file);
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      CompletableFuture.allOf(
              files.stream()
                  .map(file -> CompletableFuture.runAsync(() -> unchecked(action, file), pool))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw Objects.requireNonNull(failure.getCause());
      }
      throw e;
    } finally {
      pool.shutdown();
    }
  }

  private static <T> void unchecked(Action<T> action, T file) {
    try {
      action.accept(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
