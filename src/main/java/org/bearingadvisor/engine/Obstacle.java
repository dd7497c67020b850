package org.bearingadvisor.engine;

import java.util.ArrayList;
import java.util.List;
import org.bearingadvisor.facts.Act;
import org.bearingadvisor.facts.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A rule that rejects on facts which no other rule has a say in. So whether it will reject a
 * candidate can be told before any stage has fired.
 */
public final class Obstacle {
  private final List<FactType> types;
  private final List<Expr> tests;

  private Obstacle(List<FactType> types, List<Expr> tests) {
    this.types = types;
    this.tests = tests;
  }

  /** Null for a rule that rejects no candidate, or tests a fact that rules decide. */
  static @Nullable Obstacle of(Rule rule) {
    List<Expr> tests = new ArrayList<>();
    rule.patterns().forEach(p -> p.conditions().forEach(term -> tests.add(term.expr())));
    boolean foreseeable =
        tests.stream()
            .flatMap(test -> test.all(Value.Read.class).stream())
            .allMatch(read -> read.accessor().settledFromTheStart());
    boolean rejects =
        rule.info().stage().compareTo(Stage.RANK) <= 0
            && rule.calls().stream().anyMatch(call -> call.act() instanceof Act.Reject);
    return foreseeable && rejects
        ? new Obstacle(rule.patterns().stream().map(FactPattern::type).toList(), tests)
        : null;
  }

  /** Whether the rule holds for these facts, which must have one for each of its patterns. */
  public boolean stops(List<?> facts) {
    Object[] match = Situation.match(types, facts);
    for (Expr test : tests) {
      if (!test.holds(match)) {
        return false;
      }
    }
    return true;
  }
}
