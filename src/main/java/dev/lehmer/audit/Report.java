package dev.lehmer.audit;

import dev.lehmer.audit.internal.reports.Findings;
import dev.lehmer.audit.internal.reports.HtmlReport;
import dev.lehmer.audit.internal.reports.JsonReport;
import dev.lehmer.audit.internal.reports.TextReport;
import java.util.List;
import java.util.Optional;

/** What an {@link Audit} found: one verdict, and the results behind it. Immutable. */
public final class Report {
  private final Findings findings;

  Report(Findings findings) {
    this.findings = findings;
  }

  /** The verdict at the audit's level. */
  public Verdict verdict() {
    if (findings.failed()) {
      return Verdict.FAIL;
    }
    return findings.passed() ? Verdict.PASS : Verdict.NOT_ENOUGH_SAMPLES;
  }

  /** The number of items: of all copies in a multiset, and the n of a selection of k from n. */
  public int size() {
    return findings.subject().size();
  }

  /** The number of samples; in a comparison, the smaller of the two numbers. */
  public long samples() {
    return findings.samples();
  }

  /** The fewest samples that can pass at this size. More find smaller biases. */
  public long samplesNeeded() {
    return findings.subject().samplesNeeded();
  }

  /** The chance that the audit fails a shuffle that is as it should be. */
  public double level() {
    return findings.level();
  }

  /** The smallest p-value times the number of tests, at most 1; 0 if too small for a double. */
  public double pValue() {
    return Math.exp(findings.logP());
  }

  /** The logarithm of {@link #pValue} to base 10; minus infinity only for an impossible sample. */
  public double log10PValue() {
    return findings.logP() / Math.log(10);
  }

  /** The tests that fitted the size and the number of samples. Later releases may add more. */
  public List<TestResult> results() {
    return findings.outcomes().stream()
        .map(outcome -> new TestResult(outcome, findings.isFailure(outcome)))
        .toList();
  }

  /** The probable bug in plain words, if the audit failed and the samples single one out. */
  public Optional<String> likelyCause() {
    return findings.likelyCause();
  }

  /** A fixed name for the {@link #likelyCause}, such as {@code naive-swap}. */
  public Optional<String> causeName() {
    return findings.causeName();
  }

  /** If the audit failed and no cause is known, what was seen, such as "item 0 is never drawn". */
  public Optional<String> plainestFact() {
    return findings.plainestFact();
  }

  /** Where the text of the samples could as well have been read in another way, in plain words. */
  public List<String> warnings() {
    return findings.warnings();
  }

  /**
   * What the verdict assumes about the text of the samples, such as {@code 'A' is a label}. Each
   * has one of the {@link #warnings}. With none, the verdict covers the whole text.
   */
  public List<String> conditions() {
    return findings.conditions();
  }

  /** The report as a JSON object, in a versioned format that later releases only add to. */
  public String toJson() {
    return JsonReport.of(findings);
  }

  /** The report as one self-contained page, with a heat map and plots. Save it as UTF-8. */
  public String toHtml() {
    return HtmlReport.of(findings);
  }

  /** The report in plain words, in lines that end with LF. Its wording may change. */
  @Override
  public String toString() {
    return TextReport.of(findings);
  }
}
