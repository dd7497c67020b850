package org.bearingadvisor.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.model.DSL;
import org.drools.model.Global;
import org.drools.model.PatternDSL;
import org.drools.model.Variable;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.conf.KieBaseMutabilityOption;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.DirectFiringOption;

/**
 * The rules of one stage as a Drools knowledge base, which does the matching and the firing.
 *
 * <p>The checked rules are handed to Drools as its executable model, the form that its own build
 * makes of DRL. So no text of a rule reaches a Java or MVEL compiler, and loading is quick enough
 * to need no cache of compiled code. Each rule becomes one pattern on a {@link Situation}, and
 * fires once for all its subjects that match.
 */
final class Network {
  private static final String PACKAGE = "rules";
  private static final String FIRING = "firing";

  private static final KieBaseConfiguration BASE = RuleBaseFactory.newKnowledgeBaseConfiguration();
  private static final KieSessionConfiguration SESSION =
      RuleBaseFactory.newKnowledgeSessionConfiguration();

  static {
    BASE.setOption(KieBaseMutabilityOption.DISABLED);
    // Not ThreadSafeOption.NO: though a session stays in one thread, that makes all sessions of a
    // base share one array of a consequence's arguments, and findings stray between threads.
    // The order of firing is of no account.
    SESSION.setOption(DirectFiringOption.YES);
  }

  private final Global<Firing> global = DSL.globalOf(Firing.class, PACKAGE, FIRING);
  private final List<FactType> types;
  private final Situation.Extent extent;
  private final KieBase base;

  Network(List<Rule> rules) {
    Map<Integer, FactType> matched = new LinkedHashMap<>();
    Branching branching = new Branching(rules);
    ModelImpl model = new ModelImpl(PACKAGE);
    model.addGlobal(global);
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      rule.patterns().forEach(pattern -> matched.put(pattern.type().slot(), pattern.type()));
      model.addRule(modelOf(rule, i, branching.path(i)));
    }
    types = List.copyOf(matched.values());
    extent = branching.extent();
    base = KieBaseBuilder.createKieBaseFromModel(model, BASE);
  }

  /** Sessions are not reused: under direct firing one keeps its old matches, deleted or not. */
  void fire(Firing firing, List<?> context, List<?> subjects) {
    KieSession session = base.newKieSession(SESSION, null);
    try {
      session.setGlobal(FIRING, firing);
      for (Situation situation : Situation.of(types, context, subjects, extent)) {
        session.insert(situation);
        session.fireAllRules();
        firing.checkClock();
      }
    } catch (RuntimeException wrapped) {
      throw unwrapped(wrapped);
    } finally {
      session.dispose();
    }
  }

  /** The product's own exception, out of those that Drools puts round it. */
  private static RuntimeException unwrapped(RuntimeException wrapped) {
    RuntimeException innermost = wrapped;
    for (Throwable cause = wrapped; cause != null; cause = cause.getCause()) {
      if (cause instanceof RuntimeException runtime) {
        innermost = runtime;
      }
    }
    return innermost;
  }

  private org.drools.model.Rule modelOf(Rule rule, int index, List<Node> path) {
    Variable<Situation> situation = DSL.declarationOf(Situation.class, "$situation");
    PatternDSL.PatternDef<Situation> pattern = PatternDSL.pattern(situation);
    for (Node node : path) {
      pattern.expr(node.getExpressionHash(), node);
    }
    int last = path.get(path.size() - 1).number();
    return PatternDSL.rule(PACKAGE, rule.info().id())
        .build(
            pattern,
            DSL.on(global, situation)
                .execute((firing, met) -> firing.run(index, met, met.passed(last))));
  }
}
