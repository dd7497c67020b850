package org.bearingadvisor.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiPredicate;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.duty.Duty;
import org.bearingadvisor.duty.Field;
import org.bearingadvisor.duty.Fields;
import org.bearingadvisor.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Yields the ways to ease a duty until a bearing passes, smallest first. The size of a change is
 * the logarithm of its factor, summed over the room and one other part of the duty.
 *
 * <p>Bearings are tried in groups, each known to fail at one size and perhaps to pass at a larger
 * one. The group that could hold the smallest change is halved first, so distant bearings cost a
 * few trials in all.
 */
final class Easings {
  /** The factors at which bearings that have not passed yet are tried. */
  private static final double[] RUNGS = {1.25, 2, 5, 20, 1000};

  private static final double FINEST = 0.0005;
  private static final double OPEN_ENDED = Double.POSITIVE_INFINITY;

  /** For the order alone, giving up a choice counts as much as a change by half. */
  private static final double CHOICE = StrictMath.log(1.5);

  private static final List<Field<?>> CHOICES =
      List.of(
          Fields.LUBRICATION,
          Fields.VISCOSITY,
          Fields.VISCOSITY_GRADE,
          Fields.SEALING,
          Fields.SHAFT_FIT,
          Fields.HOUSING_FIT,
          Fields.CLEARANCE,
          Fields.PRECISION);

  /** A bearing as it is judged under a duty that lets it pass. */
  record Easing(Assessment passing, Duty duty, @Nullable Lever lever) {}

  private record Turn(Lever lever, double size) {}

  private record Place(Duty limits, double distance) {}

  /** Work that cannot yield a change below {@code size}: a group to halve, or an easing to try. */
  private record Task(double size, int order, Runnable split, @Nullable Easing easing) {}

  private final Attempts attempts;
  private final Requirements requirements;
  private final Duty open;
  private final IdentityHashMap<Bearing, Place> places = new IdentityHashMap<>();
  private final Map<Turn, Duty> eased = new HashMap<>();
  private final PriorityQueue<Task> tasks =
      new PriorityQueue<>(
          Comparator.comparingDouble(Task::size)
              .thenComparing(
                  Task::easing,
                  Comparator.nullsFirst(
                      Comparator.comparing(Easing::passing, Assessment.BEST_FIRST)))
              .thenComparingInt(Task::order));
  private int made;

  /** Each lever is tried on those bearings of the pool that {@code wanted} admits for it. */
  Easings(
      Attempts attempts,
      Requirements requirements,
      List<Bearing> pool,
      BiPredicate<Lever, Bearing> wanted) {
    this.attempts = attempts;
    this.requirements = requirements;
    Duty stated = requirements.stated();
    this.open = Room.open(stated);
    List<Bearing> placed = new ArrayList<>();
    for (Bearing bearing : pool) {
      Duty limits = Room.around(stated, bearing);
      if (limits != null) {
        places.put(bearing, new Place(limits, Room.distance(stated, limits)));
        placed.add(bearing);
      }
    }
    List<Assessment> roomIsEnough =
        attempts.passing(
            open, placed.stream().filter(bearing -> place(bearing).distance() > 0).toList());
    offer(roomIsEnough, open, 0, null);
    List<Bearing> rest = without(placed, bearingsOf(roomIsEnough));
    for (Lever lever : Lever.values()) {
      group(
          lever,
          rest.stream().filter(b -> wanted.test(lever, b)).toList(),
          0,
          OPEN_ENDED,
          List.of());
    }
    CHOICES.stream().filter(open::has).forEach(field -> choice(open.without(field), rest));
    if (!open.get(Fields.HARDENED_SEATS, false)) {
      choice(open.with(Fields.HARDENED_SEATS, true), rest);
    }
  }

  /** The next smallest easing, checked under the very duty that it names; null at the end. */
  @Nullable Easing next() {
    for (Task task = tasks.poll(); task != null; task = tasks.poll()) {
      task.split().run();
      Easing easing = task.easing();
      if (easing != null
          && !attempts.passing(easing.duty(), List.of(easing.passing().bearing())).isEmpty()) {
        return easing;
      }
    }
    return null;
  }

  private void choice(Duty duty, List<Bearing> bearings) {
    later(CHOICE, bearings, () -> offer(attempts.passing(duty, bearings), duty, CHOICE, null));
  }

  /** The bearings fail at size {@code low}, and are {@code passed} at size {@code high}. */
  private void group(
      Lever lever, List<Bearing> bearings, double low, double high, List<Assessment> passed) {
    if (bearings.isEmpty()) {
      return;
    }
    double weight = lever == Lever.LOAD_AND_SPEED ? 2 : 1;
    if (high - low < FINEST) {
      offer(passed, eased(lever, high), weight * high, lever);
      return;
    }
    double middle =
        high != OPEN_ENDED
            ? (low + high) / 2
            : Arrays.stream(RUNGS)
                .map(StrictMath::log)
                .filter(rung -> rung > low)
                .findFirst()
                .orElse(OPEN_ENDED);
    if (middle == OPEN_ENDED) {
      return;
    }
    later(
        weight * low,
        bearings,
        () -> {
          Duty duty = eased(lever, middle);
          List<Assessment> here =
              duty.equals(eased(lever, low))
                  ? List.of()
                  : high != OPEN_ENDED && duty.equals(eased(lever, high))
                      ? passed
                      : attempts.passing(duty, bearings);
          Set<Bearing> gone = bearingsOf(here);
          group(lever, here.stream().map(Assessment::bearing).toList(), low, middle, here);
          group(
              lever,
              without(bearings, gone),
              middle,
              high,
              passed.stream().filter(one -> !gone.contains(one.bearing())).toList());
        });
  }

  private void later(double size, List<Bearing> bearings, Runnable split) {
    bearings.stream()
        .mapToDouble(bearing -> place(bearing).distance())
        .min()
        .ifPresent(nearest -> tasks.add(new Task(size + nearest, made++, split, null)));
  }

  private void offer(List<Assessment> passed, Duty duty, double size, @Nullable Lever lever) {
    for (Assessment assessment : passed) {
      Place place = place(assessment.bearing());
      Easing easing = new Easing(assessment, duty.overlaidWith(place.limits()), lever);
      tasks.add(new Task(size + place.distance(), made++, () -> {}, easing));
    }
  }

  private Duty eased(Lever lever, double size) {
    return size == 0 ? open : eased.computeIfAbsent(new Turn(lever, size), this::turned);
  }

  private Duty turned(Turn turn) {
    try {
      return turn.lever().turn(open, requirements.duty(), StrictMath.exp(-turn.size()));
    } catch (InputException outOfRange) {
      return open;
    }
  }

  private Place place(Bearing bearing) {
    return Objects.requireNonNull(places.get(bearing));
  }

  private static List<Bearing> without(List<Bearing> bearings, Set<Bearing> gone) {
    return bearings.stream().filter(bearing -> !gone.contains(bearing)).toList();
  }

  private static Set<Bearing> bearingsOf(List<Assessment> assessments) {
    Set<Bearing> set = Collections.newSetFromMap(new IdentityHashMap<>(assessments.size()));
    assessments.forEach(assessment -> set.add(assessment.bearing()));
    return set;
  }
}
