package org.bearingadvisor.calc;

import java.util.List;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.duty.Duty;
import org.bearingadvisor.duty.Field;
import org.jspecify.annotations.Nullable;

/**
 * What a figure is: its sign in formulas, its name and its unit. Makes the figures of that kind.
 */
public record Symbol(String sign, String name, String unit) {

  /** A figure from a published formula or table. */
  public Figure of(double value, String formula, String source, Figure... inputs) {
    return new Figure(this, value, Origin.CALCULATED, formula, source, List.of(inputs));
  }

  /** A figure that stands in for data that is missing. */
  public Figure estimate(double value, String formula, String source, Figure... inputs) {
    return new Figure(this, value, Origin.ESTIMATED, formula, source, List.of(inputs));
  }

  /** A value that a rule set. */
  public Figure byRule(double value, String rule) {
    return new Figure(this, value, Origin.ASSUMED, "", "rule " + rule, List.of());
  }

  /** A value that the user stated. */
  public Figure given(double value) {
    return new Figure(this, value, Origin.GIVEN, "", "the duty", List.of());
  }

  /** A field of the duty, given or assumed; null where it is neither. */
  public @Nullable Figure from(Duty duty, Field<Double> field) {
    Double value = duty.get(field);
    if (value == null) {
      return null;
    }
    String rule = duty.assumedBy(field);
    return rule == null ? given(value) : byRule(value, rule);
  }

  /** A catalog cell, printed or corrected; {@code column} is its header. Null for an empty cell. */
  public @Nullable Figure from(Bearing bearing, String column, @Nullable Double value) {
    if (value == null) {
      return null;
    }
    List<Bearing.Correction> corrections = bearing.provenance().corrections();
    for (int i = 0; i < corrections.size(); i++) {
      Bearing.Correction correction = corrections.get(i);
      if (correction.column().equals(column)) {
        String printed =
            correction.printed().isEmpty() ? "not printed" : "printed as " + correction.printed();
        return new Figure(
            this, value, Origin.CORRECTED, "", printed + "; " + correction.evidence(), List.of());
      }
    }
    return new Figure(this, value, Origin.PRINTED, "", bearing.provenance().source(), List.of());
  }

  /** This symbol for one step of a cycle, counted from 1. */
  public Symbol inStep(int step) {
    return new Symbol(sign + "[" + step + "]", name + " in step " + step, unit);
  }
}
