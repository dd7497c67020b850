package org.bearingadvisor.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays out the conditions of a stage's rules as paths of nodes, in the order that shares the most
 * nodes. A condition has no effects, so the order changes no answer.
 */
final class Branching {
  private final Map<String, Condition> conditions = new HashMap<>();
  private final Map<String, Operand> operands = new HashMap<>();
  private final List<List<Node>> paths = new ArrayList<>();
  private int nodes;

  /** A rule's nodes so far, and its conditions that have none yet. */
  private record Path(List<Node> laid, List<Condition> rest) {}

  Branching(List<Rule> rules) {
    Map<Integer, List<Path>> byPatterns = new LinkedHashMap<>();
    for (Rule rule : rules) {
      Path path = new Path(new ArrayList<>(), conditionsOf(rule));
      paths.add(path.laid());
      byPatterns.computeIfAbsent(rule.patternBits(), bits -> new ArrayList<>()).add(path);
    }
    byPatterns.forEach((bits, sharing) -> lay(new Node.Entry(nodes++, bits), sharing));
  }

  /** The nodes of the rule of that index, from its first on. */
  List<Node> path(int rule) {
    return paths.get(rule);
  }

  Situation.Extent extent() {
    return new Situation.Extent(nodes, operands.size());
  }

  private List<Condition> conditionsOf(Rule rule) {
    List<Condition> all = new ArrayList<>();
    for (Expr test : rule.tests()) {
      all.add(conditions.computeIfAbsent(test.key(), key -> Condition.of(test, this::operand)));
    }
    return all;
  }

  private Operand operand(Expr value) {
    return operands.computeIfAbsent(
        value.key(), key -> new Operand(value, operands.size(), value.reads()));
  }

  /** After that node, first what reads only the context, and then what most of the rules test. */
  private void lay(Node node, List<Path> sharing) {
    Map<Condition, Integer> uses = new HashMap<>();
    for (Path path : sharing) {
      path.laid().add(node);
      path.rest().forEach(condition -> uses.merge(condition, 1, Integer::sum));
    }
    Comparator<Condition> order =
        Comparator.comparingInt((Condition condition) -> Integer.highestOneBit(condition.reads()))
            .thenComparingInt(condition -> -uses.getOrDefault(condition, 0));
    Map<Condition, List<Path>> branches = new LinkedHashMap<>();
    for (Path path : sharing) {
      if (!path.rest().isEmpty()) {
        path.rest().sort(order);
        branches.computeIfAbsent(path.rest().remove(0), first -> new ArrayList<>()).add(path);
      }
    }
    branches.forEach(
        (condition, branch) -> lay(new Node.Test(nodes++, node.number(), condition), branch));
  }
}
