package org.bearingadvisor.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bearingadvisor.engine.Toy.JOB;
import static org.bearingadvisor.engine.Toy.load;
import static org.bearingadvisor.engine.Toy.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bearingadvisor.facts.Finding;
import org.bearingadvisor.facts.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drools is given subjects in groups, which must not show. */
class SituationTest {
  private static final String REJECT = "judge.reject($p, \"No.\");";

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 63, 64, 65, 128, 129})
  void eachSubjectGetsItsOwnFindingsInTheOrderOfTheRules(int count) {
    RuleBase rules =
        load(
            rule("third", "$p : Part( boreMm % 3 == 0 )", "judge.prefer($p, 3, \"x\");"),
            rule("all", "$p : Part( $d : boreMm )", "judge.prefer($p, $d, \"x\");"),
            rule("ratio", "$p : Part( $r : loadRatio )", "judge.prefer($p, -$r, \"x\");"));
    List<Toy.Part> parts = IntStream.range(0, count).mapToObj(SituationTest::part).toList();

    List<List<? extends Finding>> said = rules.fireEach(Stage.RANK, List.of(JOB), parts);

    assertThat(said).hasSize(count);
    for (int i = 0; i < count; i++) {
      List<Double> points = new ArrayList<>(i % 3 == 0 ? List.of(3.0) : List.of());
      points.add((double) i);
      if (i % 2 == 1) {
        points.add(-i / 4.0);
      }
      assertThat(said.get(i)).extracting(Finding::points).isEqualTo(points);
      assertThat(said.get(i)).extracting(Finding::subject).containsOnly(parts.get(i));
    }
  }

  @Test
  void aValueReadForSomeSubjectsIsStillReadForTheRest() {
    RuleBase rules =
        load(
            rule("low", "$p : Part( boreMm < 4, loadRatio > 0 )", REJECT),
            rule("high", "$p : Part( boreMm >= 4, loadRatio != null )", REJECT));
    List<Toy.Part> parts = IntStream.range(0, 8).mapToObj(SituationTest::part).toList();

    assertThat(rules.fire(Stage.SCREEN, List.of(), parts))
        .extracting(finding -> finding.rule().id() + " " + finding.evidence().get("boreMm"))
        .containsExactly("low 1.0", "low 3.0", "high 5.0", "high 7.0");
  }

  @Test
  void subjectsOfSeveralClassesKeepTheirPlaces() {
    RuleBase rules = load(rule("a", "$p : Part( boreMm > 1 )", REJECT));
    List<Object> subjects = List.of(part(1), part(2), new Toy.Site(1), "unknown", part(3));

    assertThat(rules.fireEach(Stage.SCREEN, List.of(), subjects))
        .extracting(List::size)
        .containsExactly(0, 1, 0, 0, 1);
  }

  @Test
  void choicesOfTwoKindsThatShareANameAreNotMistakenForEachOther() {
    RuleBase rules =
        load(
            rule("form", "$p : Part( form == Form.BALL )", REJECT),
            rule("element", "$p : Part( element == RollingElement.BALL )", REJECT));

    assertThat(Toy.fire(rules, Toy.BALL, Toy.UNKNOWN))
        .extracting(finding -> finding.rule().id())
        .containsExactly("form", "element");
  }

  /** Its load ratio is known where its number is odd. */
  private static Toy.Part part(int i) {
    return new Toy.Part("P" + i, null, i, 1, i % 2 == 1 ? i / 4.0 : null, false, Set.of());
  }
}
