package org.bearingadvisor.calc;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A number with its working. Formulas take figures and return one, so the working that a reviewer
 * reads is the calculation that was done.
 *
 * @param formula the right-hand side, in the symbols of the inputs; empty for a value that was not
 *     calculated
 * @param source the published clause, the rule or the catalog table that it comes from
 */
public record Figure(
    Symbol symbol,
    double value,
    Origin origin,
    String formula,
    String source,
    List<Figure> inputs) {

  /** Whether this figure is an estimate or rests on one. */
  public boolean estimated() {
    if (origin == Origin.ESTIMATED) {
      return true;
    }
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).estimated()) {
        return true;
      }
    }
    return false;
  }

  /** The value, or null for a figure that could not be had. */
  public static @Nullable Double valueOf(@Nullable Figure figure) {
    return figure == null ? null : figure.value();
  }

  /**
   * These figures and all that they rest on, each once, inputs before results; nulls are skipped.
   */
  public static List<Figure> working(Collection<? extends @Nullable Figure> results) {
    Set<Figure> ordered = new LinkedHashSet<>();
    for (Figure result : results) {
      if (result != null) {
        result.collect(ordered);
      }
    }
    return List.copyOf(ordered);
  }

  private void collect(Set<Figure> ordered) {
    if (!ordered.contains(this)) {
      inputs.forEach(input -> input.collect(ordered));
      ordered.add(this);
    }
  }
}
