package dev.lehmer.internal.text.tokens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.cli.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits that the manual states. */
@Tag("slow")
class TextLimitsTest {
  private static final int ENDLESS = 1 << 26;

  @Test
  void bracketsNestAtMost64Deep() {
    assertThat(Run.piped("[".repeat(64) + "1 0" + "]".repeat(64), "rank").output())
        .isEqualTo("1\n");
    Run.piped("[".repeat(65) + "1 0" + "]".repeat(65), "rank").assertFails(1, "line 1", "64 deep");
  }

  @Test
  void wordsAndGapsHaveAtMost65536Characters() {
    String word = "x".repeat(65_536);
    String gap = " ".repeat(65_536);
    assertThat(Run.piped(word + gap + "[1 0]", "rank").status).isZero();
    Run.piped("x" + word + " [1 0]", "rank").assertFails(1, "a word", "65536");
    Run.piped("x " + gap + "[1 0]", "rank").assertFails(1, "the space", "65536");
  }

  @Test
  void aListOfListsMayBeLongerThanAnyPartOfALineThatIsHeld() {
    String text = "[" + "[1,0,2],".repeat(40_000) + "[2,1,0]]";
    assertThat(Run.piped(text, "rank").output()).isEqualTo("2\n".repeat(40_000) + "5\n");
  }

  @ParameterizedTest
  @CsvSource({
    "audit, [, 64 deep",
    "audit, x, 65536 characters",
    "audit, '1,', to fit this heap",
    "rank, '1,', characters in this heap"
  })
  void anEndlessLineIsRefusedEarlyInASmallHeap(String command, String piece, String message)
      throws Exception {
    Process process =
        Run.process(List.of("-Xmx64m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"), command)
            .redirectErrorStream(true)
            .start();
    assertThat(feed(process, piece.repeat(1 << 16).getBytes(UTF_8))).isLessThan(ENDLESS / 4);
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .hasLineCount(1)
        .contains("line 1", message);
    assertThat(process.waitFor()).isEqualTo(1);
  }

  /** Returns how many bytes the process took before it ended. */
  private static int feed(Process process, byte[] block) {
    int written = 0;
    try (OutputStream in = process.getOutputStream()) {
      for (; written < ENDLESS; written += block.length) {
        in.write(block);
      }
      return written;
    } catch (IOException closedByTheProcess) {
      return written;
    }
  }
}
