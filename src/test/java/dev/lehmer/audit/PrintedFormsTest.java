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
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Seeded properties of the audit's input, on forms that are put together at random. */
@Tag("slow")
class PrintedFormsTest {
  private static final int FORMS = 60;
  private static final int FUZZED = 1200;
  private static final int SPOILED = 80;
  private static final int RENAMED = 80;

  private static final String[] WORDS_AND_SIGNS =
      ("# ## #1 - -- + * / \\ _ . .. ... : := = => -> → > < <> | ; , ! ? % & $ @ ^ ~ ` ' \" ( ) [ ] { } () [] [1] (a)"
              + " 0 1 2 10 01 1.0 -1 1e3 09:15:00 1. 2) a: a=b a-b A K ace Joker ♠ 🂡 é"
              + " null None NaN true INFO WARN error done total ok Levels: Columns c array rows max.print")
          .split(" ", -1);

  /** One way to print: # stands for the sample's number, and @ for what the form holds. */
  private record Form(
      String item, String separator, int perLine, String list, String line, String whole) {
    static Form random(Random random) {
      String item = pick(random, "@", "@", "'@'", "\"@\"");
      String list = pick(random, "@", "[@]", "[ @ ]", "{@}", "array([@], dtype=int8)", "List(@)");
      String separator = pick(random, " ", "  ", ",", ", ", "\t", "; ", " | ");
      if (list.equals("@")) {
        String line =
            pick(
                random,
                "@",
                "Shuffled: @",
                "run #: @",
                "#\t@",
                "09:15:# [main] INFO - @",
                "09:15:# INFO order @");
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
              "09:15:# INFO order @",
              "[09:15:#] [worker-#] dealt @ in # ms",
              "{\"run\": #, \"size\": [1, 9], \"order\": @, \"ok\": true}",
              "Trial #\n@\n");
      boolean nests = line.equals("@") || line.startsWith("{");
      String whole = nests ? pick(random, "@", "[@]", "{\"samples\": [\n@\n]}") : "@";
      return new Form(item, pick(random, ",", ", ", " "), perLine, list, line, whole);
    }

    String print(List<List<String>> samples) {
      return print(samples.size(), k -> line(k, list(samples.get(k))));
    }

    String print(int count, IntFunction<String> lines) {
      String between = whole.contains("[") ? ",\n" : "\n";
      return whole.replace(
          "@", IntStream.range(0, count).mapToObj(lines).collect(joining(between)));
    }

    String line(int k, String list) {
      return line.replace("#", "" + (10 + k)).replace("@", list);
    }

    String list(List<String> sample) {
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
      if (printed.conditions().contains("'order' is a label")) {
        assertThat(form.line()).endsWith("order @");
        assertThat(printed.log10PValue()).as("%s", form).isEqualTo(plain.log10PValue());
      } else {
        assertThat(withoutLeftOut(printed)).as("%s", form).isEqualTo(withoutLeftOut(plain));
      }
      if (stuck == 1) {
        assertThat(printed.verdict()).as("%s", form).isEqualTo(Verdict.FAIL);
      }
    }
  }

  @Test
  void spoiledSamplesNeverGetABarePass() {
    Random random = new Random(3);
    int conditional = 0;
    for (int i = 0; i < SPOILED; i++) {
      String text =
          spoiled(samples(random, 3 + random.nextInt(2), 480, 0), Form.random(random), random);
      try {
        Report report = audit(text);
        if (report.verdict() == Verdict.PASS) {
          assertThat(report.toString().lines().findFirst().orElseThrow())
              .as("%.400s", text)
              .contains("but only if");
          assertThat(report.warnings()).isNotEmpty();
          conditional++;
        }
      } catch (IllegalArgumentException refused) {
        assertThat(refused).hasMessageStartingWith("in, line ");
      }
    }
    assertThat(conditional).isPositive();
  }

  /** The samples as one of several broken shuffles would print them. */
  private static String spoiled(List<List<String>> samples, Form form, Random random) {
    List<String> sorted = samples.get(0).stream().sorted().toList();
    String stuck = pick(random, "A", "Joker", "control", "undefined", "*", "42", "0.5");
    String failure = pick(random, "", "null", "None", "[]", "undefined", "timeout", "-1", "<nil>");
    int period = 2 + random.nextInt(3);
    IntPredicate fails =
        pick(
            random,
            k -> k % 3 == period % 3,
            k -> random.nextInt(period) == 0,
            k -> k >= 400,
            k -> k < 80);
    IntFunction<String> fair = k -> form.line(k, form.list(samples.get(k)));
    IntFunction<String> broken =
        pick(
            random,
            k -> form.line(k, failure),
            k -> failure,
            k -> form.line(k, form.list(sorted)),
            k -> "09:15:" + (10 + k) + " WARN fallback " + form.list(sorted));
    return switch (random.nextInt(6)) {
      case 0 -> {
        int end = random.nextBoolean() ? 0 : sorted.size();
        samples.forEach(sample -> sample.add(end, stuck));
        yield form.print(samples);
      }
      case 1 ->
          form.print(
              samples.size(),
              k -> form.line(k, form.list(samples.get(k)) + " after: " + form.list(sorted)));
      default -> form.print(samples.size(), k -> (fails.test(k) ? broken : fair).apply(k));
    };
  }

  // At the lowest level, all these audits together raise a false alarm with a chance below 1e-6.
  @Test
  void renamedItemsAreNeverCalledBiased() {
    Random random = new Random(4);
    int passed = 0;
    for (int i = 0; i < RENAMED; i++) {
      List<String> names = new ArrayList<>(List.of(WORDS_AND_SIGNS));
      Collections.shuffle(names, random);
      names = names.subList(0, 2 + random.nextInt(3));
      List<List<String>> samples = new ArrayList<>();
      while (samples.size() < 250) {
        samples.add(new ArrayList<>(names));
        Collections.shuffle(samples.get(samples.size() - 1), random);
      }
      String text = Form.random(random).print(samples);
      Samples read = i % 4 == 0 ? of(text).withItems(names) : of(text);
      try {
        Verdict verdict = Audit.ofPermutations().withLevel(1e-9).run(read).verdict();
        assertThat(verdict).as("%s in %.400s", names, text).isNotEqualTo(Verdict.FAIL);
        passed += verdict == Verdict.PASS ? 1 : 0;
      } catch (IllegalArgumentException refused) {
        assertThat(refused).hasMessageStartingWith("in");
      }
    }
    assertThat(passed).isGreaterThan(RENAMED / 2);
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
