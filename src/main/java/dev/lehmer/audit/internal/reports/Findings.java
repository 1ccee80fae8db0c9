package dev.lehmer.audit.internal.reports;

import dev.lehmer.audit.internal.causes.Cause;
import dev.lehmer.audit.internal.causes.Diagnosis;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.HeatMap;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.TextReading;
import dev.lehmer.internal.text.Phrases;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that an audit found, with each test judged at its share of the level. Immutable. */
public final class Findings {
  /**
   * What was audited. A comparison has two counts of samples, and may have read two texts.
   *
   * @param size the number of items, with all their copies
   */
  public record Subject(
      Hypothesis hypothesis,
      int size,
      List<Long> samples,
      long samplesNeeded,
      List<TextReading> texts,
      List<String> ignoredSettings) {}

  private static final Set<Check> OF_WHOLE_ORDERS =
      EnumSet.of(Check.RANKS, Check.FIXED_POINTS, Check.CYCLES, Check.INVERSIONS);

  private final Subject subject;
  private final double level;
  private final List<Outcome> outcomes;
  private final HeatMap heatMap;
  private final Supplier<Diagnosis> diagnose;
  private @Nullable Diagnosis diagnosis;

  /** A diagnosis can take longer than the audit, and so is made only when it is asked for. */
  public Findings(
      Subject subject,
      double level,
      List<Outcome> outcomes,
      HeatMap heatMap,
      Supplier<Diagnosis> diagnose) {
    this.subject = subject;
    this.level = level;
    this.outcomes = outcomes.stream().sorted(Comparator.comparing(Outcome::check)).toList();
    this.heatMap = heatMap;
    // What passed need not hold on to its samples.
    this.diagnose = failed() ? diagnose : () -> Diagnosis.NONE;
  }

  public Subject subject() {
    return subject;
  }

  AuditKind kind() {
    return subject.hypothesis().kind();
  }

  boolean isComparison() {
    return kind() == AuditKind.COMPARISON;
  }

  /** The p-value at which one test fails. */
  double levelOfEachTest() {
    return level / tests();
  }

  public double level() {
    return level;
  }

  public List<Outcome> outcomes() {
    return outcomes;
  }

  HeatMap heatMap() {
    return heatMap;
  }

  public synchronized Diagnosis diagnosis() {
    if (diagnosis == null) {
      diagnosis = diagnose.get();
    }
    return diagnosis;
  }

  public Optional<String> likelyCause() {
    return diagnosis().cause().map(Cause.Named::sentence);
  }

  public Optional<String> causeName() {
    return diagnosis().cause().map(named -> Phrases.hyphenated(named.cause().name()));
  }

  /** The plainest thing that is wrong, if the audit failed and no cause is known. */
  public Optional<String> plainestFact() {
    if (!failed() || diagnosis().cause().isPresent()) {
      return Optional.empty();
    }
    // A gross fault upsets unrelated tests too, but far less.
    double strongEnough = logP() / 4;
    return diagnosis()
        .fact()
        .or(
            () ->
                outcomes.stream()
                    .filter(outcome -> isFailure(outcome) && outcome.logP() <= strongEnough)
                    .findFirst()
                    .map(Outcome::finding));
  }

  boolean ran(Check check) {
    return outcomes.stream().anyMatch(outcome -> outcome.check() == check);
  }

  public boolean isOrderGuessed() {
    return subject.texts().stream().anyMatch(TextReading::orderGuessed);
  }

  public List<String> warnings() {
    return Stream.concat(
            subject.ignoredSettings().stream(),
            subject.texts().stream().flatMap(text -> text.warnings().stream()))
        .toList();
  }

  public List<String> conditions() {
    return subject.texts().stream().flatMap(text -> text.conditions().stream()).distinct().toList();
  }

  /** In a comparison, the smaller of the two counts. */
  public long samples() {
    return Collections.min(subject.samples());
  }

  /** The logarithm of the smallest p-value, corrected for the number of tests. */
  public double logP() {
    return Tails.smallestOf(tests(), outcomes.stream().mapToDouble(Outcome::logP).min().orElse(0));
  }

  public boolean isFailure(Outcome outcome) {
    return outcome.logP() <= Math.log(levelOfEachTest());
  }

  /** Each finding once, with the names of the tests that share it; strongest evidence first. */
  Map<String, String> testsByFinding() {
    Map<String, List<Outcome>> byEvent =
        outcomes.stream()
            .filter(this::isFailure)
            .sorted(Comparator.comparingDouble(Outcome::logP))
            .collect(
                Collectors.groupingBy(Findings::event, LinkedHashMap::new, Collectors.toList()));
    Map<String, String> tests = new LinkedHashMap<>();
    for (List<Outcome> same : byEvent.values()) {
      tests.put(
          same.get(0).finding(),
          same.stream().map(outcome -> outcome.check().id()).collect(Collectors.joining(", ")));
    }
    return tests;
  }

  // "All items in place", "n cycles" and "no pair out of order" are one event, with one count.
  private static String event(Outcome outcome) {
    String finding = outcome.finding();
    int counts = finding.lastIndexOf(Phrases.BEFORE_COUNTS);
    return counts >= 0 && OF_WHOLE_ORDERS.contains(outcome.check())
        ? finding.substring(counts)
        : finding;
  }

  public boolean failed() {
    return outcomes.stream().anyMatch(this::isFailure);
  }

  /** With too few samples, an audit neither fails nor passes. */
  public boolean passed() {
    return !failed() && samples() >= subject.samplesNeeded();
  }

  private int tests() {
    return Math.max(1, outcomes.size());
  }
}
