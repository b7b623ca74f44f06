package dev.passwright.processor.plan;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Store;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Derives the preserve lists. A subpass ruins an attachment that it does not use only if it depends
 * on a subpass that uses or preserves it. Only then may it preserve it, too
 * (VUID-VkRenderPassCreateInfo-None-10915).
 */
final class Preserves {
  private Preserves() {}

  /** The list of each subpass. */
  static List<List<Attachment>> derive(
      PassModel pass, List<ImagePlan> images, List<Dependency> dependencies) {
    int count = pass.subpasses().size();
    List<BitSet> sources = Stream.generate(BitSet::new).limit(count).toList();
    dependencies.stream()
        .filter(d -> d.from() != Dependency.EXTERNAL && d.to() > d.from())
        .forEach(d -> sources.get(d.to()).set(d.from()));
    List<List<Attachment>> lists =
        Stream.<List<Attachment>>generate(ArrayList::new).limit(count).toList();
    for (ImagePlan image : images) {
      if (!image.attached()) {
        continue;
      }
      BitSet holders = new BitSet();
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
    return lists;
  }
}
