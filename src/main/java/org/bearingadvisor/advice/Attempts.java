package org.bearingadvisor.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.duty.Duty;
import org.bearingadvisor.engine.Obstacle;
import org.bearingadvisor.facts.Candidate;
import org.bearingadvisor.facts.RuleInfo;
import org.bearingadvisor.facts.Stage;
import org.bearingadvisor.input.InputException;

/**
 * Judges bearings under the many eased duties of one search for near misses. A bearing is dropped
 * as soon as a rule that rejected it before is sure to do so again.
 */
final class Attempts {
  /** A duty's requirements, and the bearings judged under them; empty for a rejected one. */
  private record Attempt(
      Requirements requirements, IdentityHashMap<Bearing, Optional<Assessment>> judged) {}

  private final Advisor advisor;
  private final Map<Duty, Attempt> attempts = new HashMap<>();
  private final IdentityHashMap<Bearing, List<Obstacle>> obstacles = new IdentityHashMap<>();

  /** Starts from what rejected those bearings under the duty as it stands. */
  Attempts(Advisor advisor, List<Assessment> rejected) {
    this.advisor = advisor;
    rejected.forEach(this::learn);
  }

  /** The bearings that pass, in their order; none where the duty cannot be judged. */
  List<Assessment> passing(Duty duty, List<Bearing> bearings) {
    if (bearings.isEmpty()) {
      return List.of();
    }
    try {
      Attempt attempt = attempts.get(duty);
      if (attempt == null) {
        attempt = new Attempt(advisor.require(duty), new IdentityHashMap<>(4));
        attempts.put(duty, attempt);
      }
      judge(attempt, bearings);
      List<Assessment> passing = new ArrayList<>();
      for (Bearing bearing : bearings) {
        attempt.judged().getOrDefault(bearing, Optional.empty()).ifPresent(passing::add);
      }
      return passing;
    } catch (InputException cannotBeJudged) {
      return List.of();
    }
  }

  private void judge(Attempt attempt, List<Bearing> bearings) {
    Requirements requirements = attempt.requirements();
    List<Bearing> open = new ArrayList<>(bearings);
    open.removeIf(attempt.judged()::containsKey);
    List<Assessment> verdicts =
        Pipeline.verdicts(
            advisor.rules(),
            requirements,
            open,
            (stage, candidate) -> stopped(stage, requirements, candidate));
    for (Assessment assessment : verdicts) {
      attempt
          .judged()
          .put(assessment.bearing(), Optional.of(assessment).filter(Assessment::recommended));
      learn(assessment);
    }
  }

  private boolean stopped(Stage stage, Requirements requirements, Candidate candidate) {
    for (Obstacle obstacle : obstacles.getOrDefault(candidate.bearing(), List.of())) {
      if (obstacle.stage() == stage && obstacle.stops(List.of(requirements.facts(), candidate))) {
        return true;
      }
    }
    return false;
  }

  private void learn(Assessment assessment) {
    for (RuleInfo rule : assessment.rejectedBy()) {
      Obstacle obstacle = advisor.rules().obstacle(rule.id());
      if (obstacle != null) {
        List<Obstacle> known =
            obstacles.computeIfAbsent(assessment.bearing(), bearing -> new ArrayList<>(2));
        if (!known.contains(obstacle)) {
          known.add(obstacle);
        }
      }
    }
  }
}
