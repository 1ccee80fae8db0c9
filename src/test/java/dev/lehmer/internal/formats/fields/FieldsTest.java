package dev.lehmer.internal.formats.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.content.InputWarnings;
import dev.lehmer.internal.formats.layout.TableLayout;
import dev.lehmer.notice.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
  private static final RecordFormat CSV = RecordFormat.LINES.withDelimiter(',').withHeaderRows(1);
  private static final RecordFormat ARFF = RecordFormat.LINES.withDelimiter(RecordFormat.ARFF);
  private static final String ARFF_HEADER =
      """
      @relation r
      @attribute size real
      @ATTRIBUTE 'the kind'{ a , 'b c'}
      @attribute bag relational
        @attribute inner real
      @end bag
      @data
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,cat,x                                  | cat
          1,,x                                     | ''
          1,"",x                                   | ''
          "a long, quoted, field","c,a""t\""",x    | c,a"t"
          5" nail,"a"b"c,x                         | ab"c
          "say ""a"", b",last                      | last
          """)
  void aCsvValueHasNoQuoting(String record, String value) throws Exception {
    assertThat(read(CSV, "id,label,rest\n", record, "label")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"k":"caf\\u00e9"}                        | café
          {"a":{"k":1},"k":1.50}                    | 1.50
          {"k":null}                                | ''
          { "x": NaN, "k" : true }                  | true
          {"k":1,"k":2}                             | 2
          {"a":1,"k": [ "a \\" b", {"c" : 1} ] }    | ["a \\" b",{"c":1}]
          """)
  void aJsonValueIsItsText(String record, String value) throws Exception {
    assertThat(read(RecordFormat.LINES, "", record, "k")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a":1,"b":{"k":2}}   | has no field 'k'; its fields are 'a', 'b'
          {"k":1,"a":           | broken JSON
          {"k":1,"a":oops}      | broken JSON: Unrecognized token 'oops'
          {"k":1}{"k":2}        | more than one JSON value
          ["k"]                 | is not a JSON object
          """)
  void badJsonSaysWhy(String record, String message) {
    assertThatThrownBy(() -> read(RecordFormat.LINES, "", record, "k"))
        .isInstanceOf(FieldException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a":{"b":[5,{"c":"x"}]}}       | /a/b/1/c | x
          {"a":{"b": [5, 6]},"z":1}       | /a/b     | [5,6]
          {"a/b":{"~":{"":7}}}            | /a~1b/~0/ | 7
          {"a":{"b":1},"/a/b":2}          | /a/b     | 2
          {"/a/b":2,"a":{"b":1}}          | /a/b     | 2
          {"a":{"b":1},"a":{"b":null}}    | /a/b     | ''
          """)
  void aPointerFindsAFieldAtAnyDepth(String record, String column, String value) throws Exception {
    assertThat(read(RecordFormat.LINES, "", record, column)).isEqualTo(value);
  }

  @Test
  void aPointerFindsNothingInAFieldThatWasReplaced() {
    assertThatThrownBy(() -> read(RecordFormat.LINES, "", "{\"a\":{\"b\":1},\"a\":2}", "/a/b"))
        .hasMessageContaining("has no field '/a/b'");
    assertThatThrownBy(() -> read(RecordFormat.LINES, "", "{\"a\":{\"b\":1}}", "a.b"))
        .hasMessageContaining("give /a/b");
  }

  @Test
  void theLimitsOfJsonAreInPlainWords() {
    assertThatThrownBy(
            () -> read(RecordFormat.LINES, "", "{\"" + "n".repeat(60_000) + "\":1}", "k"))
        .hasMessageEndingWith("name may have at most 50,000 bytes");
    assertThatThrownBy(() -> read(RecordFormat.LINES, "", "{\"k\":" + "[".repeat(2000), "k"))
        .hasMessageEndingWith("at most 1,000 levels deep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1, 'b c', x              | b c
          1 "it\\'s\\t%" x % note  | it's\t%
          1,?,x,{0.5}              | ``
          1,'?',x                  | ?
          {0 1, 1 'b c'}           | b c
          {2 x}, {3}               | a
          {}                       | a
          """)
  void anArffValueIsItsTokenOrTheFirstThatIsDeclared(String row, String value) throws Exception {
    assertThat(read(ARFF, ARFF_HEADER, row, "the kind")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,a        | has 2 values, but the header declares 3
          1,a,'x     | never closed
          {3 x}      | an index below 3
          {0 1, 1    | an index below 3
          {a b}      | an index below 3
          """)
  void badArffSaysWhy(String row, String message) {
    assertThatThrownBy(() -> read(ARFF, ARFF_HEADER, row, "1")).hasMessageContaining(message);
  }

  @Test
  void blanksPartFieldsAsInAwkButInsideQuotes() {
    FieldCutter cutter = new FieldCutter(RecordFormat.BLANKS);
    FieldValue record = new FieldValue();
    record.set(" \ta  \"b \"\"c\" \"\"\t5\" \"d e\"f \" ");
    assertThat(cutter.texts(record)).containsExactly("a", "b \"c", "", "5\"", "\"d", "e\"f", "\"");
    record.set("x ".repeat(100));
    assertThat(cutter.cut(record)).isEqualTo(100);
  }

  @Test
  void aNameComesBeforeItsOtherSpellingsAndANumber() throws Exception {
    assertThat(read(CSV, "Label ,label,1\n", "a,b,c", "label")).isEqualTo("b");
    assertThat(read(CSV, "id,Label ,1\n", "a,b,c", "LABEL")).isEqualTo("b");
    assertThat(read(CSV, "id,label,1\n", "a,b,c", "1")).isEqualTo("c");
    assertThat(read(CSV, "id,label,1\n", "a,b,c", "2")).isEqualTo("b");
    assertThat(read(CSV, "id,mass\n,kg\n", "a,b", "mass")).isEqualTo("b");
    assertThatThrownBy(() -> read(CSV, "x,y,x\n", "a,b,c", "x"))
        .hasMessageContaining("columns 1 and 3");
  }

  @Test
  void aHeaderWithoutANameForRowNamesIsNotMisread() throws Exception {
    assertThat(read(CSV, "\"x\",\"label\"\n", "\"1\",5,\"cat\"", "label")).isEqualTo("cat");
    assertThatThrownBy(() -> read(CSV, "x,label\n", "1,5,6,cat", "label"))
        .hasMessageContaining("4 fields under 2 names");
    assertThat(read(CSV, "\"x\",\"label\"\n", "\"1\",5,\"cat\"", "3")).isEqualTo("cat");
    assertThat(read(CSV, "x,label\n", "5,cat,", "label")).isEqualTo("cat");
  }

  @Test
  void plainLinesHaveTabsBetweenTheirFields() throws Exception {
    assertThat(read(RecordFormat.LINES, "", "\"a, b\tcat", "2")).isEqualTo("cat");
    assertThatThrownBy(() -> read(RecordFormat.LINES, "", "ann,5", "1"))
        .hasMessageContaining("--csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,c/1,2,3/                          | 0
          Report/a,b,c/1,2,3/                   | 1
          Report,,/,,/a,b,c/1,2,3/              | 2
          Sales, 2024//a,b,c,d/1,2,3,4/         | 2
          '# made, today/# by us/a,b,c/1,2,3/'  | 2
          #id,b,c/x,2,3/y,2,3/                  | 0
          /text/hello/                          | 1
          ,label/0,cat/1,dog/                   | 0
          text/hello/hi, there/bye/more/        | 0
          x/1,5/2,5/3,5/                        | 0
          a,b,c//1,2,3/                         | 0
          Sales, 2024/a,b,c/1,2,3/4,5,6/        | 1
          By:,Ann,/On:,Monday,/a,b,c/1,2,3/4,5,6/ | 2
          ,Sales,,/a,b,c,d/e,f,g,h/             | 1
          x,y/r1,a,NA/r2,b,3/r3,c,4/            | 0
          ,x,y/r1,a,none yet/r2,b,3/r3,c,4/     | 0
          ,,y/a,b,cat/c,d,cat/                  | 0
          """)
  void titlesAreToldFromHeaders(String rows, int titles) {
    byte[] head = rows.replace('/', '\n').getBytes(UTF_8);
    assertThat(TableLayout.ofRows(CSV, head).titleRows()).isEqualTo(titles);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,cat/2,dog/3,emu/                 | looks like data
          ann,cat/bo,dog/cy,cat/             | looks like data
          id,mass/,kg/1,5/2,6/               | give --header-rows 2
          id,label/1,label/2,dog/            |
          text,label/hi,cat/bye,dog/         |
          0,1,2/0,1,1/1,0,2/                 |
          land,2020,2021/a,5,6/b,7,8/        |
          id,400,410/1,5,6/2,7,8/            |
          x,y/1,2/x,y/3,4/                   |
          """)
  void aHeaderThatMayBeNoneIsDoubted(String rows, String doubt) {
    TableLayout layout = TableLayout.ofRows(CSV, rows.replace('/', '\n').getBytes(UTF_8));
    List<Warning> found = new InputWarnings("a.csv", layout).warnings();
    if (doubt == null) {
      assertThat(found).isEmpty();
    } else {
      assertThat(found).singleElement().asString().contains(doubt);
    }
  }

  @Test
  void fieldsOfAnyLengthComeBackAsTheyWereQuoted() {
    SplittableRandom random = new SplittableRandom(1);
    FieldCutter cutter = new FieldCutter(',');
    FieldValue record = new FieldValue();
    for (int round = 0; round < 3000; round++) {
      List<String> fields =
          Stream.generate(() -> text(random, random.nextBoolean() ? "ab\"" : "abcdefg,\"\n", 40))
              .limit(1 + random.nextInt(round % 10 == 0 ? 80 : 6))
              .toList();
      record.set(
          fields.stream()
              .map(f -> f.matches("([^\",\n][^,\n]*)?") ? f : '"' + f.replace("\"", "\"\"") + '"')
              .collect(Collectors.joining(",")));
      assertThat(cutter.texts(record)).isEqualTo(fields);
    }
  }

  @Test
  void searchingAheadCutsRecordsAlike() {
    SplittableRandom random = new SplittableRandom(3);

    FieldCutter ahead = new FieldCutter(',');
    FieldCutter plain = new FieldCutter(',');
    byte[] bytes = new byte[10_000];
    FieldValue record = new FieldValue();
    for (int round = 0; round < 30; round++) {
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) "abcdefgh,,\"".charAt(random.nextInt(11));
      }
      ahead.expect(bytes);
      for (int from = 0; from < bytes.length; from = record.to + 1) {
        record.view(bytes, from, Math.min(bytes.length, from + random.nextInt(200)));
        assertThat(ahead.texts(record)).isEqualTo(plain.texts(record));
      }
    }
  }

  @Test
  void valuesAreNumberedAsAMapNumbersThem() {
    SplittableRandom random = new SplittableRandom(2);
    ValueNumbers numbers = new ValueNumbers();
    Map<String, Integer> oracle = new HashMap<>();
    FieldValue value = new FieldValue();
    for (int round = 0; round < 20_000; round++) {
      String text = text(random, "a\0", 20);
      value.set(text);
      oracle.putIfAbsent(text, oracle.size());
      assertThat(numbers.numberOf(value)).isEqualTo(oracle.get(text));
    }
    oracle.forEach((text, number) -> assertThat(numbers.get(number).text()).isEqualTo(text));
  }

  private static String text(SplittableRandom random, String letters, int longest) {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(longest), 0, letters.length())
        .forEach(i -> text.append(letters.charAt(i)));
    return text.toString();
  }

  private static String read(RecordFormat format, String header, String record, String column)
      throws Exception {
    Dialect dialect = TableLayout.ofRecords(format, header.getBytes(UTF_8)).dialect;
    // A record lies among others, whose delimiters and quotes are not its own.
    byte[] bytes = (",\"\n" + record + "\r\n,\",\",\",\",\",").getBytes(UTF_8);
    FieldValue text = new RecordText(dialect).of(bytes, 3, bytes.length - 11);
    Fields fields = Fields.of(new Header(dialect, header.getBytes(UTF_8), text), List.of(column));
    fields.read(text);
    return fields.value(0).text();
  }
}
