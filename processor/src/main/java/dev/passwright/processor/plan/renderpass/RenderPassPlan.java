package dev.passwright.processor.plan.renderpass;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.plan.image.ImagePlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The synchronization of a render pass object.
 *
 * @param dependencies one for each pair of subpasses and flags. A subpass has at most one from
 *     EXTERNAL and one to it.
 * @param preserves the preserve list of each subpass
 */
public record RenderPassPlan(
    List<Dependency> dependencies, List<LateStore> lateStores, List<List<Attachment>> preserves) {

  /** Translates the accesses to the images, and adds {@code more} dependencies to those of each. */
  public static RenderPassPlan of(
      PassModel pass, List<ImagePlan> images, Map<Attachment, List<Dependency>> more) {
    List<Dependency> all = new ArrayList<>();
    Map<ImagePlan, List<Dependency>> late = new LinkedHashMap<>();
    for (ImagePlan image : images.stream().filter(ImagePlan::attached).toList()) {
      List<Dependency> own = new ArrayList<>(new SubpassOrder(pass, image).dependencies());
      own.addAll(more.getOrDefault(image.attachment(), List.of()));
      for (Dependency it : own) {
        if (it.from() == LateStore.SUBPASS || it.to() == LateStore.SUBPASS) {
          late.computeIfAbsent(image, key -> new ArrayList<>()).add(it);
        } else {
          all.add(it);
        }
      }
    }
    all.addAll(DrawDependencies.of(pass));
    List<Dependency> merged = merge(all);
    Preserves preserves = new Preserves(pass, images, merged);
    List<LateStore> lateStores = new ArrayList<>();
    late.forEach((image, own) -> lateStores.add(LateStore.of(image, own, preserves)));
    return new RenderPassPlan(merged, lateStores, preserves.lists());
  }

  private static List<Dependency> merge(List<Dependency> all) {
    Map<List<Object>, Dependency> merged = new LinkedHashMap<>();
    all.forEach(it -> merged.merge(mergeKey(it), it, Dependency::mergedWith));
    return merged.values().stream()
        .sorted(
            Comparator.comparing(Dependency::to, Integer::compareUnsigned) // EXTERNAL comes last
                .thenComparingInt(Dependency::from))
        .toList();
  }

  private static List<Object> mergeKey(Dependency it) {
    if (it.from() == it.to()) {
      // Self-dependencies stay apart. Each permits one barrier inside the subpass, and the
      // union of two may have stages that Vulkan forbids there.
      return List.of(it.from(), it.src(), it.dst(), it.byRegion());
    }
    boolean external = it.from() == Dependency.EXTERNAL || it.to() == Dependency.EXTERNAL;
    return external
        ? List.of(it.from(), it.to())
        : List.of(it.from(), it.to(), it.byRegion(), it.viewLocal());
  }
}
