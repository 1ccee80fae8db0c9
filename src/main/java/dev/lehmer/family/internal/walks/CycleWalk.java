package dev.lehmer.family.internal.walks;

import dev.lehmer.internal.rank.PermutationArrays;
import java.util.function.Consumer;

/** The images of the cycles {@code (n-1, tail…)}. A step relinks only where the tail changed. */
public final class CycleWalk extends Walk {
  private final TailWalk tail;

  public CycleWalk(TailWalk tail) {
    super(PermutationArrays.cycleFromTail(tail.values));
    this.tail = tail;
  }

  @Override
  public boolean advance() {
    if (!tail.advance()) {
      return false;
    }
    tail.relink(values);
    return true;
  }

  @Override
  public void visit(Consumer<int[]> visitor) {
    tail.visitCycles(values, visitor);
  }
}
