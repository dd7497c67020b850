package org.bearingadvisor.shaft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bearingadvisor.advice.Advisor;
import org.bearingadvisor.advice.Requirements;
import org.bearingadvisor.calc.Figure;
import org.bearingadvisor.calc.Symbol;
import org.bearingadvisor.calc.rating.Symbols;
import org.bearingadvisor.calc.shaft.ThermalGrowth;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.duty.Duty;
import org.bearingadvisor.duty.Field;
import org.bearingadvisor.duty.Fields;
import org.bearingadvisor.duty.HousingMaterial;
import org.bearingadvisor.duty.LoadDirection;
import org.bearingadvisor.duty.Ring;
import org.bearingadvisor.duty.Space;
import org.bearingadvisor.duty.Step;
import org.bearingadvisor.facts.Act;
import org.bearingadvisor.facts.Arrange;
import org.bearingadvisor.facts.Arrangement;
import org.bearingadvisor.facts.Decisions;
import org.bearingadvisor.facts.Finding;
import org.bearingadvisor.facts.Loading;
import org.bearingadvisor.facts.Placement;
import org.bearingadvisor.facts.Role;
import org.bearingadvisor.facts.Scheme;
import org.bearingadvisor.facts.Stage;
import org.bearingadvisor.facts.SupportLoad;
import org.bearingadvisor.input.InputException;

/** A shaft with its forces and with what the rules say of it before any bearing is chosen. */
final class Study {
  private static final Symbol SPAN = new Symbol("L", "span", "mm");
  private static final Symbol RISE =
      new Symbol("ΔT", "shaft's temperature above the housing's", "K");

  final Advisor advisor;
  final Shaft shaft;
  final Requirements requirements;
  final List<LoadCase> cases;
  final List<ShaftAssumption> assumptions;
  final List<Finding> cautions;
  final Figure growth;
  final org.bearingadvisor.facts.Shaft facts;

  /** The end that ties are settled from. */
  final int lead;

  private final Duty shared;
  private final List<Station> stations = new ArrayList<>();
  private final double[] radialN = new double[2];
  private final Map<Placement, Decisions> placements = new HashMap<>();

  Study(Advisor advisor, Shaft shaft) {
    this.advisor = advisor;
    this.shaft = shaft;
    this.shared = withMotion(shaft);
    this.requirements = advisor.require(Station.atLeastLoaded(withAgreed(shared, shaft)));
    LoadCases loading = new LoadCases(shaft, advisor.rules(), requirements);
    this.cases = loading.cases();
    ShaftChecks.loaded(shaft, cases);
    this.assumptions = loading.assumptions();
    this.cautions = loading.cautions();
    List<List<Reaction>> nominal = List.of(nominal(shaft, cases, 0), nominal(shaft, cases, 1));
    for (int end = 0; end < 2; end++) {
      stations.add(Station.of(advisor, path(end), shared, shaft.supports().get(end).bearing()));
      radialN[end] =
          nominal.get(end).stream().mapToDouble(one -> one.radial().value()).max().orElse(0);
    }
    ShaftChecks.bounded(cases.size(), station(0).bearings().size() + station(1).bearings().size());
    this.lead = PairOrder.lead(shaft, cases, radialN);
    this.growth = growth();
    this.facts =
        new org.bearingadvisor.facts.Shaft(
            shaft.spanMm(),
            growth.value(),
            cases.stream().mapToDouble(step -> Math.abs(step.thrust().value())).max().orElse(0),
            LoadCases.thrustReverses(cases),
            Math.max(radialN[0], radialN[1]),
            Math.min(radialN[0], radialN[1]),
            tilting(nominal),
            Math.max(misalignment(0), misalignment(1)),
            stations.stream().allMatch(Station::boreFixed),
            loading.split());
    for (int end = 0; end < 2; end++) {
      assumeLoadDirection(end, nominal.get(end));
    }
  }

  static String path(int end) {
    return "supports[" + end + "].";
  }

  Station station(int end) {
    return stations.get(end);
  }

  /** The place of a thrust bearing at an end: on that end's bore, unless it is given its own. */
  Station thrustStation(int end) {
    Station radial = station(end);
    Wanted own = Objects.requireNonNullElse(shaft.supports().get(end).thrustBearing(), Wanted.ANY);
    Duty duty = radial.duty();
    Double bore = radial.named() ? radial.bearings().get(0).shaftDiameterMm() : null;
    duty = bore == null ? duty : duty.with(Fields.BORE, bore);
    for (Field<?> ofRadial :
        List.of(
            Fields.OUTER_DIAMETER,
            Fields.WIDTH,
            Fields.SEALING,
            Fields.SHAFT_FIT,
            Fields.HOUSING_FIT,
            Fields.CLEARANCE,
            Fields.PEAK_RADIAL_LOAD)) {
      duty = duty.without(ofRadial);
    }
    if (shaft.supports().get(end).thrustBearing() != null) {
      duty = duty.without(Fields.TYPES);
    }
    String path = path(end) + "thrustBearing.";
    if (own.duty().has(Fields.MIN_BORE) || own.duty().has(Fields.MAX_BORE)) {
      return Station.of(advisor, path, duty.without(Fields.BORE), own);
    }
    // A named one may sit on another step of the shaft; on this one it is scored as if unnamed.
    Station station = Station.of(advisor, path, duty, own);
    return station.named() && !Space.boreFits(duty, station.bearings().get(0))
        ? Station.of(advisor, path, duty.without(Fields.BORE), own)
        : station;
  }

  /** The facts that every rule of the shaft is fired with. */
  List<Object> context() {
    return List.of(requirements.facts(), facts);
  }

  /** What the rules say of each subject at a stage, in the order of the subjects. */
  List<List<? extends Finding>> fire(Stage stage, List<?> subjects) {
    return subjects.isEmpty() ? List.of() : advisor.rules().fireEach(stage, context(), subjects);
  }

  /** What the rules say of a plan as such. */
  Decisions judge(Plan plan) {
    int end = plan.locating();
    Scheme scheme =
        new Scheme(
            plan.arrangement(),
            shaft.arrangement() != null
                || stations.stream().anyMatch(Station::named)
                || shaft.supports().stream().anyMatch(support -> support.position() != null),
            plan.thrustBearing(),
            plan.thrustBearing() && shaft.supports().get(end).thrustBearing() != null,
            end < 0 ? null : radialN[end],
            end < 0 ? null : radialN[1 - end]);
    return Decisions.NONE.and(fire(Stage.ARRANGE, List.of(scheme)).get(0), plan::toString);
  }

  /** Those of the bearings that a rule admits to a job. */
  List<Bearing> admitted(List<Bearing> bearings, Role role) {
    List<Placement> kinds = bearings.stream().map(bearing -> Placement.of(bearing, role)).toList();
    List<Placement> fresh =
        kinds.stream().filter(kind -> !placements.containsKey(kind)).distinct().toList();
    List<List<? extends Finding>> said = fire(Stage.ARRANGE, fresh);
    for (int i = 0; i < fresh.size(); i++) {
      Placement kind = fresh.get(i);
      placements.put(
          kind, Decisions.NONE.and(said.get(i), () -> kind.maker() + " " + kind.type().label()));
    }
    return bearings.stream().filter(bearing -> admits(bearing, role)).toList();
  }

  boolean admits(Bearing bearing, Role role) {
    for (Finding finding : placing(bearing, role).unordered()) {
      if (finding.act() instanceof Act.Note) {
        return true;
      }
    }
    return false;
  }

  /** What the rules said of a bearing in a job, once {@link #admitted} has asked them. */
  Decisions placing(Bearing bearing, Role role) {
    return placements.getOrDefault(Placement.of(bearing, role), Decisions.NONE);
  }

  /** The radial reactions of an end, with both loads acting where the supports are said to be. */
  static List<Reaction> nominal(Shaft shaft, List<LoadCase> cases, int end) {
    Figure own = at(shaft, end);
    Figure other = at(shaft, 1 - end);
    return cases.stream().map(step -> Statics.radial(step, end, own, other)).toList();
  }

  static Figure at(Shaft shaft, int end) {
    return Statics.centre(end).given(shaft.supports().get(end).atMm());
  }

  /** +1 for the support at the larger {@code at}, else −1. */
  int outward(int end) {
    return shaft.supports().get(end).atMm() > shaft.supports().get(1 - end).atMm() ? 1 : -1;
  }

  /**
   * The way in which an end stops the turning part: +1 toward larger {@code at}. Back to back, each
   * bearing stops a shaft that moves away from it; a hub is the other ring, so the reverse holds.
   */
  int holds(Arrangement arrangement, int end) {
    boolean hub = requirements.duty().get(Fields.ROTATING_RING) == Ring.OUTER;
    return (arrangement == Arrangement.BACK_TO_BACK) == hub ? outward(end) : -outward(end);
  }

  private static Duty withMotion(Shaft shaft) {
    if (shaft.cycle().isEmpty()) {
      return shaft.duty();
    }
    Duty duty =
        shaft
            .duty()
            .with(
                Fields.CYCLE,
                shaft.cycle().stream()
                    .map(step -> new Step(step.share(), 0, 0, step.speedRpm()))
                    .toList());
    return shaft.cycle().stream().anyMatch(ShaftStep::reverse)
        ? duty.with(Fields.REVERSING, true)
        : duty;
  }

  /** A field on which the two supports agree holds for the whole shaft. */
  private static Duty withAgreed(Duty duty, Shaft shaft) {
    Duty agreed = shaft.supports().get(0).bearing().duty();
    Duty other = shaft.supports().get(1).bearing().duty();
    for (Field<?> field : agreed.fields()) {
      if (field == Fields.POSITION || !Objects.equals(agreed.get(field), other.get(field))) {
        agreed = agreed.without(field);
      }
    }
    return duty.overlaidWith(agreed);
  }

  private Duty understood(int end) {
    return requirements.duty().overlaidWith(stations.get(end).duty());
  }

  private double misalignment(int end) {
    Duty duty = understood(end);
    return duty.get(Fields.MISALIGNMENT, 0.0) + duty.get(Fields.MOUNTING_MISALIGNMENT, 0.0);
  }

  private static boolean tilting(List<List<Reaction>> ends) {
    for (int step = 0; step < ends.get(0).size(); step++) {
      Reaction a = ends.get(0).get(step);
      Reaction b = ends.get(1).get(step);
      double product = a.yN() * b.yN() + a.zN() * b.zN();
      if (Statics.significant(product, a.standingN() * b.standingN()) < 0) {
        return true;
      }
    }
    return false;
  }

  private Figure growth() {
    Duty hotter =
        understood(
            understood(lead).get(Fields.TEMPERATURE, 0.0)
                    >= understood(1 - lead).get(Fields.TEMPERATURE, 0.0)
                ? lead
                : 1 - lead);
    Figure rise =
        shaft.temperatureRiseK() != null
            ? RISE.given(shaft.temperatureRiseK())
            : assumedRise(hotter);
    Figure span = SPAN.given(shaft.spanMm());
    Figure temperature = Symbols.TEMPERATURE.from(hotter, Fields.TEMPERATURE);
    return hotter.get(Fields.HOUSING_MATERIAL) == HousingMaterial.LIGHT_ALLOY && temperature != null
        ? ThermalGrowth.inLightAlloy(span, rise, temperature)
        : ThermalGrowth.inIron(span, rise);
  }

  private Figure assumedRise(Duty duty) {
    Decisions said =
        Decisions.NONE.and(
            advisor
                .rules()
                .fire(Stage.LOAD, List.of(), List.of(new org.bearingadvisor.facts.Duty(duty))),
            () -> "the shaft");
    Figure rise = said.figure(Loading.TEMPERATURE_RISE, RISE);
    Finding finding = said.finding(Loading.TEMPERATURE_RISE);
    if (rise == null || finding == null) {
      throw InputException.in("shaftTemperatureRise", "no rule assumes it; state it in K");
    }
    assumptions.add(
        new ShaftAssumption(
            "shaftTemperatureRise", "shaft above housing", rise.value(), "K", finding));
    return rise;
  }

  private void assumeLoadDirection(int end, List<Reaction> reactions) {
    Reaction most = Collections.max(reactions, Comparator.comparingDouble(Reaction::rotatingN));
    if (most.rotatingN() == 0 || stations.get(end).duty().has(Fields.LOAD_DIRECTION)) {
      return;
    }
    SupportLoad load = new SupportLoad(most.standingN(), most.rotatingN());
    Decisions said =
        Decisions.NONE.and(
            fire(Stage.ARRANGE, List.of(load)).get(0), () -> "supports[" + end + "]");
    LoadDirection direction = said.get(Arrange.LOAD_DIRECTION);
    Finding finding = said.finding(Arrange.LOAD_DIRECTION);
    if (direction != null && finding != null) {
      stations.set(end, stations.get(end).assuming(direction, finding.rule().id()));
      assumptions.add(
          new ShaftAssumption(
              path(end) + "loadDirection",
              "load direction at " + Support.letter(end),
              direction,
              "",
              finding));
    }
  }
}
