package org.bearingadvisor.engine;

import java.util.List;
import org.bearingadvisor.facts.Act;
import org.bearingadvisor.facts.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A rule that rejects candidates, to be tried by itself where firing whole stages costs too much.
 */
public final class Obstacle {
  private final List<FactType> types;
  private final List<Expr> tests;
  private final Stage stage;

  private Obstacle(Rule rule) {
    types = rule.patterns().stream().map(FactPattern::type).toList();
    tests = rule.tests();
    boolean settled =
        tests.stream()
            .flatMap(test -> test.all(Value.Read.class).stream())
            .allMatch(read -> read.accessor().settledFromTheStart());
    stage = settled ? Stage.DESCRIBE : rule.info().stage();
  }

  /** Null for a rule that rejects no candidate. */
  static @Nullable Obstacle of(Rule rule) {
    boolean rejects =
        rule.info().stage().compareTo(Stage.RANK) <= 0
            && rule.calls().stream().anyMatch(call -> call.act() instanceof Act.Reject);
    return rejects ? new Obstacle(rule) : null;
  }

  /** The stage before which it can be tried: its own, or the first if no rule has a say in it. */
  public Stage stage() {
    return stage;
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
