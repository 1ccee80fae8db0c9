package dev.lehmer.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Says in plain words why a command failed. */
final class FailureMessages {
  private FailureMessages() {}

  static String describe(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked) {
      return describe(Objects.requireNonNull(unchecked.getCause()));
    }
    if (failure instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory: the heap is limited to " + heap + " MB (raise it with -Xmx)";
    }
    if (failure instanceof FileSystemException e && e.getReason() == null) {
      return e.getFile() + ": " + reason(e);
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  /** Whether the reader of the output went away, as {@code head} does. */
  static boolean isClosedPipe(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException && isClosedPipe(String.valueOf(cause.getMessage()))) {
        return true;
      }
    }
    return false;
  }

  // The JDK gives only the system's message, in the user's language; so break a pipe and compare.
  private static boolean isClosedPipe(String message) {
    if (message.startsWith("The pipe is being closed")
        || message.startsWith("The pipe has been ended")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException e) {
      return message.equals(e.getMessage());
    }
  }

  private static String reason(FileSystemException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException) {
      return "already exists";
    } else if (e instanceof NotDirectoryException) {
      return "not a directory";
    }
    return e.getClass().getSimpleName();
  }
}
