package org.bearingadvisor.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.duty.Duty;
import org.bearingadvisor.duty.Fields;
import org.bearingadvisor.duty.Space;
import org.jspecify.annotations.Nullable;

/** The bearings that come closest to a duty that nothing meets; searched when first asked for. */
public final class NearMisses {
  private static final int MOST = 3;

  /** How many listed bores on either side are tried, where the bore asked for gives nothing. */
  private static final int BORES = 2;

  private final Advisor advisor;
  private final Requirements requirements;
  private final List<Assessment> rejected;
  private @Nullable List<NearMiss> found;

  NearMisses(Advisor advisor, Requirements requirements, List<Assessment> rejected) {
    this.advisor = advisor;
    this.requirements = requirements;
    this.rejected = rejected;
  }

  synchronized List<NearMiss> found() {
    if (found == null) {
      Attempts attempts = new Attempts(advisor, rejected);
      found = among(ofTheBore(), attempts);
      found = found.isEmpty() ? among(ofNearbyBores(), attempts) : found;
    }
    return found;
  }

  /** The rows of the wanted types and makers that have the bore, whatever their other sizes. */
  public List<Bearing> ofTheBore() {
    return advisor.ofTheBore(requirements.duty());
  }

  /** The rows of the wanted types and makers with the next bores below and above. */
  public List<Bearing> ofNearbyBores() {
    Duty duty = requirements.duty();
    double asked = duty.get(Fields.BORE, duty.get(Fields.MIN_BORE, duty.get(Fields.MAX_BORE, 0.0)));
    List<Bearing> others =
        wanted()
            .filter(b -> b.trusted() && b.shaftDiameterMm() != null && !Space.boreFits(duty, b))
            .toList();
    TreeSet<Double> bores =
        others.stream()
            .map(Bearing::shaftDiameterMm)
            .collect(Collectors.toCollection(TreeSet::new));
    Set<Double> near =
        Stream.concat(
                bores.headSet(asked, false).descendingSet().stream().limit(BORES),
                bores.tailSet(asked, false).stream().limit(BORES))
            .collect(Collectors.toSet());
    return others.stream().filter(bearing -> near.contains(bearing.shaftDiameterMm())).toList();
  }

  private Stream<Bearing> wanted() {
    Duty duty = requirements.duty();
    return advisor.catalog().bearings().stream()
        .filter(bearing -> Space.typeWanted(duty, bearing) && Space.makerWanted(duty, bearing));
  }

  private List<NearMiss> among(List<Bearing> pool, Attempts attempts) {
    Map<Bearing, Easings.Easing> closest = closest(pool, attempts);
    Map<Bearing, Set<Duty>> duties = new LinkedHashMap<>();
    closest.forEach((bearing, e) -> duties.put(bearing, new LinkedHashSet<>(List.of(e.duty()))));
    Easings others =
        new Easings(
            attempts,
            requirements,
            List.copyOf(closest.keySet()),
            (lever, bearing) ->
                lever != Lever.LOAD_AND_SPEED
                    && lever != Objects.requireNonNull(closest.get(bearing)).lever());
    for (Easings.Easing other = others.next(); other != null; other = others.next()) {
      Objects.requireNonNull(duties.get(other.passing().bearing())).add(other.duty());
    }
    List<NearMiss> misses = new ArrayList<>();
    duties.forEach(
        (bearing, eased) ->
            misses.add(
                new NearMiss(
                    advisor.assess(requirements, List.of(bearing)).get(0),
                    eased.stream().map(duty -> new Change(requirements, duty)).toList())));
    return List.copyOf(misses);
  }

  /** The smallest easing of each of the closest bearings; variants of one count once. */
  private Map<Bearing, Easings.Easing> closest(List<Bearing> pool, Attempts attempts) {
    Easings easings = new Easings(attempts, requirements, pool, (lever, bearing) -> true);
    Map<Bearing, Easings.Easing> closest = new LinkedHashMap<>();
    List<Assessment> seen = new ArrayList<>();
    while (closest.size() < MOST) {
      Easings.Easing easing = easings.next();
      if (easing == null) {
        break;
      }
      seen.add(easing.passing());
      if (Variants.merged(seen, MOST).size() > closest.size()) {
        closest.putIfAbsent(easing.passing().bearing(), easing);
      }
    }
    return closest;
  }
}
