package org.bearingadvisor.shaft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bearingadvisor.advice.Assessment;
import org.bearingadvisor.advice.Check;
import org.bearingadvisor.calc.Figure;
import org.bearingadvisor.calc.Symbol;
import org.bearingadvisor.calc.shaft.InducedThrust;
import org.bearingadvisor.calc.shaft.SystemLife;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.duty.Fields;
import org.bearingadvisor.duty.LifeBasis;
import org.bearingadvisor.facts.Act;
import org.bearingadvisor.facts.Candidate;
import org.bearingadvisor.facts.Decisions;
import org.bearingadvisor.facts.Finding;
import org.bearingadvisor.facts.Pair;
import org.bearingadvisor.facts.Role;
import org.bearingadvisor.facts.Stage;
import org.jspecify.annotations.Nullable;

/** The search for pairs within one plan. */
abstract sealed class PlanSearch permits IndependentSearch, OpposedSearch {
  /**
   * A pair's score is taken to rise by at most this with its true loads or another thrust bearing.
   */
  static final double SLACK_POINTS = 6;

  private static final Symbol GOVERNING = new Symbol("L", "governing life", "h");

  final Study study;
  final Ends ends;
  final Plan plan;
  final List<ShaftSelection.EndSearch> tally = new ArrayList<>();

  private final Decisions scheme;
  private final IdentityHashMap<Bearing, Set<Bearing>> tried = new IdentityHashMap<>();

  PlanSearch(Study study, Ends ends, Plan plan, Decisions scheme) {
    this.study = study;
    this.ends = ends;
    this.plan = plan;
    this.scheme = scheme;
  }

  /** The pairs that a shortlist of that width adds to those of narrower ones. */
  abstract List<JudgedPair> propose(int width);

  /** Whether a shortlist of that width leaves nothing out. */
  abstract boolean coveredBy(int width);

  /** The pair that comes nearest, judged exactly, for a plan in which none passes. */
  abstract List<JudgedPair> nearestMiss();

  Role role(int end) {
    return plan.role(end, study.facts.thrustReverses());
  }

  /** The bearings to try at a station; a named one is tried even where it is not admitted. */
  List<Bearing> bearings(Station station, Role role) {
    List<Bearing> admitted = study.admitted(station.bearings(), role);
    return station.named() ? station.bearings() : admitted;
  }

  /** Whether this is the first time that the couple is put forward. */
  boolean fresh(Shortlist.Couple couple) {
    return tried
        .computeIfAbsent(
            Shortlist.bearing(couple.a()),
            key -> Collections.newSetFromMap(new IdentityHashMap<>()))
        .add(Shortlist.bearing(couple.b()));
  }

  static List<Check> passing(List<Check> checks) {
    return checks.stream().filter(check -> check.assessment().recommended()).toList();
  }

  /** Fires the pair rules on each draft, which is the two supports in their order. */
  List<JudgedPair> judge(List<List<SupportResult>> drafts) {
    List<@Nullable Figure> lives = new ArrayList<>();
    List<Pair> facts = new ArrayList<>();
    for (List<SupportResult> draft : drafts) {
      Figure life = systemLife(draft);
      lives.add(life);
      facts.add(fact(draft, life));
    }
    List<List<? extends Finding>> said = study.fire(Stage.PAIR, facts);
    List<JudgedPair> judged = new ArrayList<>();
    for (int i = 0; i < drafts.size(); i++) {
      Decisions decisions = scheme.and(said.get(i), plan::toString);
      long millionths = Math.round(decisions.score() * 1e6);
      for (SupportResult support : drafts.get(i)) {
        for (Assessment assessment : support.assessments()) {
          millionths += Math.round(assessment.score() * 1e6);
        }
      }
      judged.add(
          new JudgedPair(
              plan,
              drafts.get(i),
              decisions,
              placing(drafts.get(i)),
              millionths / 1e6,
              lives.get(i)));
    }
    return judged;
  }

  private Pair fact(List<SupportResult> draft, @Nullable Figure life) {
    int firstEnd = plan.locating() < 0 ? study.lead : plan.locating();
    SupportResult first = draft.get(firstEnd);
    SupportResult second = draft.get(1 - firstEnd);
    Check thrust = first.thrustBearing();
    return new Pair(
        plan.arrangement(),
        first.assessment().candidate(),
        second.assessment().candidate(),
        thrust == null ? null : thrust.assessment().candidate(),
        study.outward(firstEnd) * (first.centre().value() - second.centre().value()),
        first.centre().estimated() || second.centre().estimated(),
        inducesByEstimate(first, second) || inducesByEstimate(second, first),
        gapMm(draft),
        misplaced(List.of(first, second)),
        Figure.valueOf(life));
  }

  private static boolean inducesByEstimate(SupportResult own, SupportResult partner) {
    for (int step = 0; step < own.reactions().size(); step++) {
      Reaction reaction = own.reactions().get(step);
      Figure induced = reaction.induced();
      if (induced != null
          && partner.reactions().get(step).axial().value() > 0
          && InducedThrust.factorEstimated(induced, reaction.radial())) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Double gapMm(List<SupportResult> draft) {
    double gap = study.shaft.spanMm();
    for (SupportResult support : draft) {
      Double width = support.assessment().bearing().size().widthMm();
      if (width == null || support.support().centreGiven()) {
        return null;
      }
      gap -= width / 2;
    }
    return Math.rint(gap * 1e6) / 1e6;
  }

  private @Nullable String misplaced(List<SupportResult> supports) {
    for (SupportResult support : supports) {
      List<Assessment> bearings = support.assessments();
      for (int i = 0; i < bearings.size(); i++) {
        Bearing bearing = bearings.get(i).bearing();
        Role role = i == 0 ? support.role() : Role.THRUST;
        if (!study.admits(bearing, role)) {
          return bearing.fullName()
              + " ("
              + bearing.type().label()
              + ") as the "
              + role.code()
              + " bearing";
        }
      }
    }
    return null;
  }

  private List<Finding> placing(List<SupportResult> draft) {
    Set<Finding> findings = new LinkedHashSet<>();
    for (SupportResult support : List.of(draft.get(study.lead), draft.get(1 - study.lead))) {
      findings.addAll(study.placing(support.assessment().bearing(), support.role()).unordered());
      Check thrust = support.thrustBearing();
      if (thrust != null) {
        findings.addAll(study.placing(Shortlist.bearing(thrust), Role.THRUST).unordered());
      }
    }
    if (study.shaft.inducedLoadFactor() != null) {
      findings.removeIf(finding -> finding.act() instanceof Act.Decide);
    }
    return List.copyOf(findings);
  }

  private static @Nullable Figure systemLife(List<SupportResult> draft) {
    List<SystemLife.Member> members = new ArrayList<>(3);
    for (SupportResult support : draft) {
      for (Assessment assessment : support.assessments()) {
        Figure life = governingLife(assessment.candidate());
        if (life != null) {
          members.add(new SystemLife.Member(assessment.candidate().rollingElement(), life));
        }
      }
    }
    return SystemLife.of(members);
  }

  private static @Nullable Figure governingLife(Candidate candidate) {
    Figure modified = candidate.specification().modifiedLife();
    if (modified != null && candidate.duty().get(Fields.LIFE_BASIS) == LifeBasis.MODIFIED) {
      return modified;
    }
    Figure basic = candidate.rating().basicLife();
    Figure reliability = candidate.rating().operation().reliabilityFactor();
    return basic == null || reliability.value() == 1
        ? basic
        : GOVERNING.of(
            reliability.value() * basic.value(), "a1·L10h", "ISO 281", reliability, basic);
  }
}
