package dev.lehmer.stats;

import dev.lehmer.Shuffler;
import dev.lehmer.audit.Algorithm;
import dev.lehmer.audit.Report;
import dev.lehmer.audit.Samples;
import dev.lehmer.audit.TestResult;
import dev.lehmer.audit.Verdict;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Audits our own draws beside Fisher–Yates and Sattolo. */
final class AuditUniformity {
  /** A cycle shuffles one item fewer, and must reach the scatter too. */
  private static final int SCATTERED = (1 << 20) + 2;

  private static final int[] SIZES = {3, 4, 5, 6, 7, 8, 52, 1000, SCATTERED};

  private static final List<WeightedCase> WEIGHTED =
      List.of(
          new WeightedCase("choices", 6, "9000 900 90 9 1 0"),
          new WeightedCase("choices", 1000, "1e-300 2e-300 7e-300"),
          new WeightedCase("permutations", 5, "5 4 3 2 1"),
          new WeightedCase("permutations", 8, "1e300 2e300 1 0 3e-300"),
          new WeightedCase("permutations", 52, "1 2 3 50"),
          new WeightedCase("arrangements:3", 10, "8 1 1 0.01"),
          new WeightedCase("arrangements:6", 49, "1 2 30 0"));

  private AuditUniformity() {}

  static void remake() throws IOException {
    List<String> rows =
        new ArrayList<>(List.of("algorithm,expect,size,samples,verdict,verdict_p,test,p"));
    List<JFreeChart> charts = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Algorithm algorithm : EnumSet.range(Algorithm.LEHMER, Algorithm.SATTOLO)) {
      XYSeries pValues = new XYSeries("p", false);
      XYSeries threshold = new XYSeries("threshold");
      for (int i = 0; i < SIZES.length; i++) {
        int n = SIZES[i];
        // The other orders only renumber the same digits, and at this size take seconds for each.
        if (n == SCATTERED && algorithm.name().matches(".*(LEXICOGRAPHIC|INSERTION)")) {
          continue;
        }
        Samples samples =
            algorithm.samples(n, Shuffler.seeded("uniformity " + algorithm + " " + n));
        Report report = AuditStats.auditFor(algorithm).run(samples.withCount(count(n)));
        for (TestResult result : report.results()) {
          rows.add(row(algorithm, report, result));
          pValues.add(i, result.pValue());
        }
        threshold.add(i, report.level() / report.results().size());
        if (report.verdict() != Verdict.PASS) {
          failures.add(algorithm + ": " + report);
        }
      }
      charts.add(chart(algorithm, pValues, threshold));
    }
    AuditStats.saveCsv("uniformity.csv", rows);
    AuditStats.savePng("uniformity.png", charts, 2, 520, 230);
    if (!failures.isEmpty()) {
      throw new IllegalStateException(String.join("\n", failures));
    }
  }

  static void remakeWeighted() throws IOException {
    List<String> rows = new ArrayList<>(List.of("audit,size,samples,verdict,verdict_p"));
    for (WeightedCase draw : WEIGHTED) {
      int count = draw.expect().equals("choices") ? 10_000_000 : 3_000_000 / draw.size();
      Report report = draw.audit().run(draw.samples("uniformity " + draw).withCount(count));
      if (report.verdict() != Verdict.PASS) {
        throw new IllegalStateException(draw + ": " + report);
      }
      rows.add(
          draw.name()
              + ","
              + draw.size()
              + ","
              + count
              + ",PASS,"
              + AuditStats.rounded(report.pValue()));
    }
    AuditStats.saveCsv("weighted.csv", rows);
  }

  private static int count(int n) {
    return n <= 52 ? 500_000 : n <= 1000 ? 5000 : 100;
  }

  private static String row(Algorithm algorithm, Report report, TestResult result) {
    return String.join(
        ",",
        algorithm.toString(),
        AuditStats.drawsCycles(algorithm) ? "cycles" : "permutations",
        report.size() + "," + report.samples() + "," + report.verdict(),
        AuditStats.rounded(report.pValue()),
        result.name(),
        AuditStats.rounded(result.pValue()));
  }

  private static JFreeChart chart(Algorithm algorithm, XYSeries pValues, XYSeries threshold) {
    XYSeriesCollection data = new XYSeriesCollection(pValues);
    data.addSeries(threshold);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setSeriesLinesVisible(0, false);
    renderer.setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
    renderer.setSeriesPaint(0, new Color(0x3c, 0x57, 0x8f, 150));
    renderer.setSeriesShapesVisible(1, false);
    renderer.setSeriesPaint(1, Color.BLACK);
    renderer.setSeriesStroke(1, new BasicStroke(1.5f));
    String[] labels =
        Arrays.stream(SIZES)
            .mapToObj(n -> n == SCATTERED ? "2²⁰+2" : "" + n)
            .toArray(String[]::new);
    SymbolAxis sizes =
        new SymbolAxis("items (one dot for each test; below the line it fails)", labels);
    sizes.setGridBandsVisible(false);
    sizes.setRange(-0.5, SIZES.length - 0.5);
    LogAxis p = new LogAxis("p-value");
    p.setRange(1e-5, 2);
    p.setTickUnit(new NumberTickUnit(1));
    return new JFreeChart(algorithm.toString(), null, new XYPlot(data, sizes, p, renderer), false);
  }
}
