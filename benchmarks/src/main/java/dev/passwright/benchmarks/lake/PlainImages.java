package dev.passwright.benchmarks.lake;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.lake.PlainObjects.Picture;
import dev.passwright.sample.scenes.lake.Views;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The images of {@link LakeByHand} for one size, each in memory of its own. */
final class PlainImages {
  static final int HALF = VK_FORMAT_R16G16B16A16_SFLOAT;

  private static final int SAMPLED = VK_IMAGE_USAGE_SAMPLED_BIT;
  private static final int COLOR = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
  private static final int DEPTH = VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;

  final int shadowSize;
  final int levels;
  final Picture shadow;
  final Picture mirror;
  final Picture mirrorDepth;
  final Picture depth;
  final Picture hdr;
  final List<Picture> smooth;
  final Picture glow;

  /** Both sides are 2 or more. */
  PlainImages(PlainObjects objects, int width, int height) {
    shadowSize = Views.shadowSize(width, height);
    levels = Math.min(6, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height) / 2));
    shadow =
        objects.image(
            VK_FORMAT_D16_UNORM, shadowSize, shadowSize, 1, Views.CASCADES, DEPTH | SAMPLED);
    mirror = objects.image(HALF, width, height, 1, 1, COLOR | SAMPLED);
    mirrorDepth = objects.image(VK_FORMAT_D32_SFLOAT, width, height, 1, 1, DEPTH);
    depth = objects.image(VK_FORMAT_D32_SFLOAT, width, height, 1, 1, DEPTH | SAMPLED);
    hdr = objects.image(HALF, width, height, 1, 1, COLOR | SAMPLED);
    smooth =
        Stream.generate(
                () ->
                    objects.image(HALF, width, height, 1, 1, VK_IMAGE_USAGE_STORAGE_BIT | SAMPLED))
            .limit(2)
            .toList();
    glow = objects.image(HALF, width / 2, height / 2, levels, 1, COLOR | SAMPLED);
  }

  long bytes() {
    return steps().stream().flatMap(List::stream).distinct().mapToLong(Picture::bytes).sum();
  }

  /**
   * The most bytes that are live in any step. An image lives from its first use to its last. Both
   * images of the history always do, as they outlast the frame.
   */
  long peakBytes() {
    List<List<Picture>> steps = steps();
    long peak = 0;
    for (int now = 0; now < steps.size(); now++) {
      Set<Picture> live = usedIn(steps.subList(0, now + 1));
      live.retainAll(usedIn(steps.subList(now, steps.size())));
      live.addAll(smooth);
      peak = Math.max(peak, live.stream().mapToLong(Picture::bytes).sum());
    }
    return peak;
  }

  /** What each step uses, from the shadows to tone mapping. */
  private List<List<Picture>> steps() {
    return List.of(
        List.of(shadow),
        List.of(mirror, mirrorDepth, shadow),
        List.of(hdr, depth, shadow, mirror),
        List.of(hdr, depth, shadow),
        List.of(hdr, depth, smooth.get(0), smooth.get(1)),
        List.of(glow, smooth.get(0)));
  }

  private static Set<Picture> usedIn(List<List<Picture>> steps) {
    return steps.stream().flatMap(List::stream).collect(Collectors.toCollection(HashSet::new));
  }
}
