package dev.passwright.processor.plan.renderpass;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.plan.image.ImagePlan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Derives the preserve lists. A subpass ruins an attachment that it does not use only if it depends
 * on a subpass that uses or preserves it. Only then may it preserve it, too
 * (VUID-VkRenderPassCreateInfo-None-10915).
 */
final class Preserves {
  private final List<List<Attachment>> lists;

  /** For each attachment, the subpasses that use or preserve it. */
  private final Map<Attachment, BitSet> held = new LinkedHashMap<>();

  Preserves(PassModel pass, List<ImagePlan> images, List<Dependency> dependencies) {
    int count = pass.subpasses().size();
    List<BitSet> sources = Stream.generate(BitSet::new).limit(count).toList();
    dependencies.stream()
        .filter(d -> d.from() != Dependency.EXTERNAL && d.to() > d.from())
        .forEach(d -> sources.get(d.to()).set(d.from()));
    lists = Stream.<List<Attachment>>generate(ArrayList::new).limit(count).toList();
    for (ImagePlan image : images) {
      if (!image.attached()) {
        continue;
      }
      BitSet holders = new BitSet();
      held.put(image.attachment(), holders);
      image.touches().stream()
          .filter(touch -> touch.role().attached())
          .forEach(touch -> holders.set(touch.index()));
      boolean kept = image.ops().values().stream().anyMatch(op -> op.store() != Store.DONT_CARE);
      int end = kept ? count : image.last().index() + 1;
      for (int subpass = image.first().index(); subpass < end; subpass++) {
        if (!holders.get(subpass) && sources.get(subpass).intersects(holders)) {
          holders.set(subpass);
          lists.get(subpass).add(image.attachment());
        }
      }
    }
  }

  /** The list of each subpass. */
  List<List<Attachment>> lists() {
    return lists;
  }

  /** The list of the subpass that stores an image late, given its dependencies. */
  List<Attachment> inLateStore(ImagePlan image, List<Dependency> dependencies) {
    BitSet sources = new BitSet();
    dependencies.stream()
        .filter(it -> it.to() == LateStore.SUBPASS && it.from() != Dependency.EXTERNAL)
        .forEach(it -> sources.set(it.from()));
    return held.entrySet().stream()
        .filter(it -> !it.getKey().equals(image.attachment()) && it.getValue().intersects(sources))
        .map(Map.Entry::getKey)
        .toList();
  }
}
