package dev.lehmer.audit.internal.reports;

import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.TextReading;
import dev.lehmer.audit.internal.samples.Weights;
import dev.lehmer.internal.text.Json;
import dev.lehmer.internal.text.Phrases;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report as JSON. This is a stored format, defined in docs/audit.md: only add to it. */
public final class JsonReport {
  private static final int VERSION = 1;

  /** Few enough that the last bits of a logarithm, which differ between machines, do not show. */
  private static final int DIGITS = 6;

  private JsonReport() {}

  public static String of(Findings findings) {
    List<TextReading> read = findings.subject().texts();
    Hypothesis hypothesis = findings.subject().hypothesis();
    boolean ofSome = hypothesis.kind().isSelection() && hypothesis.kind() != AuditKind.CHOICES;

    double excess = DetectableBias.of(findings).map(bias -> bias.excess).orElse(Double.NaN);
    StringJoiner tests = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
    findings.outcomes().forEach(outcome -> tests.add(test(findings, outcome)));
    return new StringJoiner(",\n  ", "{\n  ", "\n}\n")
        .add(field("format", Json.quote("lehmer-audit")))
        .add(field("version", VERSION))
        .add(field("verdict", name(TextReport.verdict(findings))))
        .add(field("audit", name(findings.kind().name())))
        .add(field("size", findings.subject().size()))
        .add(field("drawn", ofSome ? hypothesis.drawn() : "null"))
        .add(field("weights", weights(hypothesis)))
        .add(field("samples", findings.samples()))
        .add(field("sampleCounts", findings.subject().samples()))
        .add(field("samplesNeeded", findings.subject().samplesNeeded()))
        .add(field("level", number(findings.level())))
        .add(field("p", number(Math.exp(findings.logP()))))
        .add(field("log10P", number(findings.logP() / Math.log(10))))
        .add(field("summary", Json.quote(TextReport.summary(findings))))
        .add(field("likelyCause", text(findings.likelyCause())))
        .add(field("causeName", text(findings.causeName())))
        .add(field("plainestFact", text(findings.plainestFact())))
        .add(field("detectableExcess", number(excess)))
        .add(field("detectionPower", number(DetectableBias.POWER)))
        .add(field("remarks", texts(findings.diagnosis().remarks().stream())))
        .add(field("itemsRead", texts(read.stream().map(TextReading::items))))
        .add(field("leftOut", texts(read.stream().flatMap(text -> text.leftOut().stream()))))
        .add(field("orderGuessed", findings.isOrderGuessed()))
        .add(field("warnings", texts(findings.warnings().stream())))
        .add(field("conditions", texts(findings.conditions().stream())))
        .add(field("lines", read.stream().map(JsonReport::lines).toList()))
        .add(field("tests", tests))
        .toString();
  }

  private static String weights(Hypothesis hypothesis) {
    Weights weights = hypothesis.weights();
    return weights == null
        ? "null"
        : IntStream.range(0, weights.size())
            .mapToObj(i -> number(weights.of(i)))
            .toList()
            .toString();
  }

  private static String lines(TextReading text) {
    StringJoiner counts = new StringJoiner(", ", "{", "}");
    text.lines().forEach((kind, count) -> counts.add(name(kind.name()) + ": " + count));
    return counts.toString();
  }

  private static String test(Findings findings, Outcome outcome) {
    long degrees = outcome.degrees();
    return new StringJoiner(", ", "{", "}")
        .add(field("name", Json.quote(outcome.check().id())))
        .add(
            field(
                "statistic",
                degrees == 0 ? (long) outcome.statistic() + "" : number(outcome.statistic())))
        .add(field("df", degrees == 0 ? "null" : degrees + ""))
        .add(field("p", number(Math.exp(outcome.logP()))))
        .add(field("log10P", number(outcome.logP() / Math.log(10))))
        .add(field("failed", findings.isFailure(outcome)))
        .add(
            field(
                "finding",
                text(Optional.of(outcome).filter(findings::isFailure).map(Outcome::finding))))
        .toString();
  }

  private static String field(String name, Object json) {
    return '"' + name + "\": " + json;
  }

  private static String name(String constant) {
    return Json.quote(Phrases.hyphenated(constant));
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Phrases.digits(value, DIGITS) : "null";
  }

  private static String texts(Stream<String> texts) {
    return texts.map(Json::quote).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String text(Optional<String> text) {
    return text.map(Json::quote).orElse("null");
  }
}
