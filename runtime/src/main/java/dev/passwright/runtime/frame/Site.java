package dev.passwright.runtime.frame;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A work in one turn and one set of targets; or the start of a turn that swaps images. */
public final class Site {
  /** The work, unless the site only swaps. */
  final @Nullable WorkRow work;

  final SiteUse[] uses;
  final TrackedImage[] swapped;

  /**
   * The positions of the uses. An image comes ahead of its stand-ins, so as not to see their fills.
   */
  int[] fillOrder = {};

  int width;
  int height;
  int depth = 1;
  int layers = 1;

  /** The number, among those of the targets, of its first choice of images. */
  int firstVariant;

  /** The scripts for each remembered path, one for each time that a frame comes here. */
  final List<List<Script>> scripts = new ArrayList<>();

  /** How often the frame that is being worked out has come here, and which frame that was. */
  int visits;

  long visitedIn = -1;

  private final Dial[] dials;

  Site(@Nullable WorkRow work, List<SiteUse> uses, Collection<TrackedImage> swapped) {
    this.work = work;
    this.uses = uses.toArray(SiteUse[]::new);
    this.swapped = swapped.toArray(TrackedImage[]::new);
    dials =
        uses.stream()
            .flatMap(
                use ->
                    Stream.concat(
                        Stream.of(use.choice, use.image.dial),
                        Stream.of(use.standIns).map(it -> it.image.dial)))
            .filter(dial -> dial.size > 1)
            .distinct()
            .toArray(Dial[]::new);
  }

  /** The uses, in the order of the work's. */
  public List<SiteUse> uses() {
    return List.of(uses);
  }

  /** One of the uses. */
  public SiteUse use(int index) {
    return uses[index];
  }

  /** The width that the work covers. */
  public int width() {
    return width;
  }

  /** The height that the work covers. */
  public int height() {
    return height;
  }

  /** The depth that the work covers, which is 1 unless it works on a 3D image. */
  public int depth() {
    return depth;
  }

  /** The layers of a pass's framebuffer. */
  public int layers() {
    return layers;
  }

  /** The number of choices of images that the work can meet here. */
  long variants() {
    return Stream.of(dials)
        .mapToLong(dial -> dial.size)
        .reduce(1, (a, b) -> Math.min(a * b, Integer.MAX_VALUE));
  }

  /** The one that the dials stand at. */
  int variant() {
    int variant = 0;
    for (Dial dial : dials) {
      variant = variant * dial.size + dial.value;
    }
    return firstVariant + variant;
  }

  /** Turns the dials to one of its choices, counted from 0. */
  void choose(int variant) {
    int rest = variant;
    for (int i = dials.length - 1; i >= 0; i--) {
      dials[i].value = rest % dials[i].size;
      rest /= dials[i].size;
    }
  }
}
