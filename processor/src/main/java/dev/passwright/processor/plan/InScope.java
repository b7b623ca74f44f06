package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Subpass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The draws of one rendering scope, with the barriers between them. Rasterization order keeps
 * attachment accesses in order; only reads by shaders need barriers.
 */
final class InScope {
  private InScope() {}

  static List<Step> steps(Grouping group) {
    List<Step> steps = new ArrayList<>();
    boolean viewLocal = group.first().viewMask() != 0;
    Map<Attachment, Role> unseenWrites = new HashMap<>();
    Map<Attachment, Role> openReads = new HashMap<>();
    for (Subpass subpass : group.subpasses) {
      List<Need> needs = new ArrayList<>();
      for (Slot slot : subpass.inputs()) {
        Role writer = unseenWrites.remove(slot.attachment());
        if (writer != null) {
          needs.add(
              need(
                  writer,
                  Scopes.drawing(writer),
                  new Role(subpass, slot.attachment()),
                  Scopes.INPUT));
        }
      }
      for (Attachment output : subpass.outputs()) {
        Role role = new Role(subpass, output);
        if (Scopes.drawing(role).writes()) {
          Role reader = openReads.remove(output);
          if (reader != null) {
            needs.add(need(reader, Scopes.INPUT, role, Scopes.drawing(role)));
          }
          unseenWrites.put(output, role);
        }
      }
      subpass
          .inputs()
          .forEach(slot -> openReads.put(slot.attachment(), new Role(subpass, slot.attachment())));
      if (!needs.isEmpty()) {
        Dependency merged = Need.merge(needs);
        steps.add(
            new Step.MemoryBarrier(
                merged.src(), merged.dst(), true, viewLocal, String.join("; ", merged.reasons())));
      }
      for (DeclaredDependency dependency : subpass.dependencies()) {
        if (dependency.to() == subpass.index()
            && dependency.from() != dependency.to()
            && group.holds(dependency.from())) {
          steps.add(
              new Step.MemoryBarrier(
                  dependency.src(),
                  dependency.dst(),
                  true,
                  viewLocal,
                  "Declared on " + subpass.name()));
        }
      }
      steps.add(new Step.Draw(subpass));
    }
    return steps;
  }

  private static Need need(Role from, Masks src, Role to, Masks dst) {
    return new Need(
        to.attachment(),
        new Span(from.subpass().index(), to.subpass().index()),
        src.asSource(),
        dst,
        true,
        false,
        Need.Route.CHAIN,
        Touch.phrase(from) + ", " + Touch.phrase(to));
  }
}
