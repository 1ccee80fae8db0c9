package dev.lehmer.internal.records.store;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.RecordScanner;
import dev.lehmer.internal.formats.RecordScanner.Lookahead;
import dev.lehmer.internal.io.FileErrors;
import dev.lehmer.internal.io.Transfers;
import dev.lehmer.internal.records.store.Storage.Page;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are appended and then read at any position. The first of them are in a file and the
 * rest in pages, which move to the file when the pool runs out. Not thread-safe.
 */
public final class Spool {
  /** Records up to this length are copied as if they had it: the copy's branches then predict. */
  static final int SHORT = 96;

  /** So many bytes are likely to be in the processor's cache. */
  private static final int CACHED_BYTES = 1 << 22;

  private static final String SHRUNK = "became shorter while it was being read";
  private static final Lookahead NOTHING = (to, from, length) -> 0;

  /** The number of whole records; whoever appends them counts. */
  public long records;

  private final Storage storage;
  private final int shift;
  private long mostInMemory = Long.MAX_VALUE;

  private @Nullable FileChannel file;
  private @Nullable String borrowedName;
  private @Nullable MappedBytes mapped;
  private long fileStart;
  private long inFile;

  private Page[] pages = new Page[0];
  private int pageCount;
  private int released;

  // The unused part of the last page is slab[at, limit).
  private byte[] slab = new byte[0];
  private int at;
  private int limit;

  public Spool(Storage storage) {
    this.storage = storage;
    shift = Integer.numberOfTrailingZeros(storage.pageSize);
  }

  /** A spool for a few bytes about each record, which leaves nearly all of the pool to records. */
  public static Spool forNotes(Storage storage) {
    Spool spool = new Spool(storage);
    spool.limitMemory(storage.poolBytes / 32);
    return spool;
  }

  /** Makes an empty spool a view of part of the user's file, which it never writes or closes. */
  public void borrow(FileChannel channel, String name, long start, long length) {
    file = channel;
    borrowedName = name;
    fileStart = start;
    inFile = length;
  }

  /** Spills beyond so many bytes, even if the pool has more. */
  public void limitMemory(long bytes) {
    mostInMemory = bytes;
  }

  public long size() {
    return inFile + ((long) pageCount << shift) - (limit - at);
  }

  boolean isSpilled() {
    return inFile > 0;
  }

  public void append(byte[] bytes, int from, int length) throws IOException {
    if (length <= SHORT && limit - at >= SHORT && bytes.length - from >= SHORT) {
      System.arraycopy(bytes, from, slab, at, SHORT);
      at += length;
    } else {
      appendAcrossPages(bytes, from, length);
    }
  }

  /** Appends the batch, and counts its records. */
  public void append(Batch batch) throws IOException {
    append(batch.data, 0, batch.length);
    records += batch.count;
  }

  public void read(long position, byte[] to, int from, int length) throws IOException {
    for (int done = 0, count; done < length; done += count) {
      long offset = position + done - inFile;
      if (offset < 0) {
        count = readFile(position + done, to, from + done, (int) Math.min(length - done, -offset));
      } else {
        Page page = pages[(int) (offset >>> shift)];
        int inPage = (int) offset & (storage.pageSize - 1);
        count = Math.min(length - done, storage.pageSize - inPage);
        System.arraycopy(page.slab(), page.base() + inPage, to, from + done, count);
      }
    }
  }

  /** As {@link #read}, but may also overwrite the bytes that follow in {@code to}. */
  void readPadded(long position, byte[] to, int from, int length) throws IOException {
    long offset = position - inFile;
    int inPage = (int) offset & (storage.pageSize - 1);
    if (length <= SHORT
        && offset >= 0
        && storage.pageSize - inPage >= SHORT
        && to.length - from >= SHORT) {
      Page page = pages[(int) (offset >>> shift)];
      System.arraycopy(page.slab(), page.base() + inPage, to, from, SHORT);
    } else {
      read(position, to, from, length);
    }
  }

  /** Reads the records from the start, and keeps them. */
  public Batch.Source reader(RecordScanner scanner) {
    return new Reader(scanner, NOTHING);
  }

  /** Reads the records from the start, and frees them on the way. */
  public Batch.Source drain(RecordScanner scanner) {
    return drain(scanner, NOTHING);
  }

  /** The same for the start of a stream, which goes on with the bytes {@code beyond}. */
  public Batch.Source drain(RecordScanner scanner, Lookahead beyond) {
    Reader reader = new Reader(scanner, beyond);
    return batch -> {
      boolean more = reader.next(batch);
      release((int) (Math.max(0, reader.position - inFile) >>> shift));
      if (!more) {
        free();
      }
      return more;
    };
  }

  /** Moves all bytes to the file, and gives the pages back. */
  void spill() throws IOException {
    writePages();
    release(pageCount);
    setPages(pages, 0, 0);
  }

  /** Whether reading at random makes no system calls. */
  boolean isLoaded() {
    return !isSpilled() || mapped != null;
  }

  /** Brings all bytes into memory if they fit, and returns whether they are there. */
  public boolean load() throws IOException {
    long size = size();
    if (isLoaded()) {
      return true;
    }
    Page[] loaded = storage.tryTake(size);
    if (loaded != null) {
      int length = 0;
      for (int i = 0; i < loaded.length; i++) {
        long position = (long) i << shift;
        length = (int) Math.min(storage.pageSize, size - position);
        read(position, loaded[i].slab(), loaded[i].base(), length);
      }
      free();
      setPages(loaded, loaded.length, length);
    }
    return loaded != null;
  }

  /**
   * Reads the first and last byte of each span and returns their sum, so that the spans' cache
   * misses overlap and copying them meets none.
   */
  int touch(long[] spans, int count) {
    int sum = mapped == null ? 0 : mapped.touch(spans, count);
    boolean manyPages = size() - inFile > CACHED_BYTES;
    for (int k = 0; manyPages && k < 2 * count; k++) {
      long offset = spans[k] - (k & 1) - inFile;
      if (offset >= 0) {
        Page page = pages[(int) (offset >>> shift)];
        sum += page.slab()[page.base() + ((int) offset & (storage.pageSize - 1))];
      }
    }
    return sum;
  }

  /** Gives up all bytes. */
  public void free() throws IOException {
    release(pageCount);
    setPages(pages, 0, 0);
    inFile = 0;
    mapped = null;
    if (file != null && borrowedName == null) {
      storage.closeFile(file);
    }
    file = null;
  }

  /**
   * Reads a borrowed file through a map from now on, if that suits it, and returns whether so. What
   * is read may be used only after {@link #requireWhole}.
   */
  boolean map() {
    try {
      if (borrowedName != null && inFile <= storage.freeBytes() && MappedBytes.suits(size())) {
        mapped = new MappedBytes(Objects.requireNonNull(file), fileStart, inFile);
      }
    } catch (IOException | UnsupportedOperationException e) {
      // Some file systems cannot map. If the file has shrunk, reading it will say so.
    }
    return mapped != null;
  }

  /** A read past the end of a mapped file gives junk at once, and an error only later. */
  void requireWhole() throws IOException {
    if (mapped != null && Objects.requireNonNull(file).size() < fileStart + inFile) {
      throw new IOException(borrowedName + ": " + SHRUNK);
    }
  }

  /** What it means that reading the map threw this. */
  IOException failureOfMap(InternalError error) throws IOException {
    if (mapped == null) {
      throw error;
    }
    requireWhole();
    return new IOException(borrowedName + ": changed while it was being read, or its disk failed");
  }

  private void appendAcrossPages(byte[] bytes, int from, int length) throws IOException {
    for (int done = 0, count; done < length; done += count) {
      if (at == limit) {
        addPage();
      }
      count = Math.min(length - done, limit - at);
      System.arraycopy(bytes, from + done, slab, at, count);
      at += count;
    }
  }

  private void addPage() throws IOException {
    Page page = (long) pageCount << shift < mostInMemory ? storage.tryTake() : null;
    if (page == null) {
      spill();
      page = storage.take();
    }
    Page[] all = pageCount < pages.length ? pages : Arrays.copyOf(pages, 2 * pageCount + 1);
    all[pageCount] = page;
    setPages(all, pageCount + 1, 0);
  }

  private void setPages(Page[] all, int count, int usedOfLast) {
    pages = all;
    pageCount = count;
    released = 0;
    at = 0;
    limit = 0;
    if (count > 0) {
      Page last = all[count - 1];
      slab = last.slab();
      at = last.base() + usedOfLast;
      limit = last.base() + storage.pageSize;
    }
  }

  private void release(int end) {
    for (; released < Math.min(end, pageCount); released++) {
      storage.give(pages[released]);
    }
  }

  private void writePages() throws IOException {
    if (file == null && pageCount > 0) {
      adopt(storage.openFile());
    } else if (borrowedName != null && pageCount > 0) {
      copyBorrowed();
    }
    try {
      for (int i = 0; i < pageCount; i++) {
        int length = storage.pageSize - (i == pageCount - 1 ? limit - at : 0);
        Transfers.write(Objects.requireNonNull(file), pages[i].slab(), pages[i].base(), length);
        inFile += length;
      }
    } catch (IOException e) {
      throw FileErrors.about(storage.fileName(), e);
    }
  }

  /** Pages cannot follow bytes in the user's file, so those bytes go to a file of our own. */
  private void copyBorrowed() throws IOException {
    FileChannel own = storage.openFile();
    byte[] bytes = new byte[storage.batchSize()];
    for (long done = 0; done < inFile; ) {
      int count = readFile(done, bytes, 0, (int) Math.min(bytes.length, inFile - done));
      try {
        Transfers.write(own, bytes, 0, count);
      } catch (IOException e) {
        throw FileErrors.about(storage.fileName(), e);
      }
      done += count;
    }
    adopt(own);
  }

  private void adopt(FileChannel own) {
    file = own;
    borrowedName = null;
    fileStart = 0;
  }

  private int readFile(long position, byte[] to, int from, int length) throws IOException {
    if (mapped != null) {
      return mapped.read(position, to, from, length);
    }
    try {
      int count =
          Transfers.read(Objects.requireNonNull(file), fileStart + position, to, from, length);
      if (count < 0) {
        throw new IOException(SHRUNK);
      }
      return count;
    } catch (IOException e) {
      throw FileErrors.about(borrowedName == null ? storage.fileName() : borrowedName, e);
    }
  }

  private final class Reader implements Batch.Source, Lookahead {
    private final RecordScanner scanner;
    private final Lookahead beyond;
    private final long end = size();
    private long position;
    private long found;

    Reader(RecordScanner scanner, Lookahead beyond) {
      this.beyond = beyond;
      this.scanner = scanner;
    }

    @Override
    public boolean next(Batch batch) throws IOException {
      if (position == end) {
        return false;
      }
      batch.length = (int) Math.min(batch.data.length, end - position);
      read(position, batch.data, 0, batch.length);
      position += batch.length;
      scanner.scan(batch, this);
      found += batch.count;
      if (found > records || (position == end && found < records)) {
        String name = borrowedName == null ? storage.fileName() : borrowedName;
        throw new IOException(name + ": changed while it was being read");
      }
      return true;
    }

    @Override
    public int peek(byte[] to, int from, int length) throws IOException {
      int count = (int) Math.min(length, end - position);
      read(position, to, from, count);
      return count + beyond.peek(to, from + count, length - count);
    }
  }
}
