package dev.lehmer.stats;

import dev.lehmer.Shuffler;
import dev.lehmer.audit.Algorithm;
import dev.lehmer.audit.Audit;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;

/** Remakes stats/audit, or the parts of it that the arguments name. All seeds are fixed. */
public final class AuditStats {
  static final Path FOLDER = Path.of("stats", "audit");

  private static final List<String> PARTS =
      List.of("picture", "uniformity", "calibration", "weighted", "detection", "power", "causes");

  private AuditStats() {}

  public static void main(String[] args) throws IOException {
    for (String part : args.length == 0 ? PARTS : List.of(args)) {
      switch (part) {
        case "picture" -> drawHeatMap();
        case "uniformity" -> AuditUniformity.remake();
        case "calibration" -> AuditCalibration.remake();
        case "weighted" -> {
          AuditUniformity.remakeWeighted();
          AuditCalibration.remakeWeighted();
        }
        case "detection" -> AuditDetection.remake();
        case "power" -> AuditPower.remake();
        case "causes" -> AuditCauses.remake();
        default -> throw new IllegalArgumentException("the parts are " + PARTS);
      }
    }
  }

  /** The first picture of an HTML report is its heat map, and stands alone. */
  private static void drawHeatMap() throws IOException {
    String page =
        Audit.ofPermutations().run(Algorithm.NAIVE_SWAP.samples(52, Shuffler.seeded(1))).toHtml();
    String svg = page.substring(page.indexOf("<svg"), page.indexOf("</svg>")) + "</svg>\n";
    Files.writeString(
        FOLDER.resolve("heat-map.svg"), svg.replaceAll("><title>.*</title></rect>", "/>"));
  }

  static Audit auditFor(Algorithm good) {
    return drawsCycles(good) ? Audit.ofCycles() : Audit.ofPermutations();
  }

  static boolean drawsCycles(Algorithm good) {
    return good == Algorithm.SATTOLO || good.name().contains("CYCLE");
  }

  static String rounded(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static void saveCsv(String name, List<String> rows) throws IOException {
    Files.writeString(FOLDER.resolve(name), String.join("\n", rows) + "\n");
  }

  static void savePng(String name, List<JFreeChart> charts, int columns, int width, int height)
      throws IOException {
    int rows = (charts.size() + columns - 1) / columns;
    BufferedImage image =
        new BufferedImage(columns * width, rows * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    for (int i = 0; i < charts.size(); i++) {
      JFreeChart chart = charts.get(i);
      chart.setBackgroundPaint(Color.WHITE);
      chart.getPlot().setBackgroundPaint(Color.WHITE);
      chart.getTitle().setFont(new Font(Font.SANS_SERIF, Font.BOLD, 13));
      chart.draw(graphics, new Rectangle(i % columns * width, i / columns * height, width, height));
    }
    graphics.dispose();
    ImageIO.write(image, "png", FOLDER.resolve(name).toFile());
  }
}
