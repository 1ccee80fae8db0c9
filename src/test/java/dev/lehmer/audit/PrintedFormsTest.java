package dev.lehmer.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Notation;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.SampleSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seeded properties of the audit's input, on forms that are put together at random. */
class PrintedFormsTest {
  private static final int FORMS = 60;
  private static final int FUZZED = 1200;

  /** One way to print: # stands for the sample's number, and @ for what the form holds. */
  private record Form(
      String item, String separator, int perLine, String list, String line, String whole) {
    static Form random(Random random) {
      String item = pick(random, "@", "@", "'@'", "\"@\"");
      String list = pick(random, "@", "[@]", "[ @ ]", "{@}", "array([@], dtype=int8)", "List(@)");
      String separator = pick(random, " ", "  ", ",", ", ", "\t", "; ", " | ");
      if (list.equals("@")) {
        String line =
            pick(random, "@", "Shuffled: @", "run #: @", "#\t@", "09:15:# [main] INFO - @");
        return new Form(
            item, separator, Integer.MAX_VALUE, list, line, pick(random, "@", "Decks\n@"));
      }
      int perLine = random.nextBoolean() ? Integer.MAX_VALUE : 1 + random.nextInt(7);
      String line =
          pick(
              random,
              "@",
              "# @",
              "deck = @;",
              "[09:15:#] [worker-#] dealt @ in # ms",
              "{\"run\": #, \"size\": [1, 9], \"order\": @, \"ok\": true}",
              "Trial #\n@\n");
      boolean nests = line.equals("@") || line.startsWith("{");
      String whole = nests ? pick(random, "@", "[@]", "{\"samples\": [\n@\n]}") : "@";
      return new Form(item, pick(random, ",", ", ", " "), perLine, list, line, whole);
    }

    String print(List<List<String>> samples) {
      return whole.replace(
          "@",
          IntStream.range(0, samples.size())
              .mapToObj(k -> line.replace("#", "" + (10 + k)).replace("@", list(samples.get(k))))
              .collect(joining(whole.contains("[") ? ",\n" : "\n")));
    }

    private String list(List<String> sample) {
      StringBuilder text = new StringBuilder();
      for (int k = 0; k < sample.size(); k++) {
        text.append(k == 0 ? "" : k % perLine == 0 ? separator + "\n  " : separator);
        text.append(item.replace("@", sample.get(k)));
      }
      return list.replace("@", text);
    }
  }

  @Test
  void theSameSamplesGiveTheSameReportInEveryForm() {
    Random random = new Random(1);
    for (int i = 0; i < FORMS; i++) {
      // Every third shuffle leaves its first item in place, which must not pass for a label.
      int stuck = i % 3 == 0 ? 1 : 0;
      List<List<String>> samples = samples(random, 3 + random.nextInt(10), 100, stuck);
      Form form = Form.random(random);
      Report plain = audit(samples.stream().map(s -> String.join(" ", s)).collect(joining("\n")));
      Report printed = audit(form.print(samples));
      assertThat(withoutLeftOut(printed)).as("%s", form).isEqualTo(withoutLeftOut(plain));
      if (stuck == 1) {
        assertThat(printed.verdict()).as("%s", form).isEqualTo(Verdict.FAIL);
      }
    }
  }

  @Test
  void anyDamageGivesSamplesOrOneClearLine() throws IOException {
    String[] pieces =
        "~ ~,~;~\t~\n~\r~[~]~(~)~{~}~\"~'~\\~#~-~...~:~=~->~[1] ~0~7~99999999999~-1~x~é~\0~\u001b[~\\u12"
            .split("~", -1);
    Random random = new Random(2);
    int accepted = 0;
    for (int i = 0; i < FUZZED; i++) {
      List<List<String>> samples = samples(random, 2 + random.nextInt(4), i % 20 == 0 ? 45 : 5, 0);
      StringBuilder text = new StringBuilder(Form.random(random).print(samples));
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(at, at + random.nextInt(4), pick(random, pieces));
      }
      AuditKind kind = pick(random, AuditKind.values());
      Hypothesis hypothesis = kind.isSelection() ? new Hypothesis(kind, 5, 3) : Hypothesis.of(kind);
      Samples damaged = of(text.toString());
      damaged = i % 7 == 0 ? damaged.withNotation(Notation.CYCLES) : damaged;
      try (SampleSource source = damaged.open(hypothesis)) {
        int[] sample = new int[hypothesis.length(source.items())];
        while (source.next(sample)) {
          assertThat(IntStream.of(sample).allMatch(k -> k >= 0 && k < source.items().size()))
              .as("%s", text)
              .isTrue();
        }
        accepted++;
      } catch (IllegalArgumentException e) {
        assertThat(e.getMessage()).as("%s", text).matches("in(, line \\d+)?: \\P{Cntrl}{10,400}");
      }
    }
    assertThat(accepted).isBetween(FUZZED / 20, FUZZED / 2);
  }

  private static List<List<String>> samples(Random random, int size, int count, int stuck) {
    String prefix = pick(random, "", "", "c", "Team");
    int base = random.nextInt(2);
    List<List<String>> samples = new ArrayList<>();
    while (samples.size() < count) {
      List<String> sample = new ArrayList<>();
      IntStream.range(base, base + size).forEach(k -> sample.add(prefix + k));
      Collections.shuffle(sample.subList(stuck, size), random);
      samples.add(sample);
    }
    return samples;
  }

  private static String withoutLeftOut(Report report) {
    return report.toJson().replaceAll("(?m)\"(leftOut|lines)\": .*", "");
  }

  private static Report audit(String text) {
    return Audit.ofPermutations().run(of(text));
  }

  private static Samples of(String text) {
    return Samples.ofStream(new ByteArrayInputStream(text.getBytes(UTF_8)), "in");
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
