package dev.lehmer.audit;

import dev.lehmer.audit.internal.causes.Diagnosis;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.models.SampleHistory;
import dev.lehmer.audit.internal.models.WeightedModel;
import dev.lehmer.audit.internal.reports.Findings;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.audit.internal.samples.SampleSource;
import dev.lehmer.audit.internal.samples.TextReading;
import dev.lehmer.audit.internal.samples.Weights;
import dev.lehmer.audit.internal.tests.Battery;
import dev.lehmer.audit.internal.tests.TwoSampleBattery;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.text.Phrases;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Tests whether a shuffle, a sampler or a die is fair, or whether two shuffles are alike.
 *
 * <pre>{@code
 * Report report = Audit.ofPermutations().run(Samples.ofListShuffle(52, Collections::shuffle));
 * }</pre>
 *
 * <p>Samples are streamed, each of n entries in O(n log n) time. Memory is O(n) plus at most about
 * 30 MB, however many there are. Immutable and thread-safe; the shuffle is called on the caller's
 * thread.
 */
public final class Audit {
  /** The chance of failing a uniform shuffle, unless {@link #withLevel} sets another. */
  public static final double DEFAULT_LEVEL = 0.001;

  private static final double LOWEST_LEVEL = 1e-9;
  private static final double HIGHEST_LEVEL = 0.5;

  private final Hypothesis hypothesis;
  private final double level;
  private final Listener listener;

  private Audit(Hypothesis hypothesis) {
    this(hypothesis, DEFAULT_LEVEL, Listener.NONE);
  }

  private Audit(Hypothesis hypothesis, double level, Listener listener) {
    this.listener = listener;
    this.hypothesis = hypothesis;
    this.level = level;
  }

  /** An audit that expects independent samples, with all n! permutations equally likely. */
  public static Audit ofPermutations() {
    return new Audit(Hypothesis.of(AuditKind.PERMUTATIONS));
  }

  /** An audit that expects independent samples, with all (n-1)! single n-cycles equally likely. */
  public static Audit ofCycles() {
    return new Audit(Hypothesis.of(AuditKind.CYCLES));
  }

  /** An audit that expects all permutations that move every item to be equally likely. */
  public static Audit ofDerangements() {
    return new Audit(Hypothesis.of(AuditKind.DERANGEMENTS));
  }

  /**
   * An audit that expects all orders of items with repeats to be equally likely, such as those of a
   * shoe of decks or of the block AABB.
   */
  public static Audit ofMultiset() {
    return new Audit(Hypothesis.of(AuditKind.MULTISET));
  }

  /**
   * An audit that expects all ordered selections of {@code k} from {@code n} items to be equally
   * likely. A sample costs O(k log k), however many items there are.
   *
   * @param k from 1 to n
   */
  public static Audit ofArrangements(int n, int k) {
    return ofSelections(AuditKind.ARRANGEMENTS, n, k, n);
  }

  /**
   * As {@link #ofArrangements}, but the order within a sample is ignored.
   *
   * @param k from 1 to n - 1
   */
  public static Audit ofCombinations(int n, int k) {
    return ofSelections(AuditKind.COMBINATIONS, n, k, n - 1);
  }

  /**
   * An audit that expects independent draws from {@code n} items, such as rolls of a die, all
   * equally likely. A sample is one draw. It tests how often each item comes up, and whether a draw
   * depends on the one before.
   */
  public static Audit ofChoices(int n) {
    return ofSelections(AuditKind.CHOICES, n, 1, 1);
  }

  private static Audit ofSelections(AuditKind kind, int n, int k, int most) {
    ItemNames.requireCount(n);
    Limits.requireAtLeast("the number drawn", k, 1);
    Limits.requireAtMost("the number drawn from " + n + " items", k, most);
    return new Audit(new Hypothesis(kind, n, k));
  }

  /**
   * This audit at another level.
   *
   * @param level the chance of a false alarm from all tests together, from 1e-9 to 0.5
   */
  public Audit withLevel(double level) {
    if (!(level >= LOWEST_LEVEL && level <= HIGHEST_LEVEL)) {
      throw new IllegalArgumentException("level must be in [1e-9, 0.5], but was " + level);
    }
    return new Audit(hypothesis, level, listener);
  }

  /**
   * This audit of choices, permutations or arrangements, expecting each next item to be drawn in
   * proportion to its weight. Items of weight 0 must come after all others, in uniform order.
   *
   * @param weights one for each item, in their starting order: finite, at least 0 and not all 0
   * @throws IllegalStateException if this audit is of another kind
   */
  public Audit withWeights(double... weights) {
    if (!hypothesis.kind().takesWeights()) {
      throw new IllegalStateException(
          "weights are for choices, permutations and arrangements, but this audit is of "
              + Phrases.hyphenated(hypothesis.kind().name()));
    }
    Weights checked = new Weights(weights);
    if (hypothesis.kind().isSelection()) {
      checked.requireSize(hypothesis.size());
    }
    return new Audit(hypothesis.withWeights(checked), level, listener);
  }

  /**
   * This audit, telling a listener each of the {@link Report#warnings}. {@link Listener#STRICT}
   * gives no report that has one.
   */
  public Audit withListener(Listener listener) {
    return new Audit(hypothesis, level, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Runs every test that fits the size and the number of the samples.
   *
   * @throws IllegalArgumentException if a sample has the wrong length, something that is no item,
   *     or an item too often; or if weights do not fit items whose order had to be guessed
   * @throws UncheckedIOException if the samples cannot be read
   */
  public Report run(Samples samples) {
    try (SampleSource source = samples.open(hypothesis)) {
      Model model = Model.of(hypothesis, source.items());
      SampleHistory history = new SampleHistory(model);
      Battery battery = new Battery(model, history);
      samples.forEach(source, hypothesis, battery::add);
      var subject =
          new Findings.Subject(
              hypothesis,
              source.items().total(),
              List.of(history.count()),
              battery.samplesNeeded(),
              readings(source),
              samples.ignoredSetting(source).stream().toList());
      Findings findings =
          new Findings(
              subject,
              level,
              battery.outcomes(),
              battery.heatMap(),
              () -> Diagnosis.of(model, history));
      // A wrong guess would look like a bias.
      if (findings.failed()
          && findings.isOrderGuessed()
          && model instanceof WeightedModel weighted
          && weighted.mightFitInAnotherOrder(history)) {
        throw new IllegalArgumentException(
            "the samples do not fit the weights if those are for the items in sorted order; name"
                + " the items in the order of their weights (--items)");
      }
      return report(findings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Tests whether two shuffles of the same size have one distribution, uniform or not. All samples
   * must be independent, so do not give both shuffles the same seed. Their numbers may differ. They
   * must be permutations, whatever this audit expects.
   *
   * @throws IllegalArgumentException if the items differ, or a sample is not a permutation of them
   * @throws IllegalStateException if this audit has weights
   * @throws UncheckedIOException if the samples cannot be read
   */
  public Report compare(Samples first, Samples second) {
    if (hypothesis.weights() != null) {
      throw new IllegalStateException("a comparison takes no weights, but this audit has some");
    }
    Hypothesis alike = Hypothesis.of(AuditKind.COMPARISON);
    try (SampleSource one = first.open(alike);
        SampleSource other = second.open(alike)) {
      one.items().requireComparable(other.items());
      TwoSampleBattery battery = new TwoSampleBattery(one.items());
      first.forEach(one, alike, battery::addToFirst);
      second.forEach(other, alike, battery::addToSecond);
      var subject =
          new Findings.Subject(
              alike,
              one.items().size(),
              battery.samples(),
              battery.samplesNeeded(),
              readings(one, other),
              first.ignoredSetting(one).or(() -> second.ignoredSetting(other)).stream().toList());
      return report(
          new Findings(
              subject, level, battery.outcomes(), battery.heatMap(), () -> Diagnosis.NONE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Report report(Findings findings) {
    for (String text : findings.warnings()) {
      boolean isSetting = findings.subject().ignoredSettings().contains(text);
      listener.warn(
          new Warning(isSetting ? Warning.Kind.IGNORED_SETTING : Warning.Kind.SAMPLES, text));
    }
    return new Report(findings);
  }

  private static List<TextReading> readings(SampleSource... sources) {
    return Arrays.stream(sources).flatMap(source -> source.reading().stream()).toList();
  }
}
