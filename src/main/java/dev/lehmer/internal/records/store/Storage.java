package dev.lehmer.internal.records.store;

import dev.lehmer.internal.io.FileErrors;
import dev.lehmer.internal.io.TempFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One job's memory and temporary files. Most of the memory is a pool of equal pages, which cannot
 * fragment; the rest is the threads' working space. Thread-safe.
 */
public final class Storage implements Closeable {
  private static final long MOST_WORK_PER_THREAD = 48 << 20;

  /** A page is a slice of a large array, which collectors leave where it is. */
  @SuppressWarnings("ArrayRecordComponent") // Pages are never compared.
  record Page(byte[] slab, int base) {}

  public final int pageSize;

  /** The bytes that all threads together may use for indexes and buffers. */
  public final long workBytes;

  /** The bytes of all pages. */
  public final long poolBytes;

  public final Path directory;

  private final ArrayDeque<Page> free = new ArrayDeque<>();
  private final Set<FileChannel> files = new HashSet<>();
  private final int largestSlab;
  private long allocated;
  private boolean preparing;

  public Storage(long memory, Path directory, int threads) {
    Runtime runtime = Runtime.getRuntime();
    long unused = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    // A generational collector keeps about a third of the heap for young objects.
    long bytes = Math.min(memory, unused / 3 * 2);
    workBytes = Math.min(bytes / 8 * 3, threads * MOST_WORK_PER_THREAD);
    poolBytes = bytes - workBytes;
    // The 256 buckets of a scatter each have a page open: at most half of the pool.
    pageSize = clamp(Long.highestOneBit(poolBytes / 512), 1 << 10, 1 << 16);
    // G1 never copies an array as large as one of its regions, which grow with the heap.
    largestSlab = clamp(runtime.maxMemory() / 1024, 4 << 20, 32 << 20);
    this.directory = directory;
  }

  /** The size of a batch that is read: small enough to be in the cache when it is used. */
  public int batchSize() {
    return clamp(workBytes / 64, 1 << 10, 1 << 18);
  }

  /** The size of a batch that two threads take turns with: large, so that turns are few. */
  public int pumpSize() {
    return Integer.highestOneBit(clamp(workBytes / 24, 1 << 10, 1 << 21));
  }

  /** A page, or null if the pool is used up. */
  synchronized @Nullable Page tryTake() {
    return freeBytes() < pageSize ? null : take();
  }

  /** Pages for so many bytes, or null if the pool has too few. */
  synchronized Page @Nullable [] tryTake(long bytes) {
    long count = (bytes + pageSize - 1) / pageSize;
    if (count * pageSize > freeBytes()) {
      return null;
    }
    Page[] pages = new Page[(int) count];
    for (int i = 0; i < count; i++) {
      pages[i] = take();
    }
    return pages;
  }

  /** A page, even if that overdraws the pool: no spool can work without one. */
  synchronized Page take() {
    if (free.isEmpty()) {
      add(new byte[nextSlab()]);
    }
    return free.pop();
  }

  /**
   * Makes pages before they are needed. The first touch of fresh memory is a large part of a
   * shuffle's time, and this way any thread that is free can pay for it.
   */
  void prepare() {
    int bytes;
    synchronized (this) {
      long spare = (long) free.size() * pageSize;
      if (preparing || allocated >= poolBytes || spare > Math.min(allocated / 4, largestSlab / 2)) {
        return;
      }
      preparing = true;
      bytes = nextSlab();
    }
    byte[] slab = new byte[bytes];
    synchronized (this) {
      add(slab);
      preparing = false;
    }
  }

  synchronized void give(Page page) {
    free.push(page);
  }

  synchronized FileChannel openFile() throws IOException {
    try {
      FileChannel file = TempFiles.open(directory);
      files.add(file);
      return file;
    } catch (IOException e) {
      throw FileErrors.about(fileName(), e);
    }
  }

  void closeFile(FileChannel file) throws IOException {
    synchronized (this) {
      files.remove(file);
    }
    file.close();
  }

  /** What errors call a temporary file. */
  String fileName() {
    return "temporary file in " + directory;
  }

  @Override
  public synchronized void close() throws IOException {
    for (FileChannel file : files) {
      file.close();
    }
  }

  public static int clamp(long value, int least, int most) {
    return (int) Math.max(least, Math.min(most, value));
  }

  private int nextSlab() {
    long wanted = Math.min(Math.min(2 * allocated, poolBytes / 8), poolBytes - allocated);
    // One page short of a power of two, an array and its header fill whole regions of the heap.
    int bytes = Integer.highestOneBit(clamp(wanted, 2 * pageSize, largestSlab)) - pageSize;
    allocated += bytes;
    return bytes;
  }

  private void add(byte[] slab) {
    for (int base = 0; base < slab.length; base += pageSize) {
      free.add(new Page(slab, base));
    }
  }

  synchronized long freeBytes() {
    return poolBytes - allocated + (long) free.size() * pageSize;
  }
}
