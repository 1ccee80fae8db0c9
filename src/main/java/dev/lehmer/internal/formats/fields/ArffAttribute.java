package dev.lehmer.internal.formats.fields;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import java.util.ArrayList;
import java.util.List;

/**
 * A column of ARFF.
 *
 * @param omitted the value in a sparse row that does not list it
 */
record ArffAttribute(String name, FieldValue omitted) {
  /** Those that a header declares, but not the ones inside a relational attribute. */
  static List<ArffAttribute> declaredIn(Dialect dialect, byte[] header) {
    Batch lines = dialect.scan(header, 0);
    RecordText text = new RecordText(dialect);
    ArffTokens tokens = new ArffTokens();
    List<ArffAttribute> attributes = new ArrayList<>();
    int depth = 0;
    for (int i = 0; i < lines.count; i++) {
      tokens.reset(text.of(lines.data, lines.start(i), lines.ends[i]));
      tokens.next();
      if (tokens.is("@end")) {
        depth = Math.max(0, depth - 1);
      } else if (tokens.is("@attribute") && tokens.next()) {
        String name = tokens.text();
        tokens.next();
        boolean relational = tokens.is("relational");
        if (depth == 0) {
          attributes.add(new ArffAttribute(name, firstValue(tokens)));
        }
        depth += relational ? 1 : 0;
      }
    }
    return attributes;
  }

  /** Of the type that starts at the current token. */
  private static FieldValue firstValue(ArffTokens type) {
    if (type.is('{') && type.next() && !type.is('}')) {
      return type.is('?') ? new FieldValue() : type.value();
    }
    FieldValue zero = new FieldValue();
    zero.set("0");
    return zero;
  }
}
