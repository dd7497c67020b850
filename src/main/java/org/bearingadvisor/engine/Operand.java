package org.bearingadvisor.engine;

import org.jspecify.annotations.Nullable;

/**
 * A value that conditions test, such as a field or a sum.
 *
 * @param number its own among those of the network
 * @param reads the {@link FactType#bit bits} of the facts that it reads
 */
record Operand(Expr expr, int number, int reads) {

  /** Puts its value for each of the subjects at that subject's place. */
  void read(Object[][] matches, long subjects, @Nullable Object[] values) {
    if (expr instanceof Value.Read field && field.owner() instanceof Value.Matched fact) {
      Accessor accessor = field.accessor();
      int slot = fact.type().slot();
      for (long left = subjects; left != 0; left &= left - 1) {
        int i = Long.numberOfTrailingZeros(left);
        values[i] = accessor.read(matches[i][slot]);
      }
    } else {
      for (long left = subjects; left != 0; left &= left - 1) {
        int i = Long.numberOfTrailingZeros(left);
        values[i] = expr.value(matches[i]);
      }
    }
  }
}
