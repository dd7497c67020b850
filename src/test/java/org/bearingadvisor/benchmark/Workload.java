package org.bearingadvisor.benchmark;

import java.util.List;
import java.util.stream.Stream;
import org.bearingadvisor.advice.RandomDuties;
import org.bearingadvisor.duty.Duty;
import org.bearingadvisor.duty.Fields;
import org.bearingadvisor.json.DutyJson;
import org.bearingadvisor.json.Json;

/** The duties that are timed. */
final class Workload {
  /** So light that most of the catalog passes, and so goes through every stage. */
  static final Duty ANY_BORE =
      Duty.EMPTY.with(Fields.RADIAL_LOAD, 3000.0).with(Fields.SPEED, 1500.0);

  /** One of the bores with the most rows. */
  static final Duty COMMON_BORE = ANY_BORE.with(Fields.BORE, 50.0);

  /** A lightly loaded shaft of that bore, for which every arrangement is searched. */
  static final String GEAR_SHAFT =
      """
      {"speed": 1000, "bore": 50, "supports": [{"at": 0}, {"at": 200}],
       "loads": [{"at": 80, "kind": "gear", "power": 11, "diameter": 100, "helixAngle": 15}]}
      """;

  private Workload() {}

  /** Seeded duties with bores from 5 to 300 mm. */
  static List<Duty> mixed(int count) {
    return Stream.generate(new RandomDuties(1)::next).limit(count).toList();
  }

  static List<String> jsonLines(List<Duty> duties) {
    return duties.stream().map(DutyJson::of).map(Json::line).toList();
  }
}
