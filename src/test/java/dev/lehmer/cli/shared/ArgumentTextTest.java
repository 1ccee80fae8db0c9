package dev.lehmer.cli.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.Run;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ArgumentTextTest {
  @Test
  @EnabledOnOs(OS.LINUX)
  void aSeedSurvivesTheCLocale() throws Exception {
    // The shell makes the bytes, so the test does not depend on this JVM's own locale.
    String seed = "gr\\303\\266\\303\\237e-\\360\\237\\216\\262";
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "exec \"$@\" \"$(printf '" + seed + "')\"", "sh"));
    command.addAll(Run.process(List.of(), "permutation", "10", "--seed").command());
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C");
    assertThat(new String(builder.start().getInputStream().readAllBytes(), UTF_8))
        .matches("lehmer: note: --seed .* locale is not UTF-8.*\n1 0 5 3 2 4 9 7 6 8\n");
  }

  @Test
  void aSeedThatIsNotComposedKeepsItsResultAndGetsANote() {
    Run run = Run.lehmer("permutation", "9", "--seed", "Zoe\u0308");
    assertThat(run.out).isEqualTo(Shuffler.seeded("Zoe\u0308").permutation(9) + "\n");
    assertThat(run.err).hasLineCount(1).contains("--seed", "composed");
    assertThat(Run.lehmer("permutation", "9", "--seed", "Zoë").output()).isNotEqualTo(run.out);
  }

  @Test
  void aSeedThatCannotBeRecoveredIsRefused() {
    String[] args = {"permutation", "5", "--seed", "caf\uFFFD"};
    for (String commandLine : List.of("", "java\0@file\0", "permutation\0005\0--seed\0café\0")) {
      Run.lehmer(ArgumentText.recover(args, commandLine.getBytes(ISO_8859_1)))
          .assertFails(1, "--seed", "UTF-8");
    }
  }

  @Test
  void bytesThatAreNotTextComeBackUnchanged() {
    String[] recovered =
        ArgumentText.recover(new String[] {"caf\uFFFD"}, "café\0".getBytes(ISO_8859_1));
    assertThat(ArgumentText.bytes(recovered[0])).isEqualTo("café".getBytes(ISO_8859_1));
    assertThat(ArgumentText.bytes("🀄")).isEqualTo("🀄".getBytes(UTF_8));
  }
}
