package org.bearingadvisor.calc.rating;

import java.util.ArrayList;
import java.util.List;
import org.bearingadvisor.calc.Figure;
import org.bearingadvisor.calc.Symbol;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.catalog.RollingElement;
import org.bearingadvisor.duty.Duty;
import org.bearingadvisor.duty.Fields;
import org.bearingadvisor.duty.LoadDuration;
import org.jspecify.annotations.Nullable;

/**
 * One bearing under one duty: equivalent loads, basic life and static safety. A figure that cannot
 * be had is null.
 *
 * @param lifeRating the dynamic rating that the life is calculated with: C, less the loss to heat
 * @param equivalentLoad P; over a cycle, the mean that gives the same life
 * @param highestTurningLoadN the highest P of the steps that turn; 0 where none does
 * @param staticLoad P0 of the worst step or the peak
 * @param lightest the turning step that comes nearest to the minimum load
 */
public record Rating(
    Ratings ratings,
    Operation operation,
    List<RatedStep> steps,
    @Nullable Figure lifeRating,
    Figure equivalentLoad,
    double highestTurningLoadN,
    Figure staticLoad,
    @Nullable Figure basicLife,
    @Nullable Figure staticSafety,
    @Nullable Lightest lightest,
    @Nullable RibCapacity ribCapacity) {
  private static final Symbol STATIC_SAFETY = new Symbol("s0", "static safety", "");

  /** A step with its own P. */
  public record RatedStep(Operation.Phase phase, Figure equivalentLoad) {}

  /**
   * A step's load without the load factor: P of a radial bearing, Fa of a thrust bearing.
   *
   * @param minimum what a thrust bearing needs in that step
   */
  public record Lightest(double loadN, @Nullable Figure minimum) {
    private double margin() {
      return minimum == null ? loadN : loadN / minimum.value();
    }
  }

  public static Rating of(Bearing bearing, Duty duty, Operation operation) {
    Ratings ratings = Ratings.of(bearing);
    LoadMethod method = LoadMethod.of(bearing.type());
    RollingElement element = bearing.type().rollingElement();
    List<RatedStep> steps = new ArrayList<>(operation.phases().size());
    Figure staticLoad =
        method.statical(
            ratings,
            operation.peak() != null ? operation.peak() : operation.phases().get(0).load());
    double highest = 0;
    for (Operation.Phase phase : operation.phases()) {
      Figure load = method.dynamic(ratings, phase.load());
      highest = phase.turns() ? Math.max(highest, load.value()) : highest;
      steps.add(
          new RatedStep(
              phase, operation.phases().size() == 1 ? load : inStep(load, steps.size() + 1)));
      if (operation.peak() != null || steps.size() > 1) {
        Figure running = method.statical(ratings, phase.load());
        staticLoad = running.value() > staticLoad.value() ? running : staticLoad;
      }
    }
    Figure load = RatingLife.meanLoad(element, steps, operation.meanSpeed());
    Figure rating =
        ratings.dynamic() == null
            ? null
            : RatingLife.ratingAt(operation.temperature(), ratings.dynamic(), bearing.maker());
    boolean fatigues =
        element != RollingElement.NONE && load.value() > 0 && operation.meanSpeed().value() > 0;
    Figure life =
        rating != null && fatigues
            ? RatingLife.basicHours(element, rating, load, operation.meanSpeed())
            : null;
    Figure c0 = ratings.statical();
    Figure safety =
        c0 == null || staticLoad.value() == 0
            ? null
            : STATIC_SAFETY.of(
                c0.value() / staticLoad.value(),
                "C0/P0",
                "ISO 76 (EPK catalog, equations 61 and 62)",
                c0,
                staticLoad);
    return new Rating(
        ratings,
        operation,
        steps,
        rating,
        load,
        highest,
        staticLoad,
        life,
        safety,
        lightest(ratings, method, steps),
        RibCapacity.of(
            ratings, operation, duty.get(Fields.AXIAL_LOAD_DURATION, LoadDuration.CONTINUOUS)));
  }

  private static Figure inStep(Figure figure, int step) {
    return new Figure(
        figure.symbol().inStep(step),
        figure.value(),
        figure.origin(),
        figure.formula(),
        figure.source(),
        figure.inputs());
  }

  private static @Nullable Lightest lightest(
      Ratings ratings, LoadMethod method, List<RatedStep> steps) {
    Lightest lightest = null;
    for (RatedStep step : steps) {
      Operation.Phase phase = step.phase();
      if (phase.turns()) {
        Lightest here =
            new Lightest(
                statedLoadN(ratings, method, step), method.minimumAxialLoad(ratings, phase));
        lightest = lightest == null || here.margin() < lightest.margin() ? here : lightest;
      }
    }
    return lightest;
  }

  private static double statedLoadN(Ratings ratings, LoadMethod method, RatedStep step) {
    Load stated = step.phase().stated();
    if (ratings.bearing().type().thrust()) {
      return stated.axialN();
    }
    return (stated.equals(step.phase().load())
            ? step.equivalentLoad()
            : method.dynamic(ratings, stated))
        .value();
  }

  public Bearing bearing() {
    return ratings.bearing();
  }

  /**
   * The catalog C that gives {@code hours} at the duty's reliability and temperature; null where
   * there is no fatigue life.
   */
  public @Nullable Double requiredRatingN(double hours) {
    RollingElement element = bearing().type().rollingElement();
    Figure hot =
        RatingLife.ratingAt(
            operation.temperature(), Symbols.DYNAMIC_RATING.given(1), bearing().maker());
    if (element == RollingElement.NONE || hot == null || operation.meanSpeed().value() == 0) {
      return null;
    }
    return RatingLife.requiredRatingN(
            element,
            equivalentLoad.value(),
            operation.meanSpeed().value(),
            hours / operation.reliabilityFactor().value())
        / hot.value();
  }
}
