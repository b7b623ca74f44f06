package dev.passwright.processor.report.frame;

import com.google.gson.JsonObject;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.frame.FrameBarrier;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.plan.frame.PlannedBuffer;
import dev.passwright.processor.plan.frame.PlannedUse;
import dev.passwright.processor.plan.frame.Work;
import dev.passwright.processor.report.Json;
import dev.passwright.processor.report.PassJson;

/** What runs between two barriers, with those barriers, as JSON. */
final class WorkJson {
  private final FramePlan plan;
  private final Work work;

  private WorkJson(FramePlan plan, Work work) {
    this.plan = plan;
    this.work = work;
  }

  static JsonObject of(FramePlan plan, Work work, boolean withPass) {
    JsonObject json = FrameJson.named(work.name());
    json.add("steps", Json.strings(work.steps(), FrameStep::name));
    json.add("uses", Json.array(work.uses(), new WorkJson(plan, work)::use));
    json.add("buffers", Json.array(work.buffers(), WorkJson::buffer));
    if (withPass) {
      json.add(
          "render_pass",
          plan.pass(work).map(pass -> PassJson.addPlan(new JsonObject(), pass)).orElse(null));
    }
    return json;
  }

  private JsonObject use(PlannedUse use) {
    Attachment attachment = use.part().attachment();
    JsonObject json = FrameJson.named(use.part().name());
    json.addProperty("kind", use.kind().name());
    json.addProperty("deed", use.barrier().deed());
    json.addProperty("writes", use.writes());
    json.addProperty("needs", use.need().name());
    json.addProperty("layout", use.barrier().layout().name());
    if (use.kind() == PlannedUse.Kind.ATTACHMENT) {
      PassPlan pass = plan.pass(work).orElseThrow();
      json.addProperty("load", use.load().name());
      json.addProperty("store", use.store(attachment.mainAspect()).name());
      json.addProperty("final_layout", pass.image(attachment).finalLayout().name());
      json.addProperty("views", Integer.bitCount(pass.pass().subpasses().get(0).viewMask()));
    }
    json.add("barrier", barrier(use.part().name(), use.barrier()));
    json.add("fill", use.fill().map(this::use).orElse(null));
    json.add("sources", Json.array(use.sources(), this::use));
    json.add("stand_ins", Json.array(use.standIns(), this::use));
    return json;
  }

  private static JsonObject buffer(PlannedBuffer use) {
    JsonObject json = FrameJson.named(use.buffer().name());
    json.addProperty("deed", use.barrier().deed());
    json.addProperty("writes", use.barrier().dst().writes());
    json.add(
        "barrier", use.barrier().needed() ? barrier(use.buffer().name(), use.barrier()) : null);
    return json;
  }

  private static JsonObject barrier(String name, FrameBarrier barrier) {
    JsonObject json = new JsonObject();
    Json.masks(json, barrier.src(), barrier.dst(), false, false, barrier.reason(name));
    json.addProperty("in_same_layout", barrier.always());
    return json;
  }
}
