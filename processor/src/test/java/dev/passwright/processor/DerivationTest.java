package dev.passwright.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of the manual's "What is derived", as the report shows them. */
class DerivationTest {
  @TempDir Path reports;

  private JsonObject derive(String members) throws IOException {
    Compilation compilation =
        Sources.compile(Sources.pass(members), "-proc:only", "-Apasswright.report=" + reports);
    assertThat(compilation.errors()).isEmpty();
    return JsonParser.parseString(Files.readString(reports.resolve("demo.P.json")))
        .getAsJsonObject();
  }

  private static List<JsonObject> list(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static String values(JsonObject json, String... keys) {
    return Stream.of(keys)
        .map(key -> json.get(key).toString().replace("\"", ""))
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          after = PRESENT                                       | CLEAR STORE UNDEFINED PRESENT_SRC_KHR
          samples = 1                                           | CLEAR DONT_CARE UNDEFINED COLOR_ATTACHMENT_OPTIMAL
          before = TRANSFER_DESTINATION, after = SAMPLED        | LOAD STORE TRANSFER_DST_OPTIMAL SHADER_READ_ONLY_OPTIMAL
          before = SAMPLED                                      | LOAD DONT_CARE SHADER_READ_ONLY_OPTIMAL SHADER_READ_ONLY_OPTIMAL
          before = SAMPLED, load = Load.CLEAR, after = STORAGE  | CLEAR STORE UNDEFINED GENERAL
          after = {SAMPLED, SAMPLED_COMPUTE, ATTACHMENT}        | CLEAR STORE UNDEFINED SHADER_READ_ONLY_OPTIMAL
          after = {SAMPLED, TRANSFER_SOURCE}                    | CLEAR STORE UNDEFINED GENERAL
          """)
  void usesDecideOperationsAndLayouts(String uses, String expected) throws IOException {
    JsonObject pass =
        derive(
            "@Attachment(format = R8_UNORM, "
                + uses
                + ") interface A {} @Subpass(color = A.class) interface S {}");

    assertThat(
            values(
                list(pass, "attachments").get(0),
                "load",
                "store",
                "initial_layout",
                "final_layout"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          viewMask = 0                                                        | DEPTH_STENCIL_ATTACHMENT_OPTIMAL           | STORE STORE
          input = D.class                                                     | DEPTH_STENCIL_READ_ONLY_OPTIMAL            | NONE NONE
          sampled = D.class                                                   | DEPTH_STENCIL_READ_ONLY_OPTIMAL            | NONE NONE
          input = D.class, stencilAccess = AspectAccess.WRITE                 | DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL | NONE STORE
          stencilAccess = AspectAccess.READ                                   | DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL | STORE NONE
          depthAccess = AspectAccess.NONE, stencilAccess = AspectAccess.WRITE | DEPTH_STENCIL_ATTACHMENT_OPTIMAL           | NONE STORE
          input = D.class, depthAccess = AspectAccess.WRITE                   | GENERAL                                    | STORE STORE
          """)
  void eachAspectThatIsOnlyReadIsLeftIntact(String access, String layout, String stores)
      throws IOException {
    JsonObject pass =
        derive(
            "@Attachment(format = D24_UNORM_S8_UINT, before = ATTACHMENT, after = ATTACHMENT) interface D {}"
                + "@Subpass(depth = D.class, "
                + access
                + ") interface S {}");

    assertThat(values(list(pass, "subpasses").get(0).getAsJsonObject("depth_stencil"), "layout"))
        .isEqualTo(layout);
    assertThat(values(list(pass, "attachments").get(0), "store", "stencil_store"))
        .isEqualTo(stores);
  }

  @ParameterizedTest
  @ValueSource(strings = {"input", "sampled"})
  void secondaryThatWritesStencilKeepsDepthInAReadOnlyLayout(String read) throws IOException {
    JsonObject pass =
        derive(
            "@Attachment(format = D32_SFLOAT_S8_UINT, before = SAMPLED) interface D {}"
                + "@Subpass(depth = D.class, stencilAccess = AspectAccess.WRITE, "
                + read
                + " = D.class, contents = Contents.SECONDARY) interface S {}");

    assertThat(values(list(pass, "subpasses").get(0).getAsJsonObject("depth_stencil"), "layout"))
        .isEqualTo("DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL");
  }

  @Test
  void subpassPreservesOnlyWhatItsDependenciesEndanger() throws IOException {
    JsonObject pass =
        derive(
            """
            @Attachment(format = R8_UNORM) interface Early {}
            @Attachment(format = R8_UNORM, after = SAMPLED) interface Out {}
            @Attachment(format = R8_UNORM, after = SAMPLED) interface Apart {}
            @Subpass(color = {Early.class, Out.class}) interface First {}
            @Subpass(color = Out.class) interface Between {}
            @Subpass(color = Apart.class) interface Independent {}
            @Subpass(input = Early.class, color = Out.class) interface Last {}
            """);

    assertThat(list(pass, "subpasses").stream().map(subpass -> values(subpass, "preserve")))
        .containsExactly("[]", "[Early]", "[]", "[]");
  }
}
