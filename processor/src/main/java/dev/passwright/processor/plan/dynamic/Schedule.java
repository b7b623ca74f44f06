package dev.passwright.processor.plan.dynamic;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.plan.image.ImagePlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A pass as commands of dynamic rendering.
 *
 * @param refusal why the pass cannot run this way; there are then no steps
 * @param cost what is loaded or stored that the render pass object keeps on tile
 */
public record Schedule(Optional<String> refusal, Optional<String> cost, List<Step> steps) {

  static Schedule refused(String reason) {
    return new Schedule(Optional.of(reason), Optional.empty(), List.of());
  }

  static Schedule of(List<Step> steps, List<RenderingScope> scopes, List<ImagePlan> images) {
    List<String> costs = new ArrayList<>();
    Map<Attachment, ScopeUse> latest = new HashMap<>();
    for (RenderingScope scope : scopes) {
      for (ScopeUse use : images.stream().flatMap(it -> ScopeUse.of(it, scope).stream()).toList()) {
        Attachment image = use.first().attachment();
        ScopeUse before = latest.put(image, use);
        if (before != null
            && before.last().attached()
            && use.roles().stream().anyMatch(Role::attached)) {
          costs.add(
              (image.name() + " goes through memory between " + before.last().subpass().name())
                  + (" and " + use.first().subpass().name()));
        }
      }
      if (scope.first().secondary() && !scope.first().inputs().isEmpty()) {
        costs.add(
            scope.first().name()
                + " reads inputs from secondary buffers, which get a scope of their own");
      }
    }
    return new Schedule(Optional.empty(), costs.stream().findFirst(), steps);
  }
}
