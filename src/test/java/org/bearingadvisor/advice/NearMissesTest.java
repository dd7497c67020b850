package org.bearingadvisor.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.bearingadvisor.audit.Toy;
import org.bearingadvisor.duty.Duty;
import org.bearingadvisor.duty.Fields;
import org.junit.jupiter.api.Test;

class NearMissesTest {
  private static List<String> changes(NearMiss miss) {
    return miss.changes().stream().map(Change::describe).toList();
  }

  @Test
  void theClosestComesFirstWithEveryChangeThatWouldDo() {
    List<NearMiss> misses = Toy.ADVISOR.select(Toy.DUTY.with(Fields.LIFE, 80_000.0)).nearMisses();

    assertThat(misses)
        .extracting(miss -> miss.assessment().bearing().designation())
        .containsExactly("T3", "T2", "T1");
    // T3 lasts 63 999.7 h: 3000 N · 0.8^(1/3) = 2785 N, and 1666.7 r/min · 0.8 = 1333 r/min.
    assertThat(changes(misses.get(0)))
        .hasSize(3)
        .startsWith("radial load 2780 N instead of 3000 N")
        .contains("life 63900 h instead of 80000 h")
        .anyMatch(change -> change.startsWith("speed 1330 r/min"));
    assertThat(misses).noneMatch(miss -> miss.assessment().recommended());
  }

  @Test
  void aLittleMoreRoomBeatsMuchLessLoad() {
    Duty duty = Toy.DUTY.with(Fields.LIFE, 25_000.0).with(Fields.MAX_OUTER_DIAMETER, 108.0);

    assertThat(changes(Toy.ADVISOR.select(duty).nearMisses().get(0)))
        .containsExactly("max outer diameter 110 mm instead of 108 mm");
  }

  @Test
  void aBoreThatIsNotListedGivesItsNeighbours() {
    NearMiss first = Toy.ADVISOR.select(Toy.DUTY.with(Fields.BORE, 58.0)).nearMisses().get(0);

    assertThat(changes(first)).containsExactly("bore 60 mm instead of 58 mm");
  }

  @Test
  void heatIsEasedByNoMoreThanIsNeeded() {
    NearMiss first =
        Toy.ADVISOR.select(Toy.DUTY.with(Fields.TEMPERATURE, 140.0)).nearMisses().get(0);

    assertThat(changes(first)).containsExactly("temperature 120 °C instead of 140 °C");
  }

  @Test
  void aRuleThatRejectsOnBothSidesOfARangeLeavesTheRangeToBeFound() {
    Advisor advisor =
        Toy.advisor(
            """
            rule "The speed must suit the cage" @id("window") @source("Own judgement")
            when Duty( speedRpm > 1000 || speedRpm < 700 ) $bearing : Candidate()
            then verdict.reject($bearing, "It would rattle."); end
            """,
            Toy.ROWS);

    assertThat(changes(advisor.select(Toy.DUTY).nearMisses().get(0)))
        .containsExactly("speed 1000 r/min instead of 1666.666667 r/min");
  }

  @Test
  void aLimitThatRulesConcludeIsConcludedAnewForEachChange() {
    Advisor advisor =
        Toy.advisor(
            """
            rule "A heavy load needs a margin" @id("heavy") @source("Own judgement")
            when Duty( radialLoadN > 2000 ) $bearing : Candidate()
            then conclude.leastStaticSafety($bearing, 20, "The load is heavy."); end

            rule "The margin must be stated and low" @id("margin") @source("Own judgement")
            when $bearing : Candidate( !(requiredStaticSafety < 10) )
            then verdict.reject($bearing, "The margin is out of reach."); end

            rule "A light load needs little" @id("light") @source("Own judgement")
            when Duty( radialLoadN <= 2000 ) $bearing : Candidate()
            then conclude.leastStaticSafety($bearing, 2, "The load is light."); end
            """,
            Toy.ROWS);

    assertThat(changes(advisor.select(Toy.DUTY).nearMisses().get(0)))
        .containsExactly("radial load 2000 N instead of 3000 N");
  }

  @Test
  void thereAreNoneWhereSomethingFits() {
    assertThat(Toy.ADVISOR.select(Toy.DUTY).nearMisses()).isEmpty();
  }

  @Test
  void everyChangeLetsItsBearingPassUnderTheShippedRules() {
    Random random = new Random(7);
    int tried = 0;
    for (int i = 0; i < 6; i++) {
      Duty duty =
          Duty.EMPTY
              .with(Fields.BORE, 20.0 + 5 * random.nextInt(6))
              .with(Fields.MAX_WIDTH, 12.0 + random.nextInt(10))
              .with(Fields.RADIAL_LOAD, 9000.0 + random.nextInt(20_000))
              .with(Fields.AXIAL_LOAD, 2000.0 * random.nextInt(3))
              .with(Fields.SPEED, 3000.0 + random.nextInt(6000));
      for (NearMiss miss : Shipped.ADVISOR.select(duty).nearMisses()) {
        for (Change change : miss.changes()) {
          Check check = Shipped.ADVISOR.check(miss.assessment().bearing(), change.duty());
          assertThat(check.assessment().recommended()).as(change.describe()).isTrue();
          tried++;
        }
      }
    }
    assertThat(tried).isGreaterThan(12);
  }
}
