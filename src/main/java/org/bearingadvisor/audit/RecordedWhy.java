package org.bearingadvisor.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bearingadvisor.advice.Advisor;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.catalog.Catalog;
import org.bearingadvisor.catalog.Named;
import org.bearingadvisor.input.InputException;
import org.bearingadvisor.json.ExplanationJson;
import org.bearingadvisor.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Why a bearing is or is not a record's answer, by the record's own rules.
 *
 * @param held whether the record holds the bearing's row; if not, it is from today's catalog
 * @param calculationChanged whether a replay no longer gives the recorded values
 */
public record RecordedWhy(
    AuditRecord record, List<Question.Trial> trials, boolean held, boolean calculationChanged) {

  /** {@code today} is asked for only if the record lacks the bearing. */
  public static RecordedWhy of(
      AuditRecord record, String designation, @Nullable String maker, Supplier<Catalog> today) {
    Advisor advisor = record.advisor();
    Named named;
    try {
      named = advisor.catalog().find(designation, maker);
    } catch (InputException notHeld) {
      named = today.get().find(designation, maker);
    }
    String name = named.bearing().fullName();
    Optional<Bearing> row =
        advisor.catalog().bearings().stream().filter(b -> b.fullName().equals(name)).findFirst();
    Named judged = new Named(row.orElse(named.bearing()), named.clearance(), named.precision());
    return new RecordedWhy(
        record,
        record.question().why(advisor, judged),
        row.isPresent(),
        record.intact() && !Replay.of(record, advisor).identical());
  }

  /** What a reader must know of how this answer was had. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!record.intact()) {
      notes.add("The record was changed after it was made: its digest does not match.");
    }
    if (!held) {
      notes.add(
          "The record does not hold this bearing. Its row is from today's catalog, judged by the recorded rules.");
    }
    if (calculationChanged) {
      notes.add(
          "The calculation changed since the record was made, and these figures are today's; `audit replay` names those that moved.");
    }
    return notes;
  }

  /** For a shaft, {@code supports} holds one answer for each. */
  public ObjectNode json() {
    ObjectNode json =
        trials.get(0).heading().isEmpty()
            ? ExplanationJson.of(trials.get(0).why())
            : Json.object()
                .put("format", Json.FORMAT)
                .set(
                    "supports",
                    Json.array(
                        trials,
                        trial -> ExplanationJson.of(trial.why()).put("message", trial.heading())));
    json.set("record", record.summary());
    Json.put(json.put("held", held), "notes", notes());
    return json;
  }
}
