package dev.lehmer.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lehmer.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class FilePermissionsTest {
  @TempDir Path dir;

  @BeforeEach
  void requireAcls() throws Exception {
    assumeTrue(
        shell("touch f && setfacl -m u:4321:r f && rm f && echo yes").contains("yes"),
        "needs setfacl, and a file system with ACLs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "touch f; chmod 640 f; setfacl -m u:4321:rw,g::--- f",
        "touch f; chmod 644 f; setfacl -m u:4321:--- f",
        "touch f; chmod 600 f; setfacl -d -m u:4321:rw .",
        "touch f; chmod 640 f; setfacl -d -m u:4321:r .",
        "setfacl -d -m u:4321:rw .; touch f; setfacl -x u:4321 -m g:4322:r f"
      })
  void anAclIsKeptAndNoneIsInherited(String setup) throws Exception {
    String before = shell(setup + "; getfacl -n f");
    assertThat(before).contains("other::");
    OutputFileTest.write(dir.resolve("f"), "new".getBytes(UTF_8));
    assertThat(shell("getfacl -n f")).isEqualTo(before);
    assertThat(dir.resolve("f")).hasContent("new");
  }

  /** Root without the right to give files away is like a user who is not in the file's group. */
  @Test
  @Tag("slow")
  void aGroupThatCannotBeKeptPassesItsRightsToNobody() throws Exception {
    List<String> command = new ArrayList<>(List.of("setpriv", "--bounding-set=-chown"));
    String setup = "for f in a b c d; do echo x >$f; done; chgrp 4321 a b c d && ";
    assumeTrue(
        shell(setup + String.join(" ", command) + " echo yes").contains("yes"),
        "needs root and setpriv");
    shell("chmod 664 a; chmod 604 b; chmod 644 c d; setfacl -m u:4322:r,g::--- d");
    command.addAll(
        Run.process(
                List.of("-XX:TieredStopAtLevel=1"),
                "shuffle",
                "a",
                "b",
                "c",
                "d",
                "--output-dir",
                ".")
            .command());
    assertThat(output(command).lines())
        .allMatch(line -> line.contains("warning") && line.contains("group 4321 could not be kept"))
        .hasSize(3);
    assertThat(shell("stat -c %a a b c d").lines()).containsExactly("644", "600", "644", "600");
  }

  private String shell(String script) throws Exception {
    return output(List.of("sh", "-c", script));
  }

  private String output(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(dir.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }
}
