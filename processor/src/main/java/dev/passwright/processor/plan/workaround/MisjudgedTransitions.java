package dev.passwright.processor.plan.workaround;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.plan.image.AttachmentMasks;
import dev.passwright.processor.plan.image.Crossing;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Party;
import dev.passwright.processor.plan.image.Reason;
import dev.passwright.processor.plan.image.Touch;
import dev.passwright.processor.plan.renderpass.Dependency;
import dev.passwright.processor.plan.renderpass.LateStore;
import dev.passwright.processor.plan.renderpass.RenderPassPlan;
import dev.passwright.processor.plan.renderpass.SubpassOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Dependencies for the layout transitions that the validation layer sees where Vulkan has none. */
final class MisjudgedTransitions {
  private MisjudgedTransitions() {}

  static RenderPassPlan cover(PassModel pass, List<ImagePlan> images, RenderPassPlan plan) {
    Map<Attachment, List<Dependency>> more = new HashMap<>();
    for (ImagePlan image : images) {
      Stream.of(atTheEdges(image), betweenReaders(pass, image), behindSecondaries(image))
          .flatMap(List::stream)
          .forEach(
              it -> more.computeIfAbsent(image.attachment(), key -> new ArrayList<>()).add(it));
    }
    RenderPassPlan ordered = more.isEmpty() ? plan : RenderPassPlan.of(pass, images, more);
    List<Dependency> wider = new ArrayList<>();
    for (Dependency dependency : ordered.dependencies()) {
      wider.add(
          images.stream()
              .flatMap(image -> repeated(image, dependency, ordered.preserves()))
              .reduce(dependency, Dependency::mergedWith));
    }
    return new RenderPassPlan(wider, ordered.lateStores(), ordered.preserves());
  }

  /** The layer has the outer transitions at the first and last use that it sees. */
  private static List<Dependency> atTheEdges(ImagePlan image) {
    List<Touch> seen = MisjudgedImages.seen(image);
    List<Dependency> all = new ArrayList<>();
    if (seen.isEmpty()) {
      return all;
    }
    Touch first = seen.get(0);
    Touch last = seen.get(seen.size() - 1);
    Reason cause = new Reason(image.attachment().name(), "the validation layer misses its resolve");
    if (image.first().role().attached() && !first.equals(image.first())) {
      Masks src = image.entry() == Crossing.BACK_END ? image.earlier().masks() : image.allMasks();
      all.add(Dependency.global(Dependency.EXTERNAL, first.index(), src, first.masks(), cause));
    }
    if (!last.equals(image.last()) && last.layout() != image.innerFinalLayout()) {
      Masks dst = image.exit() == Crossing.BACK_END ? image.later().masks() : image.allMasks();
      all.add(Dependency.global(last.index(), Dependency.EXTERNAL, last.masks(), dst, cause));
    }
    return all;
  }

  /** After a change of layout the layer may repeat it in any reader, so none may overlap. */
  private static List<Dependency> betweenReaders(PassModel pass, ImagePlan image) {
    List<Dependency> all = new ArrayList<>();
    boolean moved = false;
    for (int i = 1; i < image.touches().size(); i++) {
      Touch earlier = image.touches().get(i - 1);
      Touch later = image.touches().get(i);
      if (moved && !earlier.masks().writes() && !later.masks().writes()) {
        all.add(
            new SubpassOrder(pass, image)
                .dependency(Party.of(earlier.role()), earlier.masks(), later.access()));
      }
      moved |= earlier.layout() != later.layout();
    }
    return all;
  }

  /**
   * Where a secondary buffer's read is all that a subpass does to an image, layer 1.4.341 loses
   * what earlier subpasses did to it. It then judges the later uses against what preceded the pass.
   */
  private static List<Dependency> behindSecondaries(ImagePlan image) {
    List<Dependency> all = new ArrayList<>();
    Reason cause =
        new Reason(
            image.attachment().name(),
            "the validation layer loses track of it behind secondary buffers");
    boolean lost = false;
    for (int i = 1; i < image.touches().size() && image.entry() == Crossing.BACK_END; i++) {
      Touch touch = image.touches().get(i);
      if (lost) {
        all.add(
            Dependency.global(
                Dependency.EXTERNAL, touch.index(), image.earlier().masks(), touch.masks(), cause));
      }
      lost |=
          touch.role().subpass().secondary()
              && image.attachment().aspects().stream().noneMatch(touch.role()::writes)
              && touch.layout() == image.touches().get(i - 1).layout();
    }
    if (lost && LateStore.isNeeded(image)) {
      Masks store = AttachmentMasks.store(image.attachment());
      all.add(
          Dependency.global(
              Dependency.EXTERNAL, LateStore.SUBPASS, image.earlier().masks(), store, cause));
    }
    return all;
  }

  /**
   * The layer repeats a transition in every dependency from a subpass that has the attachment in
   * another layout, also if it only preserves it, and judges each of them alone.
   */
  private static Stream<Dependency> repeated(
      ImagePlan image, Dependency dependency, List<List<Attachment>> preserves) {
    int from = dependency.from();
    int to = dependency.to();
    List<Touch> seen = MisjudgedImages.seen(image);
    Optional<Touch> next = seen.stream().filter(it -> it.index() == to).findFirst();
    if (from == Dependency.EXTERNAL || next.isEmpty()) {
      return Stream.empty();
    }
    boolean preserved = preserves.get(from).contains(image.attachment());
    List<Touch> held =
        image.touches().stream()
            .filter(it -> it.index() == from || (preserved && it.index() < from))
            .toList();
    if (held.stream().allMatch(it -> it.layout() == next.get().layout())) {
      return Stream.empty();
    }
    Masks src = held.stream().map(Touch::masks).reduce(Masks.NONE, Masks::plus).asSource();
    Masks dst = next.get().masks();
    if (dependency.src().covers(src) && dependency.dst().covers(dst)) {
      return Stream.empty();
    }
    Reason cause =
        new Reason(image.attachment().name(), "the validation layer repeats its transition");
    // With both flags set, merging keeps those of the dependency that this one widens.
    return Stream.of(new Dependency(from, to, src, dst, true, true, List.of(cause)));
  }
}
