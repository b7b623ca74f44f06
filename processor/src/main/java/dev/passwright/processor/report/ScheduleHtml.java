package dev.passwright.processor.report;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.dynamic.Schedule;
import dev.passwright.processor.plan.dynamic.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The commands that run a pass under dynamic rendering, one to a row. */
final class ScheduleHtml {
  /** Steps and their attachments can each grow with attachments times subpasses. */
  private static final int MOST_LINES = 400;

  private ScheduleHtml() {}

  /** The schedules of a pass, by their titles. */
  static Map<String, Schedule> variants(PassPlan plan) {
    Map<String, Schedule> variants = new LinkedHashMap<>();
    plan.localRead().ifPresent(s -> variants.put("Dynamic rendering with local read", s));
    variants.put(
        "Dynamic rendering" + (variants.isEmpty() ? "" : " without local read"), plan.plain());
    return variants;
  }

  static void write(Html html, PassPlan plan) {
    html.open("section", "id", "schedule");
    variants(plan).forEach((title, schedule) -> schedule(html.leaf("h2", title), schedule));
    html.close("section");
  }

  private static void schedule(Html html, Schedule schedule) {
    if (schedule.refusal().isPresent()) {
      html.leaf("p", "Not possible: " + schedule.refusal().get() + ".", "class", "card refused");
      return;
    }
    long scopes = schedule.steps().stream().filter(Step.Begin.class::isInstance).count();
    html.note(
        Html.count(scopes, "rendering scope")
            + schedule.cost().map(cost -> ". Dearer than the render pass: " + cost).orElse("")
            + ".");
    steps(html, schedule.steps());
  }

  static void steps(Html html, List<? extends Step> steps) {
    html.table(
        "sync steps", "Command", "Source stages, access", "Destination stages, access", "Reason");
    int lines = 0;
    int shown = 0;
    boolean inside = false;
    for (; shown < steps.size() && lines < MOST_LINES; shown++, lines++) {
      Step step = steps.get(shown);
      inside |= step instanceof Step.Begin;
      html.open("tr", "class", inside ? "inside" : "").open("th", "scope", "row");
      if (step instanceof Step.ImageBarrier barrier) {
        html.text("Barrier on ").leaf("b", barrier.attachment().name()).open("div");
        Cells.layout(html, barrier.from());
        if (barrier.to() != barrier.from()) {
          Cells.layout(html.text(" → "), barrier.to());
        }
        masks(html, barrier.src(), barrier.dst(), barrier.reason());
      } else if (step instanceof Step.MemoryBarrier barrier) {
        html.text("Memory barrier").open("div");
        Cells.flags(html, barrier.byRegion(), barrier.viewLocal());
        masks(html, barrier.src(), barrier.dst(), barrier.reason());
      } else if (step instanceof Step.Begin begin) {
        targets(rest(html.leaf("b", "Begin rendering")), begin);
        lines += begin.colors().size();
      } else if (step instanceof Step.Draw draw) {
        rest(html.text("Draw ").leaf("b", draw.subpass().name(), "class", "draw"));
      } else {
        rest(html.leaf("b", "End rendering"));
        inside = false;
      }
      html.close("td", "tr");
    }
    html.endTable().omitted(steps.size() - shown, "step");
  }

  private static Html rest(Html html) {
    return html.close("th").open("td", "colspan", "3");
  }

  private static void masks(Html html, Masks src, Masks dst, String reason) {
    html.close("div", "th");
    Cells.masks(html, src);
    Cells.masks(html, dst);
    html.open("td").text(reason);
  }

  private static void targets(Html html, Step.Begin begin) {
    html.open("div", "class", "targets");
    for (int i = 0; i < begin.colors().size(); i++) {
      String slot = "colour " + i;
      begin.colors().get(i).ifPresent(target -> target(html, slot, target));
    }
    begin
        .depth()
        .ifPresent(target -> target(html, target.attachment().mainAspect().word(), target));
    html.close("div");
  }

  private static void target(Html html, String slot, Step.Target target) {
    Attachment attachment = target.attachment();
    html.leaf("small", slot).leaf("b", attachment.name()).open("span");
    Cells.ops(html, attachment, target.ops(), target.stencilOps(), Ops::load);
    html.close("span").open("span");
    Cells.ops(html, attachment, target.ops(), target.stencilOps(), Ops::store);
    Cells.layout(html.close("span").open("span"), target.layout());
    target.resolve().ifPresent(resolve -> html.text(" resolved into " + resolve.to().name()));
    html.close("span");
  }
}
