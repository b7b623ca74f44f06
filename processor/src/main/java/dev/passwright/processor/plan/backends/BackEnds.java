package dev.passwright.processor.plan.backends;

import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.plan.dynamic.RenderingScope;
import dev.passwright.processor.plan.dynamic.Schedule;
import dev.passwright.processor.plan.dynamic.Scheduler;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.renderpass.RenderPassPlan;
import java.util.List;
import java.util.Map;

/** The accesses to the images of a pass, translated for each way to run it. */
public record BackEnds(
    List<ImagePlan> images, RenderPassPlan renderPass, Schedule plain, Schedule localRead) {

  /** What the specification asks for, and nothing else. */
  public static BackEnds translate(PassModel pass, List<ImagePlan> images) {
    return new BackEnds(
        images,
        RenderPassPlan.of(pass, images, Map.of()),
        Scheduler.schedule(pass, images, RenderingScope.group(pass, false), false),
        Scheduler.schedule(pass, images, RenderingScope.group(pass, true), true));
  }
}
