package dev.lehmer.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Closes many resources at once. */
public final class Closeables {
  private Closeables() {}

  /** Closes all, whatever any of them throws, and then throws the first failure. */
  public static void closeAll(List<? extends Closeable> resources) throws IOException {
    IOException failure = null;
    for (Closeable resource : resources) {
      try {
        resource.close();
      } catch (IOException e) {
        failure = failure == null ? e : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
