package org.bearingadvisor.engine;

import org.drools.model.functions.HashedExpression;
import org.drools.model.functions.Predicate1;

/**
 * A constraint as Drools tests it: whether any subject of a situation has come this far. Drools
 * shares a node between rules that have the same nodes from their first on.
 */
sealed interface Node extends Predicate1<Situation>, HashedExpression {
  /** Its own among those of the network. */
  int number();

  @Override
  default String getExpressionHash() {
    return "node " + number();
  }

  /** The first node of the rules that match facts of those {@link FactType#bit types}. */
  record Entry(int number, int patterns) implements Node {
    @Override
    public boolean test(Situation situation) {
      return situation.pass(number, situation.suiting(patterns));
    }
  }

  /** Tests the subjects that passed the node before it. */
  record Test(int number, int before, Condition condition) implements Node {
    @Override
    public boolean test(Situation situation) {
      return situation.pass(number, condition.sift(situation, situation.passed(before)));
    }
  }
}
