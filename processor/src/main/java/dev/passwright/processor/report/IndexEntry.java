package dev.passwright.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import dev.passwright.processor.model.TypeRef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the index says of one report. It is read back from the JSON, because an incremental build
 * sees only some of the passes.
 *
 * @param kind "pass" or "frame"
 */
record IndexEntry(String kind, TypeRef type, String stem, String contents, int warnings) {
  /** The entry of a JSON file; empty if the file is not a report that this version can read. */
  static Optional<IndexEntry> read(Path file) {
    try (JsonReader in = new JsonReader(Files.newBufferedReader(file, UTF_8))) {
      IndexEntry entry = of(outline(in));
      // Not by name, which some file systems respell. A copy under another name is no report.
      return Files.isSameFile(file, file.resolveSibling(entry.type.qualifiedName() + ".json"))
          ? Optional.of(entry)
          : Optional.empty();
    } catch (IOException | RuntimeException e) {
      // Gson has several unchecked ways to say that a key is missing or has another type.
      return Optional.empty();
    }
  }

  /** The report without its bulk, which can be many megabytes. */
  private static JsonObject outline(JsonReader in) throws IOException {
    JsonObject json = new JsonObject();
    in.beginObject();
    while (in.hasNext()) {
      String key = in.nextName();
      if (List.of("dependencies", "dynamic_rendering", "works", "one_sample").contains(key)) {
        in.skipValue();
      } else {
        json.add(key, JsonParser.parseReader(in));
      }
    }
    return json;
  }

  private static IndexEntry of(JsonObject json) {
    String packageName = json.get("package").getAsString();
    String nested =
        json.get("qualified_name")
            .getAsString()
            .substring(packageName.isEmpty() ? 0 : packageName.length() + 1);
    TypeRef type = new TypeRef(packageName, List.of(nested.split("\\.", -1)));
    String stem = json.get("stem").getAsString();
    if (json.has("steps")) {
      String contents =
          Html.count(json.getAsJsonArray("images").size(), "image")
              + " · "
              + Html.count(json.getAsJsonArray("steps").size(), "step");
      return new IndexEntry("frame", type, stem, contents, json.getAsJsonArray("warnings").size());
    }
    if (json.get("kind").getAsString().equals("frame")) {
      String passes =
          json.getAsJsonArray("passes").asList().stream()
              .map(JsonElement::getAsString)
              .map(name -> name.substring(name.lastIndexOf('.') + 1))
              .collect(joining(" → "));
      return new IndexEntry("frame", type, stem, passes, 0);
    }
    String contents =
        Html.count(json.getAsJsonArray("attachments").size(), "attachment")
            + " · "
            + Html.count(json.getAsJsonArray("subpasses").size(), "subpass");
    return new IndexEntry("pass", type, stem, contents, json.getAsJsonArray("warnings").size());
  }
}
