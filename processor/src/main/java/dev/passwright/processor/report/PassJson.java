package dev.passwright.processor.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.passwright.processor.check.Finding;
import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.image.HandBack;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Usage;
import dev.passwright.processor.plan.renderpass.Dependency;
import dev.passwright.processor.plan.renderpass.LateStore;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A pass as JSON, with its first format candidates. */
public final class PassJson {
  private PassJson() {}

  static JsonObject of(PassPlan plan, List<Finding> warnings) {
    PassModel pass = plan.pass();
    JsonObject json = Json.report("pass", pass.type(), pass.stem());
    addPlan(json, plan);
    json.add(
        "one_sample", plan.singleSampled().map(it -> addPlan(new JsonObject(), it)).orElse(null));
    json.add("warnings", Json.array(warnings, PassJson::warning));
    return json;
  }

  public static JsonObject addPlan(JsonObject json, PassPlan plan) {
    json.add("attachments", Json.array(plan.images().values(), PassJson::attachment));
    json.add("subpasses", Json.array(plan.pass().subpasses(), subpass -> subpass(plan, subpass)));
    json.add("dependencies", Json.array(plan.dependencies(), PassJson::dependency));
    json.add("late_stores", Json.array(plan.lateStores(), PassJson::lateStore));
    json.add("barriers_before", Json.array(plan.before(), ScheduleJson::step));
    json.add("barriers_after", Json.array(plan.after(), ScheduleJson::step));
    json.add("wait_stage", Json.bits(plan.waitStages()));
    JsonObject dynamic = new JsonObject();
    dynamic.add("plain", ScheduleJson.schedule(plan.plain()));
    dynamic.add("local_read", ScheduleJson.schedule(plan.localRead().orElse(plan.plain())));
    json.add("dynamic_rendering", dynamic);
    return json;
  }

  private static JsonObject attachment(ImagePlan image) {
    Attachment attachment = image.attachment();
    Format format = attachment.formats().get(0);
    JsonObject json = new JsonObject();
    json.addProperty("name", attachment.name());
    json.addProperty("format", format.name());
    if (attachment.samples() == Attachment.RUNTIME_SAMPLES) {
      json.addProperty("samples", "RUNTIME");
    } else {
      json.addProperty("samples", attachment.samples());
    }
    Json.ops(
        json, image.mainOps(), format.mayHave(Aspect.STENCIL) ? image.stencilOps() : Ops.ABSENT);
    json.addProperty("initial_layout", image.innerInitialLayout().name());
    json.addProperty("final_layout", image.innerFinalLayout().name());
    json.add("formats", Json.strings(attachment.formats(), Format::name));
    json.addProperty(
        "continues",
        attachment.continues() == null ? null : attachment.continues().type().qualifiedName());
    json.add("before", Json.strings(attachment.before(), Use::name));
    json.add("after", Json.strings(attachment.after(), Use::name));
    json.add("usage", Json.bits(image.usage()));
    json.addProperty("transient", image.usage().contains(Usage.TRANSIENT_ATTACHMENT));
    json.addProperty("bytes_per_sample", format.bytes());
    json.add("hand_back", HandBack.of(attachment).map(PassJson::handBack).orElse(null));
    json.addProperty("awaits_hand_back", HandBack.isAwaited(image));
    return json;
  }

  private static JsonObject handBack(HandBack handBack) {
    JsonObject json = new JsonObject();
    json.addProperty("to", handBack.to().type().qualifiedName());
    json.add("src_stage", Json.bits(handBack.src().stages()));
    json.add("src_access", Json.bits(handBack.src().access()));
    return json;
  }

  private static JsonObject subpass(PassPlan plan, Subpass subpass) {
    Function<Optional<Attachment>, JsonElement> reference =
        slot -> slot.map(a -> Json.reference(a, plan.layout(subpass, a))).orElseGet(Json::hole);
    List<Optional<Attachment>> resolved =
        subpass.colorLocations().stream()
            .map(slot -> slot.flatMap(subpass::resolveFrom).map(Resolve::to))
            .toList();
    Optional<Attachment> depth = Optional.ofNullable(subpass.depth());
    JsonObject json = new JsonObject();
    json.addProperty("name", subpass.name());
    json.addProperty("contents", subpass.secondary() ? "SECONDARY" : "INLINE");
    json.addProperty("view_mask", Integer.toUnsignedLong(subpass.viewMask()));
    json.add("color", Json.array(subpass.colorLocations(), reference));
    json.add(
        "resolve",
        resolved.stream().anyMatch(Optional::isPresent)
            ? Json.array(resolved, reference)
            : new JsonArray());
    JsonArray inputs = Json.array(subpass.inputIndices(), reference);
    subpass
        .inputs()
        .forEach(
            slot ->
                inputs
                    .get(slot.index())
                    .getAsJsonObject()
                    .addProperty("aspect", slot.aspect().name()));
    json.add("input", inputs);
    json.add("depth_stencil", depth.isPresent() ? reference.apply(depth) : null);
    json.add(
        "depth_resolve",
        depth
            .flatMap(subpass::resolveFrom)
            .map(r -> Json.resolve(r, plan.layout(subpass, r.to())))
            .orElse(null));
    json.add("preserve", Json.strings(plan.preserved(subpass), Attachment::name));
    json.addProperty("depth_access", subpass.access(Aspect.DEPTH).name());
    json.addProperty("stencil_access", subpass.access(Aspect.STENCIL).name());
    json.add(
        "sampled",
        Json.array(subpass.sampled(), slot -> texture(plan, subpass, slot.attachment())));
    return json;
  }

  private static JsonObject texture(PassPlan plan, Subpass subpass, Attachment texture) {
    boolean foreign = plan.pass().textures().contains(texture);
    JsonObject json =
        Json.reference(
            texture, foreign ? plan.textureLayout(texture) : plan.layout(subpass, texture));
    json.addProperty("pass", foreign ? texture.type().enclosing().qualifiedName() : null);
    return json;
  }

  private static JsonObject lateStore(LateStore store) {
    JsonObject json = new JsonObject();
    json.addProperty("attachment", store.attachment().name());
    json.add("dependencies", Json.array(store.dependencies(), PassJson::dependency));
    return json;
  }

  private static JsonObject dependency(Dependency dependency) {
    JsonObject json = new JsonObject();
    end(json, "src", dependency.from());
    end(json, "dst", dependency.to());
    Json.masks(
        json,
        dependency.src(),
        dependency.dst(),
        dependency.byRegion(),
        dependency.viewLocal(),
        String.join("; ", dependency.reasons()));
    return json;
  }

  private static void end(JsonObject json, String key, int subpass) {
    if (subpass == Dependency.EXTERNAL) {
      json.addProperty(key, "EXTERNAL");
    } else if (subpass == LateStore.SUBPASS) {
      json.addProperty(key, "STORE");
    } else {
      json.addProperty(key, subpass);
    }
  }

  public static JsonObject warning(Finding finding) {
    JsonObject json = new JsonObject();
    json.addProperty("tag", finding.tag().title());
    json.addProperty("message", finding.text());
    return json;
  }
}
