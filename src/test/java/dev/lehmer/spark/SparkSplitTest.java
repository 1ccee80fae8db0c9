package dev.lehmer.spark;

import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import dev.lehmer.cli.Run;
import dev.lehmer.notice.Warning;
import dev.lehmer.spark.KeyCounts.Scope;
import dev.lehmer.split.ListSplit;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitResult;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitColumns.Role;
import dev.lehmer.split.internal.SplitKind;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import py4j.reflection.ReflectionEngine;

/** Splits by columns, held to those of lists. */
@Tag("slow")
class SparkSplitTest {
  private static final SparkSession spark = LoopbackSpark.shared().newSession();

  @TempDir static Path folder;

  /** A Parquet file in which one class has 99% of the rows, and one has a single row. */
  private static String file;

  private static List<Row> visits;

  @BeforeAll
  static void start() {
    file = folder.resolve("visits").toString();
    spark
        .range(0, 10_000, 1, 1)
        .selectExpr(
            "id",
            "nullif(int(id * id % 293), 4) as user",
            "case when id = 9000 then 'é' when id % 100 > 0 then 'common'"
                + " when id % 300 = 0 then null when id % 300 = 100 then '' else 'rare' end as label",
            "id % 3 / 2 as site")
        .write()
        .option("parquet.block.size", 16_000)
        .option("compression", "none")
        .parquet(file);
    visits = read(1).collectAsList();
  }

  @ParameterizedTest
  @CsvSource({
    "5, , , in order",
    "5, label, , ",
    "1, label site, , in order",
    "3, , user, ",
    "3, label site, user, in order",
    "3, , user, stable"
  })
  void givesThePartsOfAListInAnyPartitioning(
      int partitions, String classes, String group, String manner) {
    Split split = manner(Split.parts(70, 30), manner);
    SplitDatasets<Row> actual = table(read(partitions), classes, group).into(split, seed());
    SplitResult<Row> expected = list(classes, group).into(split, seed());
    assertSame(actual, expected);
  }

  @Test
  void countsOfAllRowsOrOfEachClass() {
    Dataset<Row> rows = products();
    ListSplit<Row> list = ListSplit.of(rows.collectAsList());
    Split some = Split.counts(30, 10);
    assertSame(SparkShuffle.split(rows, some, seed()), list.into(some, seed()));
    Split each = Split.counts(Split.REST, 5).perClass().keepingOrder();
    assertSame(
        SparkSplit.of(rows).stratifiedBy("meta.kind").into(each, seed()),
        list.stratifiedBy(SparkSplitTest::kind).into(each, seed()));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                SparkSplit.of(rows)
                    .stratifiedBy("/meta/kind")
                    .into(Split.counts(99).perClass(), seed()))
        .withMessageContaining("class '");
  }

  @Test
  void numbersAsValuesOrAsText() {
    Dataset<Row> rows = products();
    ListSplit<Row> list = ListSplit.of(rows.collectAsList());
    Split split = Split.parts(4, 1).keepingOrder();
    assertSame(
        SparkSplit.of(rows).stratifiedByNumber("price").into(split, seed()),
        list.stratifiedByNumber(row -> row.getAs("price")).into(split, seed()));
    assertSame(
        SparkSplit.of(rows)
            .stratifiedBy("meta.kind")
            .stratifiedByNumber("tag", 3)
            .groupedBy("shop")
            .into(split, seed()),
        list.stratifiedBy(SparkSplitTest::kind)
            .stratifiedByNumber(row -> row.getAs("price"), 3)
            .groupedBy(row -> row.getAs("shop"))
            .into(split, seed()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkSplit.of(rows).stratifiedByNumber("listed").into(split, seed()))
        .withMessageContaining("in column 'listed' is not a plain number");
  }

  @Test
  void labelsAsArraysOrAsText() {
    Dataset<Row> rows = products();
    Split split = Split.parts(4, 1).keepingOrder();
    SplitResult<Row> expected =
        ListSplit.of(rows.collectAsList())
            .stratifiedByLabels(row -> row.getList(row.fieldIndex("labels")))
            .into(split, seed());
    assertSame(SparkSplit.of(rows).stratifiedByLabels("labels").into(split, seed()), expected);
    assertSame(SparkSplit.of(rows).stratifiedByLabels("listed", ";").into(split, seed()), expected);
  }

  @Test
  void groupsOfSeveralColumns() {
    Dataset<Row> rows = products();
    ListSplit<Row> list =
        ListSplit.of(rows.collectAsList())
            .groupedBy(row -> Arrays.asList(row.getAs("shop"), kind(row)));
    for (Split split : List.of(Split.folds(2), Split.folds(2).stable())) {
      assertSame(
          SparkSplit.of(rows).groupedBy("shop", "meta.kind").into(split, seed()),
          list.into(split, seed()));
    }
  }

  @Test
  void identicalRowsAreCountedOrKeptTogether() {
    Dataset<Row> rows = products().select("shop", "meta");
    ListSplit<Row> list = ListSplit.of(rows.collectAsList());
    Split split = Split.parts(4, 1);
    assertSame(SparkSplit.of(rows).into(split, seed()), list.into(split, seed()));
    assertSame(
        SparkSplit.of(rows).groupingIdentical().into(split, seed()),
        list.groupingIdentical().into(split, seed()));
  }

  @Test
  void bothZerosAreOneGroup() {
    Dataset<Row> rows = spark.sql("select double(z) z from values ('0.0'), ('-0.0') as t(z)");
    assertThat(SparkSplit.of(rows).groupedBy("z").into(Split.folds(2), seed()).summary().rows())
        .containsExactlyInAnyOrder(0L, 2L);
  }

  @Test
  void aStableSplitWarnsOfGroupsThatLookMistaken() {
    Dataset<String> names = spark.createDataset(List.of("Ann", "ann", "", "Bo"), Encoders.STRING());
    List<Warning> heard = new ArrayList<>();
    SparkSplit.of(names)
        .groupedBy("value")
        .withListener(heard::add)
        .into(Split.parts(1).stable(), seed());
    assertThat(heard.toString()).contains("'Ann' and 'ann' differ only in case", "group is empty");
  }

  /**
   * With 2,048 to a leaf the rows are scattered. The shuffler must also end where the list's does.
   */
  @ParameterizedTest
  @CsvSource({"4, , ", "4, label, ", "200, , user"})
  void foldsUnderAKey(int k, String classes, String group) {
    Shuffler ours = Vectors.withLayout(Vectors.shuffler("key", "folds"), 2048, 32);
    Shuffler theirs = Vectors.withLayout(Vectors.shuffler("key", "folds"), 2048, 32);
    SplitDatasets<Row> actual = table(read(3), classes, group).into(Split.folds(k), ours);
    SplitResult<Row> expected = list(classes, group).into(Split.folds(k), theirs);
    assertThat(actual.part(k - 2).collectAsList()).isEqualTo(expected.fold(k - 2).test());
    assertThat(actual.fold(k - 2).train().collectAsList()).isEqualTo(expected.fold(k - 2).train());
    assertThat(ours.permutation(20)).isEqualTo(theirs.permutation(20));
  }

  @Test
  void aSortUndoesAnyPartitioning() {
    Split split = Split.parts(9, 1).keepingOrder();
    Dataset<Row> sorted = read(1).repartition(4, col("user")).orderBy("id");
    assertThat(table(sorted, "label", null).into(split, seed()).part(1).collectAsList())
        .isEqualTo(list("label", null).into(split, seed()).part(1));
  }

  /** The options are those of docs/spark.md. */
  @ParameterizedTest
  @CsvSource({"UTF-8, ','", "UTF-16, ;"})
  void theDocumentedReaderSeesTheCommandsRows(String encoding, String separator)
      throws IOException {
    StringBuilder text = new StringBuilder("id,label\r\n");
    List<String> labels =
        List.of("a\rb", "\"c\r\nd\"", "\"e\"\"\"", "e\"", "\"f\\\"", "g\r\n\r\n,\r\n ");
    for (int id = 0; id < 60; id++) {
      text.append(id).append(',').append(labels.get(id % labels.size())).append("\r\n");
    }
    Path csv = folder.resolve(encoding + ".csv");
    Files.writeString(csv, text.toString().replace(",", separator), Charset.forName(encoding));
    Path out = folder.resolve(encoding);
    Run.lehmer(
        "split",
        csv.toString(),
        "--parts=1,1",
        "--stratify=label",
        "--seed=42",
        "--output-dir=" + out);

    DataFrameReader reader =
        spark
            .read()
            .option("header", true)
            .option("multiLine", true)
            .option("escape", "\"")
            .option("sep", separator)
            .option("encoding", encoding);
    Dataset<Row> rows = reader.csv(csv.toString()).where("trim(concat_ws('', *)) != ''");
    assertThat(table(rows, "label", null).into(Split.parts(1, 1), seed()).part(1).collectAsList())
        .hasSize(30)
        .isEqualTo(reader.csv(out.resolve("test.csv").toString()).collectAsList());
  }

  @Test
  void takesNoRows() {
    Dataset<Row> none = read(1).limit(0);
    for (Split split : List.of(Split.parts(1, 1), Split.parts(1, 1).keepingOrder())) {
      assertThat(SparkSplit.of(none).into(split, seed()).part(0).collectAsList()).isEmpty();
      assertThat(table(none, "label", "user").into(split, seed()).fold(0).train().collectAsList())
          .isEmpty();
    }
  }

  @Test
  void aStableSplitOfLinesKeepsTheirType() {
    List<String> lines = Arrays.asList("a", "é", "", null, "a", "日本", "b", "c", "d");
    Split split = Split.parts(1, 1).stable();
    Dataset<String> part =
        SparkSplit.of(spark.createDataset(lines, Encoders.STRING())).into(split, seed()).part(0);
    assertThat(part.collectAsList()).isEqualTo(ListSplit.of(lines).into(split, seed()).part(0));
  }

  @Test
  void aValueCountsAsItsText() {
    Dataset<Row> row =
        spark.sql(
            "select -7y a, 12345678901 b, cast(0.0000001 as decimal(30, 8)) c, true d,"
                + " date'2024-02-29' e, 'é' f, x'41' g, null h, 0.5d i,"
                + " timestamp'2024-10-27 02:30:00.000001+02:00' j");
    InternalRow binary = row.queryExecution().executedPlan().executeCollect()[0];
    assertThat(
            Arrays.stream(row.columns())
                .map(name -> SplitKeys.name(TableColumn.find(row.schema(), name).text(binary)))
                .collect(joining(", ")))
        .isEqualTo(
            "-7, 12345678901, 0.00000010, true, 2024-02-29, é, A, , 0.5,"
                + " 2024-10-27T00:30:00.000001Z");
  }

  @Test
  void refusesBadColumnsBeforeTakingAWord() {
    Dataset<Row> rows = spark.sql("select 1 id, 0.5d score, array(1) list, 2 twin, 3 twin");
    Split stable = Split.parts(1, 1).stable();
    Shuffler shuffler = seed();
    Map.<String, Runnable>of(
            "there is no column 'di'; the columns are 'id', 'score', 'list', 'twin', 'twin'",
            () -> table(rows, "di", null).into(Split.folds(2), shuffler),
            "2 columns are named 'twin'",
            () -> table(rows, null, "twin").into(stable, shuffler),
            "the column 'list' is of type array<int>",
            () -> table(rows, "ID list", null).into(Split.folds(2), shuffler),
            "the column 'score' is of type double, which has no one spelling",
            () -> table(rows, null, "score").into(stable, shuffler),
            "a stable split of 5 columns needs groupedBy",
            () -> SparkSplit.of(rows).into(stable, shuffler),
            "a field 'x' needs a struct, not int",
            () -> table(rows, "id.x", null).into(Split.folds(2), shuffler),
            "numbers must be of a numeric type, or text, but the column 'list'",
            () -> SparkSplit.of(rows).stratifiedByNumber("list").into(Split.folds(2), shuffler),
            "a separator needs labels that are text, but the column 'list'",
            () ->
                SparkSplit.of(rows).stratifiedByLabels("list", ",").into(Split.folds(2), shuffler),
            "cannot be stratified",
            () -> table(rows, "id", null).into(stable, shuffler))
        .forEach(
            (message, call) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(call::run)
                    .withMessageContaining(message));
    assertThat(shuffler.permutation(5)).isEqualTo(seed().permutation(5));
  }

  @Test
  void keysReachTheDriverWithinItsLimitOnResultsUnlessItsHeapIsTooSmall() {
    Dataset<Row> rows = spark.range(0, 2000, 1, 2).selectExpr("repeat(md5(string(id)), 3) as k");
    SplitKeys keys =
        new SplitKeys(
            rows.schema(),
            SplitColumns.<List<String>>none().with(Role.GROUP, List.of("k")),
            SplitKind.GROUPED);
    KeyCounts counts =
        SparkInternals.execute(rows, input -> new KeyCounts(input.rows(), keys, Scope.WHOLE_TABLE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> counts.collect(1 << 20))
        .withMessageContainingAll("need a driver of 3 MiB, but it has 1 MiB", "stable");
    spark.sparkContext().conf().set("spark.driver.maxResultSize", "200k");
    try {
      assertThat(counts.collect(1 << 30)).hasSize(2000);
    } finally {
      spark.sparkContext().conf().remove("spark.driver.maxResultSize");
    }
  }

  /** Through Py4J's own choice of methods, with the types that it makes of Python's. */
  @Test
  void py4jReachesEveryEntryPoint() {
    Dataset<Row> rows = read(1);
    Map<String, ?> options =
        Map.of("stratify", List.of("label"), "group", "user", "keep_order", true);
    SplitDatasets<?> parts = (SplitDatasets<?>) py4j("split", rows, List.of(4, 0.5), 42, options);
    assertThat(parts.part(1).collectAsList())
        .isEqualTo(list("label", "user").into(Split.parts(4, 0.5).keepingOrder(), seed()).part(1));

    SplitDatasets<?> folds =
        (SplitDatasets<?>) py4j("folds", rows, 9, "42", Map.of("group", "user", "stable", true));
    assertThat(((Dataset<?>) py4jOn(folds, "part", 8)).collectAsList())
        .isEqualTo(list(null, "user").into(Split.folds(9).stable(), seed()).part(8));

    Dataset<Row> products = products();
    Map<String, ?> more =
        Map.of(
            "stratify_number",
            "price",
            "bins",
            2,
            "stratify_labels",
            "listed",
            "label_separator",
            ";",
            "per_class",
            true,
            "group_identical",
            true,
            "names",
            List.of("a", "b"));
    SplitDatasets<?> counted =
        (SplitDatasets<?>) py4j("counts", products, List.of("rest", 3), 42, more);
    assertThat(((Dataset<?>) py4jOn(counted, "part", "b")).collectAsList())
        .isEqualTo(
            ListSplit.of(products.collectAsList())
                .stratifiedByNumber(row -> row.getAs("price"), 2)
                .stratifiedByLabels(row -> row.getList(row.fieldIndex("labels")))
                .groupingIdentical()
                .into(Split.counts(Split.REST, 3).perClass(), seed())
                .part(1));
    assertThat(((Dataset<?>) py4j("weightedSample", spark.range(5), 2, "id", 42)).collectAsList())
        .isEqualTo(seed().weightedSample(List.of(0L, 1L, 2L, 3L, 4L), 2, id -> id));

    List<Long> order = LongStream.of(3, 1, 0, 4, 2).boxed().toList();
    assertThat(((Dataset<?>) py4j("shuffle", spark.range(5), 42L)).collectAsList())
        .isEqualTo(order);
    assertThat(((Dataset<?>) py4j("shuffle", spark.range(5), 1, seed())).collectAsList())
        .isEqualTo(order);

    assertThatThrownBy(() -> Py4jSpark.folds(rows, 2, 42, Map.of("groups", "user")))
        .hasMessageStartingWith("there is no option 'groups'");
    assertThatThrownBy(() -> Py4jSpark.folds(rows, 2, 42, Map.of("stable", "no")))
        .hasMessage("stable must be a Boolean, but was the String 'no'");
    assertThatThrownBy(() -> Py4jSpark.folds(rows, 2, 42, Map.of("bins", 3)))
        .hasMessage("the option bins needs stratify_number");
    assertThatThrownBy(() -> Py4jSpark.counts(rows, List.of(0.5), 42, Map.of()))
        .hasMessageStartingWith("a count must be a whole number");
    assertThatThrownBy(() -> Py4jSpark.shuffle(rows, 42.0)).hasMessageEndingWith("Double '42.0'");
  }

  private static Object py4j(String method, Object... arguments) {
    ReflectionEngine engine = new ReflectionEngine();
    return engine.invoke(
        null, engine.getMethod(Py4jSpark.class.getName(), method, arguments), arguments);
  }

  private static Object py4jOn(Object target, String method, Object... arguments) {
    ReflectionEngine engine = new ReflectionEngine();
    return engine.invoke(target, engine.getMethod(target, method, arguments), arguments);
  }

  private static void assertSame(SplitDatasets<Row> actual, SplitResult<Row> expected) {
    assertThat(actual.parts().stream().map(Dataset::collectAsList)).isEqualTo(expected.parts());
    assertThat(actual.summary()).isEqualTo(expected.summary());
    if (!expected.leftOut().isEmpty()) {
      assertThat(actual.leftOut().collectAsList()).isEqualTo(expected.leftOut());
    }
  }

  /** The tag is the price as text, and listed is the labels as text. */
  private static Dataset<Row> products() {
    return spark
        .range(0, 200, 1, 2)
        .selectExpr(
            "id * id % 23 as shop",
            "if(id % 9 = 0, null, named_struct('kind', id % 2)) as meta",
            "if(id % 20 = 0, null, id * 37 % 101 / 4 - 5) as price",
            "filter(array('é', 'b', 'c', 'b'), (name, i) -> id % (i + 2) = 0) as labels")
        .selectExpr(
            "*", "coalesce(string(price), 'NA') as tag", "array_join(labels, '; ') as listed");
  }

  private static Object kind(Row product) {
    Row meta = product.getAs("meta");
    return meta == null ? null : meta.get(0);
  }

  /** The file cut by its bytes, which leaves the rows in order. */
  private static Dataset<Row> read(int partitions) {
    spark.conf().set("spark.sql.files.minPartitionNum", partitions);
    Dataset<Row> rows =
        spark.read().schema("id long, user int, label string, site double").parquet(file);
    assertThat(rows.queryExecution().toRdd().getNumPartitions()).isEqualTo(partitions);
    return rows;
  }

  private static SparkSplit<Row> table(Dataset<Row> rows, String classes, String group) {
    SparkSplit<Row> table = SparkSplit.of(rows);
    table = classes == null ? table : table.stratifiedBy(classes.split(" ", -1));
    return group == null ? table : table.groupedBy(group);
  }

  private static ListSplit<Row> list(String classes, String group) {
    ListSplit<Row> list = ListSplit.of(visits);
    if (classes != null) {
      list =
          list.stratifiedBy(row -> Arrays.stream(classes.split(" ", -1)).map(row::getAs).toList());
    }
    return group == null ? list : list.groupedBy(row -> row.getAs(group));
  }

  private static Split manner(Split split, String manner) {
    Split stable = manner != null && manner.contains("stable") ? split.stable() : split;
    return manner != null && manner.contains("in order") ? stable.keepingOrder() : stable;
  }

  private static Shuffler seed() {
    return Shuffler.seeded(42);
  }
}
