package dev.lehmer.cli.families;

import dev.lehmer.Factoradic;
import dev.lehmer.Factoradic.DigitOrder;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Flag;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.internal.rank.Decimal;
import java.io.IOException;

/** {@code lehmer factoradic}. */
public final class FactoradicCommand extends Subcommand {
  final Value<String> number =
      operand(
              "NUMBER",
              "A decimal number, digits separated by colons, or - for one on each input line.")
          .required();

  final Flag leastFirst =
      flag("--least-first", "Read and write the least significant digit first.");

  public FactoradicCommand() {
    super(
        "Convert a number to its factoradic digits, or back.",
        """
        lehmer factoradic 81          # 3:1:1:1:0
        lehmer factoradic 3:1:1:1:0   # 81
        """);
    addStrictFlag();
  }

  @Override
  public int run(Console console) throws IOException {
    if (!number.get().equals("-")) {
      console.println(convert(number.get().strip()));
      return DONE;
    }
    console.forEachLine(line -> console.println(convert(line)));
    return DONE;
  }

  private String convert(String text) {
    DigitOrder order =
        leastFirst.isSet() ? DigitOrder.LEAST_SIGNIFICANT_FIRST : DigitOrder.MOST_SIGNIFICANT_FIRST;
    return text.contains(":")
        ? Decimal.format(Factoradic.parse(text, order).toBigInteger())
        : Factoradic.of(Decimal.parse("NUMBER", text)).toString(order);
  }
}
