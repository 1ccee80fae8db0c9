package dev.lehmer.cli.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.Run;
import dev.lehmer.files.FileShuffle;
import dev.lehmer.files.FileSplit;
import dev.lehmer.notice.InputLayout;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import dev.lehmer.split.Split;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the user is told about how a table was read. A case is a file's name, its first lines, the
 * pattern of its 40 rows, a command, and parts of what is said. ⏎ is a line end and → a tab; in the
 * pattern, ① is the row's number, ② that modulo 5 and ③ a run of one to three spaces.
 */
class TableReadingTest {
  private static final String ARFF =
      "% made up⏎@RELATION r⏎@attribute 'the size' real⏎@attribute kind {a,'b c'}⏎⏎@Data⏎";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d.data ¦  ¦ u② ① x ¦ split --group 1 --stable ¦ whole line ¦ --delimiter blanks",
        "d.dat ¦  ¦ ②::①::5 ¦ split --group 1 --stable ¦ whole line ¦ --delimiter ':'",
        "d.data ¦  ¦ u②③①③x ¦ split --delimiter ␣ --stratify 3 ¦ --delimiter blanks",
        "d.data ¦ u0 New York x⏎ ¦ u② Rome x ¦ split --delimiter blanks --stratify 2 ¦ shifted",
        "r.tsv ¦ user→note⏎ ¦ ①→u②→ ¦ split --group user --stable ¦ row name ¦ --group 2",
        "n.csv ¦ 1.5,0,1⏎ ¦ ①.5,②,1 ¦ split ¦ header looks like data ¦ --no-header",
        "n.csv ¦ 1,2,3⏎4,5,6⏎7,8,9⏎ ¦  ¦ split ¦ header looks like data",
        "n.csv ¦ u77,k9⏎ ¦ u①,k② ¦ shuffle --csv --header ¦ header looks like data",
        "e.csv ¦ name,age⏎ ¦ Ann,① ¦ shuffle ¦ looks like a header ¦ --csv --header",
        "e.csv ¦ colour,Farbe⏎red,rot⏎blue,blau⏎ ¦  ¦ shuffle ¦ looks like a header",
        "p.txt ¦ id|v⏎ ¦ ①|② ¦ split ¦ looks like a header ¦ --delimiter '|' --header",
        "w.txt ¦ \"x\" \"y\"⏎ ¦ \"①\" ② 0.① ¦ split ¦ --delimiter blanks --header",
        "g.txt ¦ # a graph⏎# from to weight⏎ ¦ ① ② ¦ shuffle ¦ --header-rows 2",
        "s.csv ¦ Q1,Q2⏎Your age?,Agree?⏎ ¦ ①,yes ¦ shuffle --csv --header ¦ --header-rows 2",
        "s.csv ¦ Q1,Q2⏎Fun?,Fair?⏎ ¦ no,yes ¦ shuffle --csv --header ¦ --header-rows 2",
        "s.csv ¦ id,Q1,Q2⏎,Response,Red⏎ ¦ ①,yes,Red ¦ shuffle --csv --header ¦ --header-rows 2",
        "t ¦ text,score⏎ ¦ \"a,③b,③c\",① ¦ shuffle ¦ --csv --header",
        "j.csv ¦ id,v⏎1,2⏎3,4⏎id,v⏎ ¦ ①,② ¦ split ¦ row 4 repeats the header ¦ --concat",
        "t.csv ¦ id,city,n⏎1,Rome,2⏎2,Oslo,3⏎3,Bern,1⏎,Total:,6⏎,,⏎ ¦  ¦ shuffle --csv --header ¦ last row, 'Total:'",
        "f.txt ¦ city      n⏎New York  1⏎Rome      2⏎Le Mans  13⏎Oslo      4⏎ ¦  ¦ split ¦ looks like a header",
        "r.txt ¦ \"n\" \"when\"⏎ ¦ \"①\" ② \"late, dark\" ¦ shuffle ¦ --delimiter blanks --header",
        "a.sam ¦ @CO→made up⏎ ¦ r①→0 ¦ shuffle ¦ SAM ¦ --header-rows 1",
        "a.arff ¦ " + ARFF + " ¦ ①,a ¦ shuffle ¦ ARFF ¦ --header-rows 6",
        "s.fa ¦  ¦ >s①⏎ACGT⏎ACGT⏎AC ¦ shuffle --lines 2 ¦ FASTA ¦ --record-start '>'",
        "s.fa ¦  ¦ >s①⏎ACGT ¦ shuffle --record-start @ ¦ no line that starts with '@'",
        "q.tsv ¦ user→t⏎ ¦ \"u②\"→a ¦ split --stable --group user ¦ other rows ¦ --csv ¦ --lines 1",
        "q.tsv ¦ user→t⏎\"u1\"→5\" nail⏎ ¦ \"u②\"→a ¦ split --stable --group user ¦ other rows ¦ --csv",
        "e.csv ¦  ¦ u②;①,5 ¦ split --no-header --stable --group 1 ¦ other rows ¦ --delimiter"
      })
  void aDoubtfulReadingIsWarnedOfAndStopsAStrictRun(String example) throws IOException {
    List<String> parts = List.of(example.split(" ¦ ", -1));
    List<String> said = parts.subList(4, parts.size());
    Run run = run(parts, "");
    assertThat(run.status).isZero();
    assertThat(aboutFile(run)).singleElement().asString().contains(said);
    run(parts, " --strict").assertFails(1, said.toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "h.csv ¦ 0-9,10-19⏎ ¦ ①,② ¦ split",
        "h.csv ¦ 0,1,2⏎ ¦ ①,②,1 ¦ split",
        "h.csv ¦ 2020,2021⏎ ¦ ①,② ¦ split",
        "h.csv ¦ land,1990,2000,2005⏎ ¦ x,①00,②000,7① ¦ split",
        "log.txt ¦ Starting up⏎ ¦ 2020-01-01 10:00:① INFO got ② ¦ shuffle",
        "h.csv ¦ 7,3⏎ ¦ ①,② ¦ split --header-rows 1",
        "n.csv ¦  ¦ ①,② ¦ shuffle",
        "f.csv ¦ film,year⏎Up,2009⏎Big,1988⏎Total Recall,1990⏎ ¦  ¦ split",
        "e.csv ¦ name,age⏎ ¦ Ann,① ¦ shuffle --header-rows 0",
        "s.csv ¦ a,b⏎ ¦ ①,x,y,u② ¦ split --group 4",
        "labels.txt ¦  ¦ class ② ¦ split --stratify 1",
        "ids.txt ¦  ¦ 10.0.0.① ¦ split --stable --group 1",
        "prose.txt ¦ A title⏎⏎ ¦ It was day ① of the year, or so. ¦ shuffle",
        "d.data ¦  ¦ ③u②③①③x③ ¦ split --delimiter blanks --stratify 3",
        "s.fa ¦  ¦ >s①⏎ACGT ¦ shuffle --lines 2",
        "s.fa ¦  ¦ >s①|k②⏎ACGT⏎AC ¦ split --record-start > --delimiter | --group 2",
        "q.tsv ¦ user→t⏎ ¦ \"u②\"→a ¦ split --stable --group user --csv",
        "q.tsv ¦ user→t⏎ ¦ \"u②\"→a ¦ split --stable --group user --lines 1",
        "q.tsv ¦ user→t⏎ ¦ \"u②\"→a ¦ split --group user",
        "a.arff ¦ " + ARFF + "%⏎ ¦ ①,a ¦ split --stratify kind",
        "a.arff ¦ " + ARFF + " ¦ ①,a ¦ shuffle --header-rows 6",
        "j.jsonl ¦  ¦ {\"a,b\":②} ¦ split --group a,b"
      })
  void aRightReadingIsNot(String example) throws IOException {
    Run run = run(List.of(example.split(" ¦ ", -1)), "");
    assertThat(run.status).as(run.err).isZero();
    assertThat(aboutFile(run)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t.csv ¦ Report⏎id;v⏎ ¦ ①;② ¦ split ¦ CSV, delimiter ';', 1 row above the header, header 'id', 'v'",
        "t.tsv ¦ Good day→Guten Tag⏎ ¦ a→b ¦ split ¦ CSV, delimiter tab, header 'Good day', 'Guten Tag'",
        "t.txt ¦  ¦ ① ¦ split ¦ lines, delimiter tab, no header",
        "t.csv ¦  ¦ {\"a\":①} ¦ split ¦ JSON Lines, no header",
        "t ¦ " + ARFF + " ¦ ①,a ¦ split ¦ ARFF, header 'the size', 'kind'",
        "t ¦ x⏎ ¦ >①⏎A ¦ split --record-start > ¦ records that start with '>', delimiter tab, 1 row in front, no header"
      })
  void splitSaysAboveItsTableHowItReadTheFile(String example) throws IOException {
    List<String> parts = List.of(example.split(" ¦ ", -1));
    assertThat(run(parts, "").err.lines().filter(line -> !line.startsWith("lehmer: ")))
        .first()
        .isEqualTo(folder.resolve(parts.get(0)) + ": read as " + parts.get(4));
    assertThat(run(parts, " --quiet").err).doesNotContain("read as");
  }

  @Test
  void twoJsonFieldsComeBeforeANameWithACommaOnlyForClasses() throws IOException {
    List<String> both =
        List.of("j.jsonl", "", "{\"a\":\"p\",\"b\":\"q\",\"a,b\":\"one②\"}", "split");
    assertThat(run(both, " --stratify a,b").err).doesNotContain("one0");
    assertThat(run(both, " --group a,b").status).isZero();
    List<String> one = List.of("j.jsonl", "", "{\"a\":\"p\",\"a,b\":\"one②\"}", "split");
    assertThat(run(one, " --stratify a,b").err).contains("one0");
  }

  @Test
  void aStableSplitOfWholeRowsGetsANote() throws IOException {
    Run run = run(List.of("t.csv", "id,v⏎", "①,②", "split --stable"), " --strict");
    assertThat(run.status).isZero();
    assertThat(run.err).containsPattern("note: .*--group");
  }

  @Test
  void javaHearsTheLayoutAsAValue() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "Report\nid;v\n1;2\n3;4\n", UTF_16);
    List<InputLayout> heard = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void warn(Warning warning) {}

          @Override
          public void inputRead(InputLayout layout) {
            heard.add(layout);
          }
        };
    FileSplit.of(file, folder).withListener(listener).into(Split.parts(1, 1), Shuffler.seeded(1));
    assertThat(heard)
        .singleElement()
        .returns(InputLayout.Format.CSV, InputLayout::format)
        .returns(Charset.forName("UTF-16BE"), InputLayout::encoding)
        .returns(";", InputLayout::delimiter)
        .returns(1, InputLayout::rowsAboveHeader)
        .returns(List.of("id", "v"), InputLayout::header);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void anArffHeaderOfAnyLengthGoesToEveryPart(Charset charset) throws IOException {
    String header =
        "@relation r\r\n"
            + rows("@attribute word① numeric\r", 4000)
            + "@attribute c {a,b}\r\n@data\r\n";
    String rows = rows("{① 1}\r⏎% " + "x".repeat(900) + "\r⏎{① 1, 4000 b}\r", 100);
    Path file = Files.writeString(folder.resolve("a.arff"), header + rows, charset);
    Run.lehmer(words("split --stratify c --memory 100K --strict", file).toArray(String[]::new));
    for (String part : List.of("train.arff", "test.arff")) {
      String text = Files.readString(folder.resolve("out").resolve(part), charset);
      assertThat(text).startsWith(header);
      List<String> lines = text.substring(header.length()).lines().toList();
      assertThat(lines).hasSize(100).filteredOn(line -> line.contains("b")).hasSize(50);
    }
  }

  @Test
  void arffWithoutDataIsRefused() throws IOException {
    run(List.of("a.arff", "@relation r⏎", "@attribute a① real", "split"), "")
        .assertFails(1, "no @data line");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void recordsWithAStartComeOutInThePermutationsOrder(Charset charset) throws IOException {
    List<String> records =
        IntStream.range(0, 3000).mapToObj(i -> "é>" + i + "\n" + "éA>\n".repeat(i % 90)).toList();
    String text = "notes\n\n" + String.join("", records);
    Path input = Files.writeString(folder.resolve("in"), text.stripTrailing(), charset);
    Path output = folder.resolve("out");
    for (long memory : new long[] {100_000, 1 << 30}) {
      FileShuffle shuffle = FileShuffle.lines().withRecordStart("é>").withMemory(memory);
      shuffle.shuffle(input, output, Shuffler.seeded(1));
      assertThat(Files.readString(output, charset))
          .isEqualTo("notes\n\n" + String.join("", Shuffler.seeded(1).shuffled(records)));
      shuffle.undo(output, output, Shuffler.seeded(1));
      assertThat(Files.readString(output, charset)).isEqualTo(text);
    }
  }

  private Run run(List<String> example, String moreFlags) throws IOException {
    String text = example.get(1).replace('⏎', '\n').replace('→', '\t');
    text += example.get(2).isEmpty() ? "" : rows(example.get(2), 40);
    Path file = Files.writeString(folder.resolve(example.get(0)), text, UTF_8);
    return Run.lehmer(words(example.get(3) + moreFlags, file).toArray(String[]::new));
  }

  private List<String> words(String command, Path file) {
    String parts = command.startsWith("split") ? " --parts 1,1" : "";
    List<String> words = new ArrayList<>(List.of((command + parts + " --seed 1").split(" ", -1)));
    words.replaceAll(word -> word.replace('␣', ' '));
    words.addAll(List.of(file.toString(), "--output-dir", folder.resolve("out").toString()));
    return words;
  }

  private List<String> aboutFile(Run run) {
    return run.err.lines().filter(line -> line.contains("warning: " + folder)).toList();
  }

  private static String rows(String pattern, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                (pattern + "⏎")
                    .replace("①", "" + i)
                    .replace("②", "" + i % 5)
                    .replace("③", " ".repeat(1 + i % 3)))
        .collect(Collectors.joining())
        .replace('⏎', '\n')
        .replace('→', '\t');
  }
}
