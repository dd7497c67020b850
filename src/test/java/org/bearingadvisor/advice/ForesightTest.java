package org.bearingadvisor.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.engine.RuleBase;
import org.bearingadvisor.facts.Candidate;
import org.bearingadvisor.facts.Fact;
import org.bearingadvisor.facts.RuleInfo;
import org.bearingadvisor.facts.Stage;
import org.junit.jupiter.api.Test;

/** A search for near misses passes over a bearing that is sure to be rejected. */
class ForesightTest {
  @Test
  void aFactThatIsKnownFromTheStartStaysAsItIsUnlessItSaysThatItIsRevised()
      throws ReflectiveOperationException {
    List<Method> early =
        Arrays.stream(Candidate.class.getMethods())
            .filter(method -> method.isAnnotationPresent(Fact.class))
            .filter(method -> method.getAnnotation(Fact.class).from().compareTo(Stage.SCREEN) < 0)
            .toList();
    Set<Method> changed = new HashSet<>();
    RandomDuties duties = new RandomDuties(3);
    List<Bearing> rows = Shipped.ADVISOR.catalog().bearings();

    for (int i = 0; i < rows.size(); i += 13) {
      Check check = Shipped.ADVISOR.check(rows.get(i), duties.next());
      Candidate before = check.requirements().rate(rows.get(i));
      for (Method fact : early) {
        if (!Objects.equals(fact.invoke(before), fact.invoke(check.assessment().candidate()))) {
          changed.add(fact);
        }
      }
    }

    assertThat(changed)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            early.stream().filter(fact -> fact.getAnnotation(Fact.class).revised()).toList());
  }

  @Test
  void aRejectionIsForeseenJustWhereItsRuleFires() {
    RuleBase rules = Shipped.ADVISOR.rules();
    List<RuleInfo> foreseeable =
        rules.rules().stream()
            .filter(rule -> rules.obstacle(rule.id()) != null)
            .filter(rule -> rules.obstacle(rule.id()).stage() == Stage.DESCRIBE)
            .toList();
    Set<String> met = new HashSet<>();
    RandomDuties duties = new RandomDuties(4);
    List<Bearing> rows = Shipped.ADVISOR.catalog().bearings();

    for (int i = 0; i < rows.size(); i += 13) {
      Check check = Shipped.ADVISOR.check(rows.get(i), duties.next());
      List<Object> facts =
          List.of(check.requirements().facts(), check.requirements().rate(rows.get(i)));
      for (RuleInfo rule : foreseeable) {
        boolean fired = check.assessment().rejectedBy().contains(rule);
        assertThat(rules.obstacle(rule.id()).stops(facts)).as(rule.id()).isEqualTo(fired);
        if (fired) {
          met.add(rule.id());
        }
      }
    }

    assertThat(met).contains("life-too-short", "static-safety-too-low", "space-bore");
  }
}
