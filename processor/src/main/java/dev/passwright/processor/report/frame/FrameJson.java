package dev.passwright.processor.report.frame;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.passwright.processor.check.Finding;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameBuffer;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.Group;
import dev.passwright.processor.model.frame.Index;
import dev.passwright.processor.model.frame.Node;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.plan.frame.PlannedImage;
import dev.passwright.processor.plan.image.OuterUses;
import dev.passwright.processor.plan.image.Usage;
import dev.passwright.processor.report.Json;
import dev.passwright.processor.report.PassJson;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A declared frame as JSON, with its first format candidates. */
public final class FrameJson {
  private FrameJson() {}

  /** The whole report. */
  public static JsonObject of(FramePlan plan, List<Finding> warnings) {
    JsonObject json = Json.report("frame", plan.frame().type(), plan.frame().stem());
    // Every frame of version 1 has this key.
    json.add("passes", new JsonArray());
    addPlan(json, plan, true);
    json.add(
        "one_sample",
        plan.singleSampled().map(it -> addPlan(new JsonObject(), it, true)).orElse(null));
    json.add("warnings", Json.array(warnings, PassJson::warning));
    return json;
  }

  /** What the page's script needs. */
  static JsonObject forPage(FramePlan plan) {
    return addPlan(new JsonObject(), plan, false);
  }

  private static JsonObject addPlan(JsonObject json, FramePlan plan, boolean withPasses) {
    DeclaredFrame frame = plan.frame();
    Map<TypeRef, Integer> works = new HashMap<>();
    plan.works()
        .forEach(work -> work.steps().forEach(step -> works.put(step.type(), work.index())));
    json.add("images", Json.array(frame.images(), image -> image(frame, plan.image(image))));
    json.add(
        "slices",
        Json.array(
            frame.parts().values().stream().filter(Part::isSlice).toList(), FrameJson::slice));
    json.add("buffers", Json.array(frame.buffers(), FrameJson::buffer));
    JsonArray groups = new JsonArray();
    JsonArray steps = new JsonArray();
    nodes(frame.nodes(), null, works, groups, steps);
    json.add("groups", groups);
    json.add("steps", steps);
    json.add("works", Json.array(plan.works(), work -> WorkJson.of(plan, work, withPasses)));
    json.add("wait_stage", Json.bits(new TreeSet<>(plan.waitStages())));
    return json;
  }

  private static JsonObject image(DeclaredFrame frame, PlannedImage planned) {
    FrameImage image = planned.image();
    Attachment attachment = image.attachment();
    JsonObject json = named(image.name());
    json.addProperty("format", attachment.formats().get(0).name());
    json.add("formats", Json.strings(attachment.formats(), Format::name));
    numberOr(
        json,
        "samples",
        attachment.samples(),
        attachment.samples() == Attachment.RUNTIME_SAMPLES ? "RUNTIME" : null);
    json.addProperty("scale", image.size().isEmpty() ? Double.valueOf(image.scale()) : null);
    numberOr(
        json,
        "width",
        image.fixedSize() ? image.size().get(0) : null,
        image.runtimeSize() ? "RUNTIME" : null);
    numberOr(
        json,
        "height",
        image.fixedSize() ? image.size().get(1) : null,
        image.runtimeSize() ? "RUNTIME" : null);
    json.addProperty("depth", image.volume() ? image.size().get(2) : null);
    json.addProperty("mips", image.mostMips());
    json.addProperty("least_mips", frame.leastMips(image));
    json.addProperty("layers", image.layers());
    json.addProperty("cube", image.cube());
    json.add("before", Json.strings(attachment.before(), Use::name));
    json.add("after", Json.strings(attachment.after(), Use::name));
    json.addProperty(
        "initial_layout",
        attachment.before().isEmpty()
            ? "UNDEFINED"
            : OuterUses.layout(attachment, attachment.before()).name());
    json.addProperty("given", image.given());
    json.addProperty("kept", image.kept());
    json.addProperty("second_copy", frame.previous(image).map(Part.Side::name).orElse(null));
    json.addProperty("or_else", image.orElse() == null ? null : image.orElse().simpleName());
    json.add("usage", Json.bits(planned.usage()));
    json.addProperty("transient", planned.usage().contains(Usage.TRANSIENT_ATTACHMENT));
    json.addProperty("bytes_per_sample", attachment.formats().get(0).bytes());
    JsonObject life = new JsonObject();
    life.addProperty("first", planned.firstWork());
    life.addProperty("last", planned.lastWork());
    json.add("lifetime", planned.lasts() ? null : life);
    return json;
  }

  private static JsonObject slice(Part part) {
    JsonObject json = named(part.name());
    json.addProperty("of", part.image().name());
    json.add("mip", index(part.mip()));
    json.add("layer", index(part.layer()));
    json.addProperty("copy", part.side().name());
    return json;
  }

  private static @Nullable JsonObject index(Index index) {
    JsonObject json = new JsonObject();
    json.addProperty("turn", index.turns() ? index.kind().name() : null);
    json.addProperty("offset", index.offset());
    return index.equals(Index.ALL) ? null : json;
  }

  private static JsonObject buffer(FrameBuffer buffer) {
    JsonObject json = named(buffer.name());
    json.addProperty("host_reads", buffer.hostReads());
    return json;
  }

  private static void nodes(
      List<Node> nodes,
      @Nullable String around,
      Map<TypeRef, Integer> works,
      JsonArray groups,
      JsonArray steps) {
    for (Node node : nodes) {
      JsonObject json = named(node.name());
      json.addProperty("group", around);
      json.addProperty("skippable", node.control().skippable());
      json.add("repeat", node.control().repeated() ? repeat(node.control()) : null);
      if (node instanceof Group group) {
        groups.add(json);
        nodes(group.nodes(), group.name(), works, groups, steps);
      } else {
        json.addProperty("kind", ((FrameStep) node).kind().name());
        json.addProperty("work", works.get(node.type()));
        steps.add(json);
      }
    }
  }

  private static JsonObject repeat(Control control) {
    JsonObject json = new JsonObject();
    numberOr(
        json,
        "turns",
        control.turns(),
        control.turns() > 0 ? null : control.turns() == Control.AUTO ? "AUTO" : "RUNTIME");
    json.addProperty("descending", control.descending());
    return json;
  }

  private static void numberOr(
      JsonObject json, String key, @Nullable Integer number, @Nullable String word) {
    if (word == null) {
      json.addProperty(key, number);
    } else {
      json.addProperty(key, word);
    }
  }

  static JsonObject named(String name) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    return json;
  }
}
