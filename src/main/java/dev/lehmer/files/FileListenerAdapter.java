package dev.lehmer.files;

import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;

/** Passes progress and the messages of warnings to a {@link FileListener}. */
record FileListenerAdapter(FileListener listener) implements Listener {
  @Override
  public void warn(Warning warning) {
    listener.warn(warning.message());
  }

  @Override
  public void progress(Step step, long done, long total) {
    listener.progress(FileListener.Step.valueOf(step.name()), done, total);
  }
}
