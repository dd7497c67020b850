package org.bearingadvisor.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.engine.RuleBase;
import org.bearingadvisor.facts.Candidate;
import org.bearingadvisor.facts.Finding;
import org.bearingadvisor.facts.Stage;
import org.bearingadvisor.input.InputException;

/** Steps 3 to 7: calculation and rules take turns on each bearing. */
final class Pipeline {
  private static final List<Stage> STAGES =
      List.of(Stage.DESCRIBE, Stage.SCREEN, Stage.SPECIFY, Stage.DETAIL, Stage.RANK);

  /**
   * No rule sees two candidates, so they can be judged in batches that stay in the processor's
   * cache.
   */
  private static final int BATCH = 250;

  /** From this many bearings on, all processors take part. */
  private static final int LARGE = 1000;

  /** Tells, before a stage, of a candidate that is sure to be rejected; from any thread. */
  interface Foresight {
    Foresight NONE = (stage, candidate) -> false;

    boolean doomed(Stage stage, Candidate candidate);
  }

  private Pipeline() {}

  /**
   * One assessment for each bearing, in no particular order.
   *
   * @param toTheEnd whether a rejected bearing also goes through the later stages
   */
  static List<Assessment> assess(
      RuleBase rules, Requirements requirements, List<Bearing> bearings, boolean toTheEnd) {
    return inBatches(
        bearings, batch -> judge(rules, requirements, batch, toTheEnd, Foresight.NONE).stream());
  }

  /**
   * The same for a selection, which shows few of the bearings that it judges. A large one keeps
   * only {@link #verdicts}: the details of all would fill the heap.
   */
  static List<Assessment> survey(
      RuleBase rules, Requirements requirements, List<Bearing> bearings) {
    return bearings.size() < LARGE
        ? assess(rules, requirements, bearings, false)
        : verdicts(rules, requirements, bearings, Foresight.NONE);
  }

  /**
   * Only verdicts and scores, and none of a bearing that is doomed; a bearing is judged again when
   * its details are asked for.
   */
  static List<Assessment> verdicts(
      RuleBase rules, Requirements requirements, List<Bearing> bearings, Foresight foresight) {
    Function<Bearing, Candidate> again =
        bearing -> assess(rules, requirements, List.of(bearing), false).get(0).candidate();
    return inBatches(
        bearings,
        batch ->
            judge(rules, requirements, batch, false, foresight).stream()
                .map(one -> one.brief(again)));
  }

  private static List<Assessment> inBatches(
      List<Bearing> bearings, Function<List<Bearing>, Stream<Assessment>> judge) {
    List<List<Bearing>> batches = new ArrayList<>();
    for (int from = 0; from < bearings.size(); from += BATCH) {
      batches.add(bearings.subList(from, Math.min(bearings.size(), from + BATCH)));
    }
    if (bearings.size() < LARGE) {
      return batches.stream().flatMap(judge).toList();
    }
    try {
      return batches.parallelStream().flatMap(judge).toList();
    } catch (InputException whicheverCameFirst) {
      // In order, so that the fault which is reported is the same on every run.
      return batches.stream().flatMap(judge).toList();
    }
  }

  private static List<Assessment> judge(
      RuleBase rules,
      Requirements requirements,
      List<Bearing> bearings,
      boolean toTheEnd,
      Foresight foresight) {
    List<Assessment> assessed = new ArrayList<>(bearings.size());
    List<Candidate> standing = new ArrayList<>(bearings.size());
    for (Bearing bearing : bearings) {
      standing.add(requirements.rate(bearing));
    }
    for (Stage stage : STAGES) {
      standing.removeIf(candidate -> foresight.doomed(stage, candidate));
      if (standing.isEmpty()) {
        break;
      }
      List<List<? extends Finding>> said =
          rules.fireEach(stage, List.of(requirements.facts()), standing);
      List<Candidate> next = new ArrayList<>(standing.size());
      for (int i = 0; i < standing.size(); i++) {
        Candidate after = standing.get(i).after(stage, said.get(i));
        if (stage == Stage.RANK || (after.decisions().rejected() && !toTheEnd)) {
          assessed.add(Assessment.of(after));
        } else {
          next.add(WorkOut.after(stage, after));
        }
      }
      standing = next;
    }
    return assessed;
  }
}
