package dev.lehmer.stats;

import dev.lehmer.audit.Algorithm;
import dev.lehmer.audit.Audit;
import dev.lehmer.audit.Report;
import dev.lehmer.audit.Samples;
import dev.lehmer.audit.TestResult;
import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Audits fair draws many times with few samples, where approximations are at their worst. */
final class AuditCalibration {
  private static final String VERDICT = "verdict";
  private static final double[] LEVELS = {0.5, 0.1, 0.01, 0.001, 0.0001};

  /** A table checks under 2,000 counts of small p-values, which makes 0.001 in all. */
  private static final double CHANCE_OF_EACH_CHECK = 5e-7;

  private static final String COMPARISON = "comparison";

  /** So many audits of a fair draw, each of so many samples. */
  private record Setting(
      String name,
      int size,
      int samples,
      int audits,
      Audit audit,
      Function<String, Samples> draw) {}

  private static Setting uniform(String expect, int size, int samples, int audits) {
    Algorithm algorithm =
        switch (expect) {
          case "permutations" -> Algorithm.LEHMER;
          case "cycles" -> Algorithm.LEHMER_CYCLE;
          case "derangements" -> Algorithm.LEHMER_DERANGEMENT;
          case "multiset" -> Algorithm.LEHMER_MULTISET;
          // A biased algorithm is compared with itself.
          case COMPARISON -> Algorithm.NAIVE_SWAP;
          default -> Algorithm.LEHMER_SAMPLE;
        };
    AuditCase draw = new AuditCase(algorithm, expect, size);
    return new Setting(expect, size, samples, audits, draw.audit(), draw::samples);
  }

  private static Setting weighted(
      String expect, int size, String weights, int samples, int audits) {
    WeightedCase draw = new WeightedCase(expect, size, weights);
    return new Setting(draw.name(), size, samples, audits, draw.audit(), draw::samples);
  }

  private static final List<Setting> UNIFORM =
      List.of(
          uniform("permutations", 2, 100, 20_000),
          uniform("permutations", 3, 100, 20_000),
          uniform("permutations", 5, 100, 20_000),
          uniform("permutations", 8, 1000, 2000),
          uniform("permutations", 52, 1000, 1000),
          uniform("permutations", 1000, 100, 500),
          uniform("permutations", 20_000, 2, 500),
          uniform("cycles", 3, 100, 20_000),
          uniform("cycles", 4, 100, 20_000),
          uniform("cycles", 5, 240, 10_000),
          uniform("cycles", 52, 1000, 1000),
          uniform("cycles", 1000, 100, 500),
          uniform("derangements", 4, 100, 20_000),
          uniform("derangements", 6, 300, 10_000),
          uniform("derangements", 20, 1000, 1000),
          uniform("derangements", 300, 100, 500),
          uniform("multiset", 4, 100, 20_000),
          uniform("multiset", 7, 300, 10_000),
          uniform("multiset", 104, 600, 500),
          uniform("combinations:2", 5, 100, 20_000),
          uniform("combinations:6", 49, 1000, 5000),
          uniform("combinations:90", 100, 200, 1000),
          uniform("combinations:10", 1_000_000, 1000, 500),
          uniform("arrangements:2", 4, 120, 20_000),
          uniform("arrangements:6", 49, 1000, 3000),
          uniform("arrangements:10", 1_000_000, 1000, 500),
          uniform(COMPARISON, 4, 240, 10_000),
          uniform(COMPARISON, 52, 1000, 500));

  private static final List<Setting> WEIGHTED =
      List.of(
          weighted("choices", 2, "1", 100, 20_000),
          weighted("choices", 3, "1", 100, 20_000),
          weighted("choices", 6, "1", 400, 20_000),
          weighted("choices", 20, "1", 4000, 3000),
          weighted("choices", 300, "1", 3000, 500),
          weighted("choices", 20_000, "1", 1000, 500),
          weighted("choices", 2, "99 1", 1000, 20_000),
          weighted("choices", 3, "5 3 1", 100, 20_000),
          weighted("choices", 6, "9000 900 90 9 1 0", 1500, 10_000),
          weighted("choices", 100, "500 1 1 0.01", 1000, 1000),
          weighted("permutations", 2, "9 1", 100, 20_000),
          weighted("permutations", 4, "900 90 9 1", 240, 5000),
          weighted("permutations", 8, "1e300 2e300 1 0 3e-300", 200, 2000),
          weighted("permutations", 30, "1 2 3 50", 200, 500),
          weighted("arrangements:2", 4, "50 9 1 0.1", 120, 10_000),
          weighted("arrangements:5", 40, "1 2 30 0.01", 200, 1000));

  private AuditCalibration() {}

  static void remake() throws IOException {
    remake("calibration", UNIFORM);
  }

  static void remakeWeighted() throws IOException {
    remake("weighted-calibration", WEIGHTED);
  }

  private static void remake(String file, List<Setting> settings) throws IOException {
    List<String> rows = new ArrayList<>();
    rows.add("audit,size,samples,audits,test,p_to_0.5,p_to_0.1,p_to_0.01,p_to_0.001,p_to_0.0001");
    List<JFreeChart> charts = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Setting setting : settings) {
      Map<String, double[]> pValues = run(setting);
      pValues.forEach(
          (test, values) -> {
            StringJoiner row = new StringJoiner(",");
            row.add(setting.name())
                .add(setting.size() + "," + setting.samples() + "," + setting.audits())
                .add(test);
            for (double level : LEVELS) {
              int low = countUpTo(values, level);
              row.add(Integer.toString(low));
              if (level <= 0.01 && isTooMany(low, setting.audits(), level)) {
                failures.add(setting.name() + " " + setting.size() + " " + test + " at " + level);
              }
            }
            rows.add(row.toString());
          });
      charts.add(chart(setting, pValues));
    }
    AuditStats.saveCsv(file + ".csv", rows);
    AuditStats.savePng(file + ".png", charts, 4, 280, 280);
    if (!failures.isEmpty()) {
      throw new IllegalStateException("too many small p-values: " + failures);
    }
  }

  private static Map<String, double[]> run(Setting setting) {
    String seed = "calibration " + setting.name() + " " + setting.size();
    Samples samples = setting.draw().apply(seed).withCount(setting.samples());
    Audit audit = setting.audit();
    Map<String, double[]> pValues = new LinkedHashMap<>();
    for (int i = 0; i < setting.audits(); i++) {
      Report report =
          setting.name().equals(COMPARISON) ? audit.compare(samples, samples) : audit.run(samples);
      pValues.computeIfAbsent(VERDICT, test -> new double[setting.audits()])[i] = report.pValue();
      for (TestResult result : report.results()) {
        pValues.computeIfAbsent(result.name(), test -> new double[setting.audits()])[i] =
            result.pValue();
      }
    }
    return pValues;
  }

  private static boolean isTooMany(int low, int audits, double level) {
    return 1 - new BinomialDistribution(audits, level).cumulativeProbability(low - 1)
        < CHANCE_OF_EACH_CHECK;
  }

  private static int countUpTo(double[] values, double level) {
    return (int) Arrays.stream(values).filter(p -> p <= level).count();
  }

  private static JFreeChart chart(Setting setting, Map<String, double[]> pValues) {
    XYSeries diagonal = new XYSeries("uniform");
    diagonal.add(0, 0);
    diagonal.add(1, 1);
    XYSeriesCollection data = new XYSeriesCollection(diagonal);
    pValues.forEach(
        (test, values) -> {
          if (!test.equals(VERDICT)) {
            XYSeries curve = new XYSeries(test);
            for (int step = 0; step < 200; step++) {
              curve.add(step / 200.0, (double) countUpTo(values, step / 200.0) / values.length);
            }
            data.addSeries(curve);
          }
        });
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setAutoPopulateSeriesPaint(false);
    renderer.setDefaultPaint(new Color(0x3c, 0x57, 0x8f, 130));
    renderer.setSeriesPaint(0, Color.BLACK);
    renderer.setSeriesStroke(0, new BasicStroke(1.2f));
    NumberAxis x = new NumberAxis("p (a curve for each test)");
    NumberAxis y = new NumberAxis("share of audits up to p");
    x.setRange(0, 1);
    y.setRange(0, 1);
    String title =
        setting.name()
            + ", n = "
            + setting.size()
            + "\n"
            + setting.audits()
            + " × "
            + setting.samples()
            + " samples";
    return new JFreeChart(title, null, new XYPlot(data, x, y, renderer), false);
  }
}
