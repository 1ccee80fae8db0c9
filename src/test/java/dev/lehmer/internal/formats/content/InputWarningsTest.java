package dev.lehmer.internal.formats.content;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.Run;
import dev.lehmer.files.FileListener;
import dev.lehmer.files.FileShuffle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A case is its format, its text with ⏎ for a line end and → for a tab, and parts of its warning.
 */
class InputWarningsTest {
  private static final FileShuffle TABLE = FileShuffle.csv().withHeader();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "header ¦ id,t⏎1,\"two⏎lines\"⏎2,b⏎ ¦ line 2: ¦ give --csv",
        "lines ¦ 1;\"two⏎⏎lines\";x⏎2;b;y ¦ line 1: ¦ give --csv",
        "lines ¦ 1→\"two⏎lines\"→x⏎2→b→y⏎ ¦ line 1: ¦ give --csv",
        "csv ¦ 1→\"Hello→a⏎2→b→c⏎3→d→world\"⏎4→e→f⏎5→g→h⏎ ¦ line 1: ¦ up to line 3",
        "lines ¦ a|b⏎c|d⏎1|\"two⏎lines\"⏎ ¦ line 3: ¦ --csv --delimiter '|'",
        "lines ¦ 1,5\" nail,\"two⏎lines\"⏎2,b,c⏎ ¦ line 1: ¦ --csv",
        "header ¦ text⏎\"two⏎lines\"⏎b⏎ ¦ line 2: ¦ --csv",
        "table ¦ id|t⏎1|\"two⏎lines\"⏎2|b⏎ ¦ line 2: ¦ --delimiter '|'",
        "table ¦ id, t⏎0, a⏎1, \"two⏎lines\"⏎2, b⏎ ¦ line 3: ¦ spaces",
        "table ¦ id,t⏎1,\"say \\\"hi\\\"⏎bye\"⏎2,b⏎ ¦ line 2: ¦ write each \\\" as \"\"",
        "table ¦ id,t⏎1,\"say \\\"hi⏎bye\"⏎2,b⏎ ¦ line 2: ¦ write each",
        "csv ¦ 1→\"Hello⏎2→b⏎3→c⏎4→world\"⏎5→e⏎ ¦ line 1: ¦ up to line 4 ¦ leave out --csv",
        "csv ¦ \"Hello→x⏎b→y⏎c→z⏎world\"→w⏎e→v⏎ ¦ line 1: ¦ up to line 4",
        "table ¦ id,t⏎1,\"Hello⏎2,he said \"no\" to it⏎3,c⏎ ¦ line 2: ¦ up to line 3",
        "csv ¦ id,t⏎1,a⏎2,b⏎ ¦ give --header",
        "csv ¦ sep=;⏎Preis;Ort⏎1,5;Ulm⏎NA;Rom⏎2,5;Bern⏎ ¦ give --header",
        "csv ¦ \"\",\"x\"⏎\"1\",0.5⏎\"2\",1e-3⏎ ¦ give --header",
        "csv ¦ Who,Mail⏎Ann,ann@example.org⏎Bob,bob@example.org⏎ ¦ give --header",
        "csv ¦ text,label⏎good,pos⏎bad,neg⏎ ¦ give --header",
        "lines ¦ ##fileformat=VCFv4.2⏎#CHROM→POS⏎1→5⏎ ¦ --header-rows 2",
        "header ¦ @HD→VN:1.6⏎@SQ→SN:a→LN:9⏎r1→0⏎ ¦ --header-rows 2",
        "lines ¦ @r1⏎ACGT⏎+⏎IIII⏎@r2⏎AC⏎+r2⏎@I⏎ ¦ FASTQ ¦ --lines 4",
        "two ¦ @r1⏎ACGT⏎+⏎IIII⏎ ¦ FASTQ ¦ --lines 4",
        "lines ¦ >a⏎ACGT⏎AC⏎>b⏎MKVLAAGIVGL⏎ ¦ FASTA ¦ --record-start '>'",
        "lines ¦ 1⏎00:00:01,000 --> 00:00:02,000⏎Hi⏎⏎ ¦ subtitles ¦ --paragraphs",
        "lines ¦ WEBVTT⏎⏎00:01.000 --> 00:02.000⏎Hi⏎ ¦ --paragraphs --header",
        "lines ¦ # text = I go⏎1→I→I→PRON→_→_→2→nsubj→_→_⏎2→go→go→X→_→_→0→root→_→_⏎⏎ ¦ CoNLL",
        "lines ¦ -DOCSTART- O⏎⏎Ann B-PER⏎runs O⏎⏎Go O⏎ ¦ CoNLL ¦ --paragraphs",
        "lines ¦ The→DT⏎dog→NN⏎⏎It→PRP⏎ran→VBD⏎ ¦ CoNLL",
        "lines ¦ [⏎  {⏎    \"a\": 1⏎  },⏎  null⏎]⏎ ¦ jq -c '.[]'",
        "csv ¦ {⏎  \"a\": \"}\"⏎}⏎{⏎  \"a\": 2⏎}⏎ ¦ several lines ¦ jq -c",
        "lines ¦ [{\"a\": 1}, {\"a\": 2}] ¦ array on one line ¦ jq -c '.[]'",
        "lines ¦ <?xml version=\"1.0\"?>⏎<a>⏎</a>⏎ ¦ XML",
        "lines ¦ version https://git-lfs.github.com/spec/v1⏎size 5⏎ ¦ git lfs pull",
        "lines ¦ a.txt\0b.txt\0 ¦ give -z",
        "zero ¦ a⏎b⏎ ¦ leave out -z"
      })
  void whatIsAlmostSurelyNotMeantGetsOneWarning(String example) throws IOException {
    List<String> parts = List.of(example.split(" ¦ "));
    for (byte[] saved : savings(parts.get(1))) {
      assertThat(warnings(format(parts.get(0)), saved))
          .singleElement()
          .asString()
          .contains(parts.subList(2, parts.size()));
      assertThat(warnings(format(parts.get(0)).withRawBytes(), saved)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lines ¦ \"It is late,\" she said, \"and⏎we must go.\"⏎⏎\"Why, then⏎stay?\"⏎",
        "lines ¦ def f(a, b):⏎    \"\"\"Adds,⏎    really.\"\"\"⏎    return a, b⏎",
        "lines ¦ [INFO] start⏎[WARN] a, \"b⏎[INFO] c, d\"⏎",
        "lines ¦ [2026-01-01 10:00:00] a⏎[2026-01-01 10:00:01] b⏎",
        "lines ¦ →\"Said over⏎→two lines\"⏎→x⏎→y⏎",
        "lines ¦ a→\"⏎b→\"\"⏎c→\"⏎",
        "lines ¦ [1, 2]⏎[3, 4]⏎",
        "lines ¦ {\"a\":[{\"b\":1},{\"b\":2}]}⏎",
        "lines ¦ {\"a\":1,\"t\":\"5\\\" x\"}⏎{\"a\":2,\"t\":\"y\\\"\"}⏎",
        "lines ¦ {⏎}x⏎(⏎",
        "header ¦ id,t⏎1,\"a, b\"⏎2,c⏎",
        "lines ¦ 1→\"Hello⏎2→b⏎3→world\"⏎",
        "lines ¦ 1→5\" nail⏎2→pipe 3\"⏎",
        "lines ¦ @ann⏎hello⏎+1⏎me too⏎",
        "lines ¦ > quoted⏎and answered⏎",
        "lines ¦ Ann→US⏎Bob→IN⏎⏎Cy→TO⏎Di→IN⏎",
        "lines ¦ 1 apple⏎2 pears⏎⏎",
        "lines ¦ <?xml version=\"1.0\"?><a/>⏎<?xml version=\"1.0\"?><b/>⏎<?xml version=\"1.0\"?><c/>",
        "table ¦ id→size⏎1→5\" nail⏎2→pipe 3\"⏎3→2\" x 4\"⏎",
        "table ¦ id,address⏎1,\"12 Main St⏎Springfield, IL\"⏎2,b⏎",
        "table ¦ id→code⏎1→\"if x:⏎→return\"⏎2→b⏎",
        "table ¦ id,t⏎1,\"a⏎2,b\"⏎3,\"two⏎lines\"⏎",
        "table ¦ id,path⏎1,\"C:\\dir\\\"⏎2,\"D:\\\"⏎",
        "table ¦ id,a,b⏎1,5\" nail,\"two⏎lines\"⏎2,\"say \"\"hi\"\"⏎\",x⏎",
        "table ¦ id→t⏎1→he said \"go⏎2→and went\"⏎",
        "table ¦ id→t→label⏎1→\"two⏎lines\"→x⏎2→b→y⏎",
        "csv ¦ 1,a⏎2,b⏎3,c⏎",
        "csv ¦ Ann,NA⏎Bob,4⏎Cy,5⏎",
        "csv ¦ High St,12a⏎Low St,4⏎Mid St,5⏎",
        "csv ¦ name,nom⏎cat,chat⏎dog,chien⏎",
        "four ¦ @r1⏎ACGT⏎+⏎IIII⏎",
        "two ¦ >a⏎ACGT⏎>b⏎ACGT⏎",
        "paragraphs ¦ Ann B-PER⏎runs O⏎⏎Go O⏎",
        "zero ¦ [⏎1]\0two⏎lines\0"
      })
  void aCleanFileGetsNone(String example) throws IOException {
    String[] parts = example.split(" ¦ ", -1);
    for (byte[] saved : savings(parts[1])) {
      assertThat(warnings(format(parts[0]), saved)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(chars = {',', ';', '\t'})
  void whatALibraryWritesIsCleanAsCsvAndTornAsLines(char delimiter) throws IOException {
    Random random = new Random(delimiter);
    String[] pieces = {"a", "word ", ",", ";", "\t", "\"", "\n", "\\", "7", "|"};
    for (int file = 0; file < 30; file++) {
      CSVFormat csv = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get();
      StringBuilder text = new StringBuilder();
      csv.printRecord(text, "id", "text", "label");
      for (int row = 0; row < 40; row++) {
        StringBuilder cell = new StringBuilder();
        random.ints(random.nextInt(8), 0, pieces.length).forEach(i -> cell.append(pieces[i]));
        csv.printRecord(text, row, cell, "x");
      }
      byte[] bytes = text.toString().getBytes(UTF_8);
      assertThat(warnings(TABLE, bytes)).as(text.toString()).isEmpty();
      assertThat(warnings(FileShuffle.lines(), bytes)).singleElement().asString().contains("--csv");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,plain\n", "\"1\",\"quoted\"\n", "1,5\" nail\n"})
  void aTornRowIsFoundDeepInAFileWithAnyMemory(String row) throws IOException {
    byte[] bytes =
        (row.repeat(30_000) + "2,\"" + "x".repeat(3000) + "\ny\"\n" + row).getBytes(UTF_8);
    for (long memory : new long[] {100_000, 1 << 30}) {
      assertThat(warnings(FileShuffle.lines().withMemory(memory), bytes))
          .singleElement()
          .asString()
          .contains("line 30001: ");
    }
  }

  @Test
  void aLineIsCountedAlsoInsideQuotes() throws IOException {
    String text = "id,t\n" + "1,\"two\nlines\"\n".repeat(5000) + "2, \"torn\nrow\"\n";
    assertThat(warnings(TABLE.withMemory(100_000), text.getBytes(UTF_8)))
        .singleElement()
        .asString()
        .contains("line 10002: ");
  }

  @Test
  void aLongArrayIsOneRecordOnlyIfNoLineFollows() throws IOException {
    String array = "[" + "1, ".repeat(50_000) + "2]\n";
    assertThat(warnings(FileShuffle.lines(), array.getBytes(UTF_8))).hasSize(1);
    assertThat(warnings(FileShuffle.lines(), array.repeat(2).getBytes(UTF_8))).isEmpty();
  }

  @Test
  void noiseIsNamedAsBinaryData() throws IOException {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    assertThat(warnings(FileShuffle.lines(), noise)).singleElement().asString().contains("--raw");
  }

  @Test
  void aWarningChangesNeitherBytesNorStatus(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("q.csv"), "t\n\"two\nlines\"\nb\n");
    Run run = Run.lehmer("shuffle", "--seed", "1", file.toString());
    assertThat(run.err).startsWith("lehmer: warning: " + file + ": line 2: ").hasLineCount(1);
    assertThat(run.status).isZero();
    assertThat(run.out)
        .isEqualTo(Run.lehmer("shuffle", "--seed", "1", "--raw", file.toString()).output());
  }

  private static FileShuffle format(String name) {
    return switch (name) {
      case "lines" -> FileShuffle.lines();
      case "header" -> FileShuffle.lines().withHeader();
      case "csv" -> FileShuffle.csv();
      case "table" -> TABLE;
      case "two" -> FileShuffle.lines(2);
      case "four" -> FileShuffle.lines(4);
      case "paragraphs" -> FileShuffle.paragraphs();
      case "zero" -> FileShuffle.zeroTerminated();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static List<byte[]> savings(String example) {
    String text = example.replace('⏎', '\n').replace('→', '\t');
    String windows = text.replace("\n", "\r\n");
    return List.of(
        text.getBytes(UTF_8), ("\uFEFF" + windows).getBytes(UTF_8), windows.getBytes(UTF_16));
  }

  private static List<String> warnings(FileShuffle shuffle, byte[] input) throws IOException {
    List<String> warnings = new ArrayList<>();
    FileListener listener =
        new FileListener() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    shuffle
        .withListener(listener)
        .shuffle(
            new ByteArrayInputStream(input), OutputStream.nullOutputStream(), Shuffler.seeded(1));
    return warnings;
  }
}
