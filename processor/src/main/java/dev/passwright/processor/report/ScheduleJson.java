package dev.passwright.processor.report;

import com.google.gson.JsonObject;
import dev.passwright.processor.plan.dynamic.Schedule;
import dev.passwright.processor.plan.dynamic.Step;

/** The steps of dynamic rendering as JSON. */
final class ScheduleJson {
  private ScheduleJson() {}

  static JsonObject schedule(Schedule schedule) {
    JsonObject json = new JsonObject();
    if (schedule.refusal().isPresent()) {
      json.addProperty("refused", schedule.refusal().get());
    } else {
      json.addProperty("costs", schedule.cost().orElse(null));
      json.add("steps", Json.array(schedule.steps(), ScheduleJson::step));
    }
    return json;
  }

  static JsonObject step(Step step) {
    JsonObject json = new JsonObject();
    if (step instanceof Step.ImageBarrier barrier) {
      json.addProperty("step", "image_barrier");
      json.addProperty("attachment", barrier.attachment().name());
      json.addProperty("old_layout", barrier.from().name());
      json.addProperty("new_layout", barrier.to().name());
      Json.masks(json, barrier.src(), barrier.dst(), false, false, barrier.reason());
    } else if (step instanceof Step.MemoryBarrier barrier) {
      json.addProperty("step", "memory_barrier");
      Json.masks(
          json,
          barrier.src(),
          barrier.dst(),
          barrier.byRegion(),
          barrier.viewLocal(),
          barrier.reason());
    } else if (step instanceof Step.Begin begin) {
      json.addProperty("step", "begin_rendering");
      json.add(
          "color",
          Json.array(begin.colors(), slot -> slot.map(ScheduleJson::target).orElseGet(Json::hole)));
      json.add("depth_stencil", begin.depth().map(ScheduleJson::target).orElse(null));
    } else if (step instanceof Step.Draw draw) {
      json.addProperty("step", "draw");
      json.addProperty("subpass", draw.subpass().name());
    } else {
      json.addProperty("step", "end_rendering");
    }
    return json;
  }

  private static JsonObject target(Step.Target target) {
    JsonObject json = Json.reference(target.attachment(), target.layout());
    Json.ops(json, target.ops(), target.stencilOps());
    json.add(
        "resolve",
        target
            .resolve()
            .map(resolve -> Json.resolve(resolve, target.resolveLayout()))
            .orElse(null));
    return json;
  }
}
