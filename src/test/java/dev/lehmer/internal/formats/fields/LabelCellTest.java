package dev.lehmer.internal.formats.fields;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LabelCellTest {
  @Test
  void aCellIsCutFromTheLeftWithoutBlanksOrEmptyLabels() {
    assertThat(LabelCell.labels("| a b\t||é ", "|")).containsExactly("a b", "é");
    assertThat(LabelCell.labels("a:::b:c::", "::")).containsExactly("a", ":b:c");
    assertThat(LabelCell.labels(" ", "::")).isEmpty();
  }

  @Test
  void bracketsMakeAnArrayOnlyAroundJson() {
    assertThat(LabelCell.labels(" ['a|b', 1.0, null, \" \"] ", "|")).containsExactly("a|b", "1.0");
    assertThat(LabelCell.labels("[a]|[b]", "|")).containsExactly("[a]", "[b]");
  }

  @Test
  void aSeparatorIsFoundInACodePage() {
    FieldValue cell = new FieldValue();
    cell.view("é§b".getBytes(ISO_8859_1), 0, 3);
    List<String> labels = new ArrayList<>();
    new LabelCell("§", label -> labels.add(label.text())).cut(cell);
    assertThat(labels).containsExactly("é", "b");
  }
}
