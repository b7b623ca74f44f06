package dev.passwright.integration.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.passwright.integration.support.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The keys and values of the JSON, which users' scripts depend on. */
class JsonTest {
  @TempDir static Path folder;

  @BeforeAll
  static void report() {
    Passes.reportAll(folder);
  }

  /** The value at a path such as "subpasses/0/name". */
  private static JsonElement at(String type, String path) throws IOException {
    JsonElement json =
        JsonParser.parseString(Files.readString(folder.resolve("demo." + type + ".json")));
    for (String step : path.isEmpty() ? new String[0] : path.split("/", -1)) {
      json =
          json.isJsonArray()
              ? json.getAsJsonArray().get(Integer.parseInt(step))
              : json.getAsJsonObject().get(step);
    }
    return json;
  }

  /** Keys may be added, so only those that are expected are compared. */
  private static void assertHas(JsonElement actual, String expected) {
    assertThat(actual.getAsJsonObject().asMap())
        .containsAllEntriesOf(JsonParser.parseString(expected).getAsJsonObject().asMap());
  }

  @Test
  void passSaysWhatItIs() throws IOException {
    assertHas(
        at("Deferred", ""),
        """
        {version: 1, kind: pass, name: Deferred, qualified_name: demo.Deferred, package: demo,
         stem: Deferred, barriers_before: [], barriers_after: [], warnings: []}
        """);
    assertThat(at("Deferred", "wait_stage").toString()).contains("\"COLOR_ATTACHMENT_OUTPUT_BIT\"");
  }

  @Test
  void frameListsItsPassesInOrder() throws IOException {
    assertHas(
        at("Day", ""),
        """
        {version: 1, kind: frame, name: Day, qualified_name: demo.Day, package: demo,
         passes: [demo.Shadow, demo.Deferred, demo.Stereo, demo.Overlay]}
        """);
  }

  @Test
  void attachmentHasItsFirstFormatAndItsOperations() throws IOException {
    assertHas(
        at("Deferred", "attachments/4"),
        """
        {name: Depth, format: D32_SFLOAT, formats: [D32_SFLOAT, D16_UNORM], samples: 1,
         load: CLEAR, store: DONT_CARE, stencil_load: DONT_CARE, stencil_store: DONT_CARE,
         initial_layout: UNDEFINED, final_layout: DEPTH_STENCIL_READ_ONLY_OPTIMAL,
         continues: null, before: [], after: [], transient: true, bytes_per_sample: 4}
        """);
    assertHas(
        at("Overlay", "attachments/0"),
        """
        {continues: demo.Stereo.Eyes, before: [ATTACHMENT], after: [TRANSFER_SOURCE], load: LOAD,
         store: STORE, final_layout: TRANSFER_SRC_OPTIMAL, transient: false}
        """);
    assertHas(at("Stereo", "attachments/0"), "{samples: RUNTIME}");
    assertThat(at("Shadow", "attachments/0/usage").toString()).contains("\"SAMPLED_BIT\"");
  }

  @Test
  void handBackNamesTheFirstPassAndWhatItWaitsFor() throws IOException {
    assertHas(
        at("Overlay", "attachments/0"),
        """
        {awaits_hand_back: false,
         hand_back: {to: demo.Stereo.Eyes, src_stage: [TRANSFER_BIT], src_access: []}}
        """);
    assertHas(at("Stereo", "attachments/1"), "{awaits_hand_back: true, hand_back: null}");
    assertHas(at("Shadow", "attachments/0"), "{awaits_hand_back: false, hand_back: null}");
  }

  @Test
  void subpassNamesItsAttachmentsWithTheirLayouts() throws IOException {
    assertHas(
        at("Large", "subpasses/3"),
        """
        {name: Lighting, contents: INLINE, view_mask: 0,
         color: [{attachment: Light, layout: COLOR_ATTACHMENT_OPTIMAL}], resolve: [],
         input: [{attachment: Albedo, layout: SHADER_READ_ONLY_OPTIMAL, aspect: COLOR},
                 {attachment: Normal, layout: SHADER_READ_ONLY_OPTIMAL, aspect: COLOR},
                 {attachment: Depth, layout: DEPTH_STENCIL_READ_ONLY_OPTIMAL, aspect: DEPTH}],
         depth_stencil: null, depth_resolve: null, depth_access: NONE, stencil_access: NONE,
         sampled: [{attachment: Map, layout: DEPTH_STENCIL_READ_ONLY_OPTIMAL, pass: demo.Shadow}]}
        """);
    assertHas(at("Large", "subpasses/5"), "{preserve: [Light]}");
    assertHas(
        at("Stereo", "subpasses/0"),
        "{view_mask: 3, resolve: [{attachment: Eyes, layout: COLOR_ATTACHMENT_OPTIMAL}]}");
  }

  @Test
  void dependencyHasNumbersOrExternalForEndsAndVulkansBits() throws IOException {
    assertHas(at("Shadow", "dependencies/0"), "{src: EXTERNAL, dst: 0, flags: []}");
    assertHas(
        at("Shadow", "dependencies/1"),
        """
        {src: 0, dst: EXTERNAL, src_access: [DEPTH_STENCIL_ATTACHMENT_WRITE_BIT],
         dst_stage: [FRAGMENT_SHADER_BIT], dst_access: [SHADER_READ_BIT]}
        """);
    assertThat(at("Deferred", "dependencies").getAsJsonArray())
        .anySatisfy(
            dependency -> {
              assertHas(dependency, "{src: 2, dst: 3, flags: [BY_REGION_BIT]}");
              assertThat(dependency.getAsJsonObject().get("reason").getAsString())
                  .startsWith("Hdr: ");
            });
  }

  @Test
  void scheduleHasStepsOrARefusal() throws IOException {
    assertHas(
        at("Deferred", "dynamic_rendering/plain"), "{refused: 'Lighting reads input attachments'}");
    assertHas(at("Deferred", "dynamic_rendering/local_read"), "{costs: null}");
    assertThat(at("Shadow", "dynamic_rendering/plain/steps").getAsJsonArray())
        .extracting(step -> step.getAsJsonObject().get("step").getAsString())
        .containsExactly(
            "image_barrier", "begin_rendering", "draw", "end_rendering", "image_barrier");
    assertHas(
        at("Shadow", "dynamic_rendering/plain/steps/1/depth_stencil"),
        "{attachment: Map, load: CLEAR, store: STORE, resolve: null}");
  }

  @Test
  void warningIsListedEvenIfItIsSilenced() throws IOException {
    String pass =
        "@SuppressWarnings(\"WrittenNeverRead\")" + Passes.LARGE.replace("Large", "Quiet");
    Javac.Result result =
        Passes.reportingTo(folder.resolve("quiet"))
            .options("-proc:only")
            .compile(Passes.in("demo", pass, Passes.SHADOW))
            .assertSucceeded();
    assertThat(result.warnings()).isEmpty();
    assertThat(folder.resolve("quiet/demo.Quiet.json"))
        .content(UTF_8)
        .contains("\"tag\": \"WrittenNeverRead\"");
    assertThat(at("Large", "warnings/0/message").getAsString()).contains("ObjectId");
  }
}
