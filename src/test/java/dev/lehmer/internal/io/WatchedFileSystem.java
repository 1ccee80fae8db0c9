package dev.lehmer.internal.io;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** The real file system, with a hook before each operation, which may make that one fail. */
final class WatchedFileSystem extends FileSystem {
  interface Hook {
    void before(String operation, Path file) throws IOException;
  }

  /** The real paths of the channels that are open. */
  final List<Path> open = new CopyOnWriteArrayList<>();

  Hook hook = (operation, file) -> {};

  private final FileSystem real = FileSystems.getDefault();
  private final FileSystemProvider provider = new Provider();

  Path watch(Path path) {
    return proxy(Path.class, new PathCalls(path));
  }

  private Path before(String operation, Path watched) throws IOException {
    hook.before(operation, (Path) unwrap(watched));
    return (Path) unwrap(watched);
  }

  private static Object unwrap(Object value) {
    return value instanceof Path && Proxy.isProxyClass(value.getClass())
        ? ((PathCalls) Proxy.getInvocationHandler(value)).path
        : value;
  }

  private static <T> T proxy(Class<T> type, InvocationHandler calls) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, calls));
  }

  private static Object call(Object target, Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(
          target,
          arguments == null ? null : Arrays.stream(arguments).map(a -> unwrap(a)).toArray());
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private final class PathCalls implements InvocationHandler {
    final Path path;

    PathCalls(Path path) {
      this.path = path;
    }

    @Override
    public Object invoke(Object self, Method method, Object[] arguments) throws Throwable {
      if (method.getName().equals("getFileSystem")) {
        return WatchedFileSystem.this;
      } else if (method.getName().equals("toRealPath")) {
        hook.before("resolve", path);
      }
      Object result = call(path, method, arguments);
      return result instanceof Path other ? watch(other) : result;
    }
  }

  @Override
  public FileSystemProvider provider() {
    return provider;
  }

  @Override
  public void close() {}

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public boolean isReadOnly() {
    return false;
  }

  @Override
  public String getSeparator() {
    return real.getSeparator();
  }

  @Override
  public Iterable<Path> getRootDirectories() {
    throw unused();
  }

  @Override
  public Iterable<FileStore> getFileStores() {
    throw unused();
  }

  @Override
  public Set<String> supportedFileAttributeViews() {
    return real.supportedFileAttributeViews();
  }

  @Override
  public Path getPath(String first, String... more) {
    return watch(real.getPath(first, more));
  }

  @Override
  public PathMatcher getPathMatcher(String pattern) {
    throw unused();
  }

  @Override
  public UserPrincipalLookupService getUserPrincipalLookupService() {
    throw unused();
  }

  @Override
  public WatchService newWatchService() {
    throw unused();
  }

  private static AssertionError unused() {
    return new AssertionError("this operation is not watched");
  }

  private final class Provider extends FileSystemProvider {
    private final FileSystemProvider files = real.provider();

    @Override
    public String getScheme() {
      return "watched";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
      throw unused();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
      throw unused();
    }

    @Override
    public Path getPath(URI uri) {
      throw unused();
    }

    @Override
    public void copy(Path from, Path to, CopyOption... options) {
      throw unused();
    }

    @Override
    public boolean isHidden(Path path) {
      throw unused();
    }

    @Override
    public FileStore getFileStore(Path path) {
      throw unused();
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) {
      throw unused();
    }

    @Override
    public FileChannel newFileChannel(
        Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
        throws IOException {
      Path file = before("open", path);
      return new Channel(file, files.newFileChannel(file, options, attributes));
    }

    @Override
    public SeekableByteChannel newByteChannel(
        Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
        throws IOException {
      return newFileChannel(path, options, attributes);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(
        Path path, DirectoryStream.Filter<? super Path> filter) throws IOException {
      List<Path> entries = new ArrayList<>();
      try (DirectoryStream<Path> found = files.newDirectoryStream(before("list", path), filter)) {
        found.forEach(entry -> entries.add(watch(entry)));
      }
      return new DirectoryStream<>() {
        @Override
        public Iterator<Path> iterator() {
          return entries.iterator();
        }

        @Override
        public void close() {}
      };
    }

    @Override
    public void createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
      files.createDirectory(before("mkdir", path), attributes);
    }

    @Override
    public void delete(Path path) throws IOException {
      files.delete(before("delete", path));
    }

    @Override
    public void move(Path from, Path to, CopyOption... options) throws IOException {
      files.move(before("rename", from), (Path) unwrap(to), options);
    }

    @Override
    public boolean isSameFile(Path one, Path other) throws IOException {
      return files.isSameFile(before("compare", one), (Path) unwrap(other));
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
      files.checkAccess(before("access", path), modes);
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(
        Path path, Class<V> type, LinkOption... options) {
      V view = files.getFileAttributeView((Path) unwrap(path), type, options);
      return proxy(
          type,
          (self, method, arguments) -> {
            before(method.getName(), path);
            return call(view, method, arguments);
          });
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(
        Path path, Class<A> type, LinkOption... options) throws IOException {
      return files.readAttributes(before("stat", path), type, options);
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options)
        throws IOException {
      return files.readAttributes(before("stat", path), names, options);
    }
  }

  private final class Channel extends FileChannel {
    private final Path file;
    private final FileChannel channel;

    Channel(Path file, FileChannel channel) {
      this.file = file;
      this.channel = channel;
      open.add(file);
    }

    private FileChannel before(String operation) throws IOException {
      hook.before(operation, file);
      return channel;
    }

    /** As in the system, a close that fails has still closed the file. */
    @Override
    protected void implCloseChannel() throws IOException {
      channel.close();
      open.remove(file);
      before("close");
    }

    @Override
    public int read(ByteBuffer to) throws IOException {
      return before("read").read(to);
    }

    @Override
    public int read(ByteBuffer to, long position) throws IOException {
      return before("read at").read(to, position);
    }

    @Override
    public long read(ByteBuffer[] to, int from, int count) {
      throw unused();
    }

    @Override
    public int write(ByteBuffer from) throws IOException {
      return before("write").write(from);
    }

    @Override
    public int write(ByteBuffer from, long position) throws IOException {
      return before("write").write(from, position);
    }

    @Override
    public long write(ByteBuffer[] from, int first, int count) {
      throw unused();
    }

    @Override
    public long position() throws IOException {
      return before("seek").position();
    }

    @Override
    public FileChannel position(long position) throws IOException {
      before("seek").position(position);
      return this;
    }

    @Override
    public long size() throws IOException {
      return before("size").size();
    }

    @Override
    public FileChannel truncate(long size) throws IOException {
      before("truncate").truncate(size);
      return this;
    }

    /** Nothing here loses power, so the disk is not waited for. */
    @Override
    public void force(boolean metadata) throws IOException {
      before("sync");
    }

    @Override
    public long transferTo(long position, long count, WritableByteChannel to) {
      throw unused();
    }

    @Override
    public long transferFrom(ReadableByteChannel from, long position, long count) {
      throw unused();
    }

    @Override
    public MappedByteBuffer map(MapMode mode, long position, long size) throws IOException {
      return before("map").map(mode, position, size);
    }

    @Override
    public FileLock lock(long position, long size, boolean shared) throws IOException {
      return before("lock").lock(position, size, shared);
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) throws IOException {
      return before("lock").tryLock(position, size, shared);
    }
  }
}
