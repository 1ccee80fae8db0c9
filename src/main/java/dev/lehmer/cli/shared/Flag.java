package dev.lehmer.cli.shared;

import dev.lehmer.internal.check.Messages;

/** An option without a value. Scripts may also write {@code --name=true} or {@code =false}. */
public final class Flag extends Parameter {
  private boolean set;

  Flag(String names, String help) {
    super(names, "", help);
  }

  /** Lets the flag be given more than once. */
  public Flag repeatable() {
    repeatable = true;
    return this;
  }

  /** Acts as if the user had given the flag. */
  public void set() {
    set = true;
  }

  public boolean isSet() {
    return set;
  }

  @Override
  void store(String text) {
    set = text.equalsIgnoreCase("true");
    // A script's unset value is off. The repeatable flags are those of shuf, which refuses it.
    boolean unset = text.isEmpty() || text.equals("null");
    boolean off = text.equalsIgnoreCase("false") || (unset && !repeatable);
    if (!set && !off) {
      throw new UsageException(name() + " takes no value, but got " + Messages.quote(text));
    }
  }
}
