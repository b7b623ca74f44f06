package dev.passwright.processor.plan.frame;

import dev.passwright.processor.model.Access;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.frame.Control;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.plan.image.OuterUses;
import dev.passwright.processor.plan.image.Usage;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Derives the usage of each image, and the works during which it needs memory. */
final class ImageLives {
  private record Sighting(Work work, PlannedUse use) {}

  private ImageLives() {}

  static Map<FrameImage, PlannedImage> of(DeclaredFrame frame, List<Work> works) {
    Map<FrameImage, List<Sighting>> sightings = new HashMap<>();
    Map<Control, List<Integer>> repeats = new HashMap<>();
    for (Work work : works) {
      work.uses().stream()
          .flatMap(PlannedUse::withFallbacks)
          .forEach(
              use ->
                  sightings
                      .computeIfAbsent(use.part.image(), image -> new ArrayList<>())
                      .add(new Sighting(work, use)));
      outermostRepeat(work)
          .ifPresent(
              it -> repeats.computeIfAbsent(it, same -> new ArrayList<>()).add(work.index()));
    }
    Map<FrameImage, PlannedImage> images = new LinkedHashMap<>();
    for (FrameImage image : frame.images()) {
      List<Sighting> seen = sightings.getOrDefault(image, List.of());
      Attachment attachment = image.attachment();
      // What one turn leaves, the next may read, so an image lives through all of a repeat.
      List<Integer> life =
          seen.stream()
              .flatMap(
                  it ->
                      outermostRepeat(it.work)
                          .map(repeats::get)
                          .orElse(List.of(it.work.index()))
                          .stream())
              .distinct()
              .sorted()
              .toList();
      boolean lasts =
          image.kept()
              || !attachment.exit().isEmpty()
              || frame.previous(image).equals(Optional.of(Part.Side.PREVIOUS_FRAME));
      Masks uses =
          seen.stream()
              .map(it -> it.use.barrier.dst())
              .reduce(OuterUses.masks(attachment, attachment.before()), Masks::plus);
      images.put(
          image,
          new PlannedImage(
              image,
              usage(attachment, seen, lasts),
              uses,
              life.isEmpty() ? 0 : life.get(0),
              life.isEmpty() ? 0 : life.get(life.size() - 1),
              lasts));
    }
    return images;
  }

  private static Optional<Control> outermostRepeat(Work work) {
    return work.steps().stream().flatMap(step -> step.repeats().stream()).findFirst();
  }

  private static Set<Usage> usage(Attachment image, List<Sighting> seen, boolean lasts) {
    Set<Usage> usage = EnumSet.noneOf(Usage.class);
    Stream.concat(image.before().stream(), image.after().stream())
        .forEach(use -> OuterUses.usage(image, use).ifPresent(usage::add));
    for (Sighting sighting : seen) {
      Set<Access> access = sighting.use.barrier.dst().access();
      usage.addAll(
          switch (sighting.use.kind) {
            case ATTACHMENT ->
                Stream.of(
                        Stream.of(
                            image.isColor()
                                ? Usage.COLOR_ATTACHMENT
                                : Usage.DEPTH_STENCIL_ATTACHMENT),
                        Stream.of(Usage.INPUT_ATTACHMENT)
                            .filter(it -> access.contains(Access.INPUT_ATTACHMENT_READ)),
                        Stream.of(Usage.SAMPLED).filter(it -> access.contains(Access.SHADER_READ)))
                    .flatMap(it -> it)
                    .toList();
            case TEXTURE, STAND_IN -> List.of(Usage.SAMPLED);
            case STORAGE -> List.of(Usage.STORAGE);
            case SOURCE, FILL_SOURCE -> List.of(Usage.TRANSFER_SRC);
            case DESTINATION, FILL -> List.of(Usage.TRANSFER_DST);
            case HANDED_OVER -> List.of();
          });
    }
    // VUID-VkImageMemoryBarrier-oldLayout-01210: the layout in which depth is sampled needs this.
    if (!image.isColor() && usage.contains(Usage.SAMPLED)) {
      usage.add(Usage.DEPTH_STENCIL_ATTACHMENT);
    }
    boolean staysInPasses =
        seen.stream()
            .allMatch(
                it ->
                    it.use.kind == PlannedUse.Kind.ATTACHMENT
                        && it.use.need() == PlannedUse.Need.NOTHING);
    if (!lasts && !seen.isEmpty() && staysInPasses && !usage.contains(Usage.SAMPLED)) {
      usage.add(Usage.TRANSIENT_ATTACHMENT);
    }
    return usage;
  }
}
