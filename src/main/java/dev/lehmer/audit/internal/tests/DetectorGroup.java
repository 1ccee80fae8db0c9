package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.outcomes.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Detectors that watch the same samples. */
class DetectorGroup<T> implements Detector<T> {
  private final List<Detector<?>> detectors = new ArrayList<>();
  private final List<Consumer<T>> feeds = new ArrayList<>();
  private final String context;

  /** The context opens each finding. */
  DetectorGroup(String context) {
    this.context = context;
  }

  final void watch(Detector<T> detector) {
    detectors.add(detector);
    feeds.add(detector::add);
  }

  final <V> void watch(Detector<V> detector, Function<T, V> view) {
    detectors.add(detector);
    feeds.add(sample -> detector.add(view.apply(sample)));
  }

  @Override
  public void add(T sample) {
    for (Consumer<T> feed : feeds) {
      feed.accept(sample);
    }
  }

  @Override
  public Stream<Outcome> outcomes() {
    return detectors.stream().flatMap(Detector::outcomes).map(each -> each.withContext(context));
  }
}
