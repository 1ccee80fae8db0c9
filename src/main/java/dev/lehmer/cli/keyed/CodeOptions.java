package dev.lehmer.cli.keyed;

import dev.lehmer.cli.shared.ArgumentText;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Flag;
import dev.lehmer.cli.shared.OptionSet;
import dev.lehmer.cli.shared.RandomOptions;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.keyed.CodeFormat;
import dev.lehmer.keyed.KeyedPermutation;
import java.io.IOException;

/** The flags that {@code encode} and {@code decode} must be given alike. */
final class CodeOptions extends OptionSet {
  final Value<Integer> length = integer("--length", "N", "A code is N characters of the alphabet.");

  final Value<String> pattern =
      text(
          "--pattern",
          "TEXT",
          "A code's shape: A is a capital letter, 9 a digit and * a character of the alphabet."
              + " Anything else, or anything after a backslash, stands for itself.");

  final Value<String> alphabet =
      text(
              "--alphabet",
              "TEXT",
              "The characters, in order. Default: digits and capitals, less I, L, O and U.")
          .byDefault(CodeFormat.BASE_32);

  final Flag check =
      flag("--check", "One more character catches a wrong one, or two neighbours swapped.");

  final RandomOptions random = include(RandomOptions.repeatableOnly());

  CodeFormat format() {
    CodeFormat format = shape();
    return check.isSet() ? format.withCheck() : format;
  }

  KeyedPermutation permutation(CodeFormat format, Console console) throws IOException {
    if (!random.isRepeatable()) {
      throw new UsageException(
          "give --key-file or --seed: without one, a code could never be decoded;"
              + " 'lehmer keygen -o FILE' makes a key");
    }
    return KeyedPermutation.draw(format.size(), random.shuffler(console));
  }

  /** The pattern that was given, or the one that the length stands for. */
  String pattern() {
    return pattern.isGiven() ? pattern.get() : "*".repeat(length.get());
  }

  private CodeFormat shape() {
    String characters = ArgumentText.requireText("--alphabet", alphabet.get());
    if (length.isGiven() == pattern.isGiven()) {
      throw new UsageException("give either --length or --pattern");
    }
    if (length.isGiven()) {
      return CodeFormat.ofLength(length.get(), characters);
    }
    String text = ArgumentText.requireText("--pattern", pattern.get());
    return alphabet.isGiven() ? CodeFormat.ofPattern(text, characters) : CodeFormat.ofPattern(text);
  }
}
