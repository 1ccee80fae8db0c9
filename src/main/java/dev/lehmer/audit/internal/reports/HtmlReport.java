package dev.lehmer.audit.internal.reports;

import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.outcomes.Plot;
import dev.lehmer.internal.text.Phrases;
import java.util.function.Supplier;

/** A report as one page that has no script and loads nothing. */
public final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang='en'>
      <head>
      <meta charset='utf-8'>
      <meta name='viewport' content='width=device-width, initial-scale=1'>
      <meta http-equiv='Content-Security-Policy' content="default-src 'none'; style-src 'unsafe-inline'">
      <title>Shuffle audit: %s</title>
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 940px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere }
      h1 { font-size: 1.7em; margin: 0 }
      h2 { font-size: 1.2em; margin: 1.8em 0 .3em }
      header { border-left: 8px solid #94969a; background: #f4f4f2; padding: .8em 1.2em }
      header.FAIL { border-color: #0b1f4e; background: #fff8d9 }
      header p { margin: .4em 0 0 }
      svg { max-width: 100%%; height: auto }
      .scroll { overflow-x: auto }
      table { border-collapse: collapse; width: 100%%; font-size: .9em; overflow-wrap: normal }
      th, td { text-align: left; padding: .25em .6em; border-bottom: 1px solid #ddd }
      td:not(:nth-child(2)) { white-space: nowrap }
      .number { text-align: right; font-variant-numeric: tabular-nums }
      .failed { font-weight: bold }
      .note { color: #555; font-size: .9em; margin-top: 0 }
      .plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%%, 420px), 1fr)); gap: 1.2em }
      figure { margin: 0; break-inside: avoid }
      figcaption { font-size: .9em; min-height: 3em }
      </style>
      </head>
      <body>\
      """;

  private final Findings findings;
  private final Markup page = new Markup();

  private HtmlReport(Findings findings) {
    this.findings = findings;
  }

  public static String of(Findings findings) {
    HtmlReport html = new HtmlReport(findings);
    html.page.add(HEAD, TextReport.headline(findings));
    html.addVerdict();
    html.addFindings();
    html.addHeatMap();
    html.addTests();
    html.addPlots();
    return html.page.add("</body>\n</html>").toString();
  }

  private void addVerdict() {
    page.add("<header class='%s'>", TextReport.verdict(findings));
    page.add(
        "<h1>Shuffle audit: %s%s</h1>",
        TextReport.headline(findings), findings.conditions().isEmpty() ? "" : ", on a condition");
    page.add("<p>%s</p>", Phrases.capitalized(TextReport.summary(findings)));
    findings.likelyCause().ifPresent(cause -> page.add("<p><b>Likely cause:</b> %s.</p>", cause));
    TextReport.notes(findings).forEach(note -> page.add("<p>%s</p>", note));
    page.add("</header>");
  }

  private void addFindings() {
    if (findings.failed()) {
      page.add("<h2>%s</h2>\n<ul>", findings.isComparison() ? "What differs" : "What is wrong");
      findings
          .testsByFinding()
          .forEach((finding, tests) -> page.add("<li><b>%s:</b> %s</li>", tests, finding));
      page.add("</ul>");
    }
  }

  private void addHeatMap() {
    page.add("<h2>Where the items land</h2>");
    page.add(
        "<p class='note'>%s Point at a cell for its counts.</p>",
        findings.isComparison()
            ? "The first shuffle against both together. Shuffles that are alike give an even grey."
            : "A fair draw gives an even grey, with faint noise.");
    page.add("%s", HeatMapSvg.of(findings.heatMap()));
  }

  private void addTests() {
    if (findings.outcomes().isEmpty()) {
      return;
    }
    page.add("<h2>Tests</h2>");
    page.add(
        "<p class='note'>A test fails if its p-value is at most %s, the level divided by the number"
            + " of tests.</p>",
        Phrases.pValue(Math.log(findings.levelOfEachTest())));
    page.add(
        "<div class='scroll'><table>\n"
            + "<tr><th>Test</th><th>Looks at</th><th class='number'>Statistic</th><th"
            + " class='number'>df</th><th class='number'>p-value</th><th>Result</th></tr>");
    for (Outcome outcome : findings.outcomes()) {
      page.add(
          "<tr class='%s'><td>%s</td><td>%s</td><td class='number'>%s</td><td"
              + " class='number'>%s</td><td class='number'>%s</td><td>%s</td></tr>",
          findings.isFailure(outcome) ? "failed" : "",
          outcome.check().id(),
          outcome.check().subject,
          TextReport.statistic(outcome),
          TextReport.degrees(outcome),
          Phrases.pValue(outcome.logP()),
          findings.isFailure(outcome) ? "FAILED" : "ok");
    }
    page.add("</table></div>");
  }

  private void addPlots() {
    if (findings.outcomes().stream().allMatch(outcome -> outcome.plot() == null)) {
      return;
    }
    page.add("<h2>Observed against expected</h2>");
    page.add(
        "<p class='note'>%s Below each plot is the gap in standard deviations (σ); chance seldom"
            + " leaves the grey band.%s</p>\n<div class='plots'>",
        findings.isComparison()
            ? "Bars are the first shuffle's counts, and black lines its share of both."
            : "Bars are the counts seen, and black lines the counts expected.",
        switch (findings.kind()) {
          case CYCLES, DERANGEMENTS ->
              " The tests of an order read each cycle as the order of its items, on from the last"
                  + " one.";
          case ARRANGEMENTS -> " The tests of an order number the items of each sample from 0.";
          case MULTISET ->
              " The tests of an order tell equal items apart at random, and a subset is the"
                  + " positions of one item's copies.";
          default -> "";
        });
    for (Outcome outcome : findings.outcomes()) {
      Supplier<Plot> plot = outcome.plot();
      if (plot != null) {
        String subject = outcome.check().subject;
        page.add(
            "<figure><figcaption><b>%s</b>%s<br>%s</figcaption>\n%s</figure>",
            outcome.check().id(),
            findings.isFailure(outcome) ? " — FAILED" : "",
            subject,
            PlotSvg.of(plot.get(), subject));
      }
    }
    page.add("</div>");
  }
}
