package org.bearingadvisor.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bearingadvisor.advice.Advisor;
import org.bearingadvisor.advice.Shipped;
import org.bearingadvisor.engine.RuleBase;
import org.bearingadvisor.engine.RuleFile;
import org.bearingadvisor.engine.RuleSources;
import org.bearingadvisor.facts.RuleOrigin;
import org.bearingadvisor.json.Json;
import org.bearingadvisor.json.JsonInput;
import org.bearingadvisor.json.ShaftJson;
import org.bearingadvisor.report.RecordText;
import org.bearingadvisor.report.Records;
import org.bearingadvisor.report.html.HtmlReport;
import org.bearingadvisor.report.html.Picture;
import org.bearingadvisor.report.html.ShaftSketch;
import org.junit.jupiter.api.Test;

class ShaftRecordTest {
  private static final String PLAIN =
      """
      {"speed": 900, "arrangement": "locating-floating",
       "supports": [{"at": 0, "bore": 30}, {"at": 400, "bore": 30}],
       "loads": [{"at": 100, "radial": "2 kN", "name": "<b>drum"}]}
      """;

  private static AuditRecord record(String shaft) {
    Question question = new ShaftQuestion(ShaftJson.read(JsonInput.parse(shaft, "shaft")), 3);
    return RecordFile.read(
        RecordFile.bytes(Records.of(Shipped.ADVISOR, question, Json.object())), "r.json");
  }

  @Test
  void aShaftReplaysFromTheRowsOfItsBoresAndItsSketchBalances() {
    AuditRecord record = record(PLAIN);
    Replay replay = Replay.of(record);

    assertThat(replay.identical()).isTrue();
    assertThat(replay.reworded()).isFalse();
    assertThat(record.rows().size()).isLessThan(500);
    // 2 kN a quarter of the way along: three quarters of it on A.
    assertThat(ShaftSketch.of(record.answer(), record.answer().at("/ranked/0")).labels())
        .extracting(Picture.Label::text)
        .contains("<b>drum 2 kN", "1.5 kN", "500 N", "0", "100", "400");
    assertThat(new HtmlReport(record, true).page())
        .contains("&lt;b&gt;drum")
        .doesNotContain("<b>drum");
    assertThat(RecordText.of(record)).contains("FrA = 1500 N", "FrB = 500 N", "Margins");
  }

  @Test
  void aRejectedDesignKeepsItsWorkingAndAMovedFigureIsNamed() {
    AuditRecord record =
        record(
            PLAIN.replace("\"bore\": 30", "\"designation\": \"NSK 6806\"").replace("2 kN", "8 kN"));
    AuditRecord moved =
        Toy.resealed(
            record,
            json -> json.withObject("/answer/nearMisses/0/supports/1").put("radialLoadN", 2100));

    assertThat(RecordText.of(record)).contains("Rejected: NSK 6806", "FrA = 6000 N");
    assertThat(Replay.of(moved).differences())
        .singleElement()
        .satisfies(
            one ->
                assertThat(one.describe()).endsWith("support B radialLoadN: was 2100; now 2000"));
  }

  @Test
  void whyTriesTheBearingAtEachSupport() {
    RecordedWhy why = RecordedWhy.of(record(PLAIN), "NSK 6906", null, Shipped.ADVISOR::catalog);

    // C = 7250 N lasts 2100 h under 1500 N and 56 000 h under 500 N, where 12 000 h is asked.
    assertThat(why.trials())
        .map(Question.Trial::why)
        .extracting(one -> one.check().assessment().recommended())
        .containsExactly(false, true);
    assertThat(why.trials().get(0).heading()).startsWith("At support A").contains("life-too-short");
  }

  @Test
  void theMarginsThatOnlyAPickHasAreNoDifferenceWhenThePickChanges() throws IOException {
    List<RuleFile> files = new ArrayList<>(Shipped.ADVISOR.rules().sources().files());
    files.add(
        new RuleFile(
            RuleOrigin.LOCAL,
            "plant.drl",
            """
        rule "Stiff" @id("plant-back-to-back") @source("Test")
        when $p : Pair( arrangement == Arrangement.BACK_TO_BACK ) then pairs.prefer($p, 4, "Stiffer."); end
        """));
    Advisor today = new Advisor(RuleBase.load(RuleSources.of(files)), Shipped.ADVISOR.catalog());

    assertThat(
            Replay.current(
                    record(Files.readString(Path.of("docs/examples/shafts/gearbox.json"))), today)
                .differences())
        .extracting(Replay.Difference::item)
        .contains("pick")
        .noneMatch(item -> item.contains(" margin "));
  }
}
