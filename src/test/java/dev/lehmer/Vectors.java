package dev.lehmer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.ScatterLayout;
import dev.lehmer.internal.words.Hashes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Reads golden vectors, and makes the shufflers they name. */
public final class Vectors {
  private Vectors() {}

  /** The rows of a tab-separated resource beside this class, less the header. */
  public static List<String[]> rows(String resource) {
    try (InputStream in = Vectors.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(row -> row.split("\t", -1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The secret of the vectors: {@code 00 01 … 1f}. */
  public static byte[] secret() {
    byte[] secret = new byte[32];
    for (int i = 0; i < secret.length; i++) {
      secret[i] = (byte) i;
    }
    return secret;
  }

  /** The shuffler of a row's first two columns: "seed" and a seed, or "key" and a context. */
  public static Shuffler shuffler(String source, String text) {
    return source.equals("key") ? Shuffler.keyed(secret(), text) : Shuffler.seeded(text);
  }

  /** A shuffler on the same words that scatters above {@code leaf} items. */
  public static Shuffler withLayout(Shuffler shuffler, int leaf, int block) {
    Engine engine = Engine.behind(shuffler);
    return new Shuffler(
        new Engine(engine.source(), new ScatterLayout(leaf, block), engine.threads()));
  }

  /** The SHA-256 of the values, each followed by a line feed. */
  public static String sha256(Stream<?> values) {
    StringBuilder text = new StringBuilder();
    values.forEachOrdered(value -> text.append(value).append('\n'));
    return HexFormat.of().formatHex(Hashes.sha256(text.toString().getBytes(UTF_8)));
  }
}
