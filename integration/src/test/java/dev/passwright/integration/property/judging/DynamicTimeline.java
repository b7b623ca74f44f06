package dev.passwright.integration.property.judging;

import static dev.passwright.integration.property.generating.Report.objects;
import static dev.passwright.integration.property.generating.Report.text;

import com.google.gson.JsonObject;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import dev.passwright.integration.property.generating.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the specification says that a reported schedule of scopes and barriers does. */
final class DynamicTimeline implements Timeline {
  /**
   * A command, the subpass that it stands ahead of or draws, and the subpasses of its scope.
   *
   * @param first negative outside a scope
   */
  private record Command(JsonObject json, int position, int first, int last) {
    boolean is(String kind) {
      return text(json, "step").equals(kind);
    }

    Sync sync() {
      String image = is("image_barrier") ? text(json, "attachment") : null;
      // A barrier inside a scope orders nothing outside it.
      return new Report.Masks(json)
          .sync(first < 0 ? -FAR : first, position - 1, position, first < 0 ? FAR : last, image);
    }
  }

  private final Declaration pass;
  private final Report report;
  private final boolean hasLoadOpNone;
  private final List<Command> commands = new ArrayList<>();

  DynamicTimeline(Declaration pass, Report report, List<JsonObject> steps, boolean hasLoadOpNone) {
    this.pass = pass;
    this.report = report;
    this.hasLoadOpNone = hasLoadOpNone;
    int position = 0;
    int first = -1;
    int last = -1;
    for (int i = 0; i < steps.size(); i++) {
      String kind = text(steps.get(i), "step");
      if (kind.equals("begin_rendering")) {
        first = position;
        last = position + drawsUntilEnd(steps.subList(i, steps.size())) - 1;
      }
      commands.add(new Command(steps.get(i), position, first, last));
      position += kind.equals("draw") ? 1 : 0;
      first = kind.equals("end_rendering") ? -1 : first;
    }
  }

  private static int drawsUntilEnd(List<JsonObject> steps) {
    return (int)
        steps.stream()
            .map(step -> text(step, "step"))
            .takeWhile(kind -> !kind.equals("end_rendering"))
            .filter("draw"::equals)
            .count();
  }

  @Override
  public List<Sync> syncs(int view) {
    List<Sync> syncs = new ArrayList<>(report.outerSyncs());
    commands.stream()
        .filter(it -> it.is("image_barrier") || it.is("memory_barrier"))
        .forEach(it -> syncs.add(it.sync()));
    // Both back ends record barrier() from the subpass's dependencies on itself.
    report.dependencies().stream()
        .filter(it -> it.from() == it.to(FAR))
        .forEach(
            it -> syncs.add(it.masks().sync(it.from(), it.from(), it.from(), it.from(), null)));
    return syncs;
  }

  @Override
  public List<Step> steps(Attachment attachment, int view) {
    String image = attachment.name();
    List<Step> steps = new ArrayList<>(report.transitionsBefore(image));
    List<Step> stores = new ArrayList<>();
    for (Command it : commands) {
      if (it.is("image_barrier")) {
        steps.addAll(Report.transitions(it.json(), image, it.sync()));
      } else if (it.is("begin_rendering") && pass.subpasses().get(it.first()).hasView(view)) {
        for (Report.Ops ops : opsOf(it.json(), image)) {
          steps.addAll(ops.loads(pass, attachment, it.first(), hasLoadOpNone));
          // Dynamic rendering always comes with store op NONE.
          stores.addAll(ops.stores(pass, attachment, it.last(), it.first(), true));
        }
      } else if (it.is("draw")) {
        Subpass subpass = pass.subpasses().get(it.position());
        if (subpass.hasView(view) && (subpass.uses(image) || subpass.sampled().contains(image))) {
          steps.add(new Work(it.position(), it.first()));
        }
      } else if (it.is("end_rendering")) {
        steps.addAll(stores);
        stores.clear();
      }
    }
    steps.addAll(report.transitionsAfter(image));
    return steps;
  }

  private static List<Report.Ops> opsOf(JsonObject begin, String image) {
    return Stream.of("color", "depth_stencil")
        .flatMap(key -> objects(begin, key).stream())
        .filter(target -> text(target, "attachment").equals(image))
        .map(Report.Ops::new)
        .toList();
  }
}
