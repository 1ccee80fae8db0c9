package dev.lehmer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.cli.shared.Parameter;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildStepsTest {
  @Test
  void theManPageHasEveryCommandAndOption() throws IOException {
    String page = ManPage.of("2026-01-01");
    assertThat(page).doesNotContain("%n", "${", "\\fB\\-\\-key\\fR");
    for (String name : Commands.NAMES) {
      String section = page.split("\n.SS " + name + "\n", -1)[1].split("\n.S[SH] ", -1)[0];
      assertThat(section).contains("Examples:", "lehmer " + name);
      for (Parameter parameter : Commands.create(name).parameters()) {
        assertThat(section.contains(ManPage.escape(parameter.name())))
            .as(name + " " + parameter.name())
            .isEqualTo(!parameter.isHidden());
      }
    }
  }

  @Test
  void textIsNeverReadAsRoff() {
    assertThat(ManPage.escape(".a\n.b -'\\n' ≤"))
        .isEqualTo("\\&.a\n\\&.b \\-\\(aq\\en\\(aq \\[u2264]");
  }

  @Test
  void trainingCoversEveryCommand() {
    assertThat(ArchiveTraining.RUNS).map(run -> run.split(" ", -1)[0]).containsAll(Commands.NAMES);
  }

  // After a failure the launcher would go on without an archive, and say nothing.
  @Test
  @Tag("slow")
  void everyRunOfTheTrainingSucceeds(@TempDir Path scratch) throws IOException {
    ArchiveTraining.runAll(scratch);
    assertThat(scratch.resolve("parts/train.csv")).isNotEmptyFile();
  }
}
