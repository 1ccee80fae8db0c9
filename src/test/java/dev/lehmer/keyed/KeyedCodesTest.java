package dev.lehmer.keyed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyedCodesTest {
  @Test
  void agreesWithTheVectors() {
    List<String[]> rows = Vectors.rows("code-vectors.tsv");
    assertThat(rows).hasSize(68);
    for (String[] row : rows) {
      CodeFormat format = CodeFormatTest.format(row[2], row[3].isEmpty() ? null : row[3]);
      KeyedCodes codes =
          KeyedCodes.draw(
              row[4].equals("yes") ? format.withCheck() : format, Vectors.shuffler(row[0], row[1]));
      assertThat(codes.encode(Long.parseLong(row[5]))).isEqualTo(row[6]);
      assertThat(codes.decode(row[6])).isEqualTo(Long.parseLong(row[5]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "**,, 1024, [0-9A-HJKMNP-TV-Z]{2}",
    "A-99,, 2600, [A-Z]-\\d\\d",
    "*, 01, 2, [01]",
    "x*9*, aA-, 90, x[aA-]\\d[aA-]"
  })
  @Tag("slow")
  void everyIdHasOneCodeAndEveryCodeOneId(String pattern, String alphabet, int size, String shape) {
    KeyedCodes codes =
        KeyedCodes.of(CodeFormatTest.format(pattern, alphabet), Vectors.secret(), "");
    assertThat(codes.size()).isEqualTo(size);
    long[] ids = LongStream.range(0, size).toArray();
    List<String> all = codes.encodeAll(ids);
    assertThat(all).doesNotHaveDuplicates().allMatch(code -> code.matches(shape));
    assertThat(codes.decodeAll(all)).isEqualTo(ids);
    // On several threads, which share the permutation's one idle cipher.
    assertThat(LongStream.of(ids).parallel().mapToObj(codes::encode).toList()).isEqualTo(all);
    assertThat(all.parallelStream().mapToLong(codes::decode).toArray()).isEqualTo(ids);
  }

  @Test
  void errorsGiveTheRangeOrTheCause() {
    KeyedCodes codes = KeyedCodes.draw(CodeFormat.ofLength(2), Shuffler.seeded(1));
    for (long id : new long[] {-1, 1024}) {
      assertThatIndexOutOfBoundsException()
          .isThrownBy(() -> codes.encode(id))
          .withMessage("id must be in [0, 1024), but was " + id);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> codes.decode("7U"))
        .withMessageContainingAll("'7U' is not a code: character 2 must be one of", "was 'U'");
    assertThat(codes).hasToString("Keyed codes from 00 to ZZ");
  }
}
