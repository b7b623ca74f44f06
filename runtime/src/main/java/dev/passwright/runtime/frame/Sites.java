package dev.passwright.runtime.frame;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.UnsupportedPassException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sites of one set of targets: each work, once for each turn in which it has other slices. */
public final class Sites {
  /** Each variant has a framebuffer or a descriptor set. */
  private static final int MOST_VARIANTS = 1 << 16;

  /** What the render passes of a frame know of their attachments. */
  public interface Passes {
    /** The layout in which the pass takes an attachment. */
    int entryLayout(WorkRow work, String attachment);

    /** The layout in which the pass leaves it. */
    int exitLayout(WorkRow work, String attachment);
  }

  /** The sites of a work. A turn's distance from its origin, times its stride, leads to one. */
  private record Grid(
      List<Site> sites, int outerOrigin, int outerStride, int innerOrigin, int innerStride) {}

  final SettledFrame frame;
  final List<TrackedImage> images;
  final Dial index;
  final List<Site> all = new ArrayList<>();

  private final @Nullable TrackedImage[] byIndex;
  private final @Nullable TurnRange[] ranges;
  private final Grid[] grids;
  private final int width;
  private final int height;

  /** Lays out the sites over {@code images}, of which those in {@code memory} may share it. */
  public Sites(
      SettledFrame frame,
      List<TrackedImage> images,
      SharedMemory memory,
      Passes passes,
      int width,
      int height) {
    this.frame = frame;
    this.images = List.copyOf(images);
    this.width = width;
    this.height = height;
    byIndex = new TrackedImage[frame.rows().images().size()];
    index =
        new Dial(
            images.stream()
                .filter(it -> it.row.copies() == 1)
                .mapToInt(it -> it.copies.size())
                .max()
                .orElse(1));
    Dial parity = new Dial(2);
    for (TrackedImage image : images) {
      byIndex[image.row.index] = image;
      image.dial =
          image.row.history
              ? parity
              : image.row.pingPong ? new Dial(2) : image.copies.size() > 1 ? index : image.dial;
      for (ImageRow neighbour : memory.neighbours(image.row)) {
        image.neighbourStages |= neighbour.leftStages;
        image.neighbourAccess |= neighbour.leftAccess;
      }
    }
    ranges = new TurnRange[frame.rows().nodes().size()];
    frame.rows().nodes().stream().filter(NodeRow::isRepeated).forEach(this::measure);
    grids = frame.rows().works().stream().map(work -> grid(work, passes)).toArray(Grid[]::new);
  }

  /** The number of images that {@code begin} chooses from. */
  public int indices() {
    return index.size;
  }

  /** The turns of a repeated step or group. */
  public TurnRange range(NodeRow repeat) {
    return requireNonNull(ranges[repeat.position]);
  }

  /** The site of a work, given the turns of its repeats from the outside in. */
  Site at(WorkRow work, int outerTurn, int innerTurn) {
    Grid grid = grids[work.index];
    return grid.sites.get(
        (outerTurn - grid.outerOrigin) * grid.outerStride
            + (innerTurn - grid.innerOrigin) * grid.innerStride);
  }

  /** Makes something for each choice of images at each site, with the site's uses set to it. */
  public <V> List<V> forEachVariant(BiFunction<WorkRow, Site, V> maker) {
    if (all.stream().mapToLong(Site::variants).sum() > MOST_VARIANTS) {
      throw new UnsupportedPassException(
          frame.rows().name()
              + " would need more than "
              + MOST_VARIANTS
              + " framebuffers and descriptor sets, one for each turn and each choice of images. Use fewer swapped images or orElse in one step.");
    }
    List<V> made = new ArrayList<>();
    for (Site site : all) {
      site.firstVariant = made.size();
      for (int i = 0; site.work != null && i < site.variants(); i++) {
        site.choose(i);
        made.add(maker.apply(site.work, site));
      }
    }
    return made;
  }

  private TrackedImage image(int number) {
    return requireNonNull(byIndex[number]);
  }

  private void measure(NodeRow repeat) {
    TurnRange range = new TurnRange(frame.rows().label(repeat.name), repeat);
    Set<TrackedImage> swapped = new LinkedHashSet<>();
    for (NodeRow node : frame.rows().nodes().subList(repeat.position, repeat.next)) {
      List<NodeRow> repeats = node.repeats();
      int level = repeats.indexOf(repeat);
      for (UseRow use : node.work == null ? List.<UseRow>of() : node.work.uses) {
        PartRow part = use.part;
        TrackedImage image = image(part.image.index);
        if (PartRow.repeatOf(part.mip, repeats.size()) == level) {
          range.fit(PartRow.offsetOf(part.mip), image.shape.levels(), part.image.mostMips);
        }
        if (PartRow.repeatOf(part.layer, repeats.size()) == level) {
          range.fit(PartRow.offsetOf(part.layer), part.image.layers, part.image.layers);
        }
        if (part.previous && part.image.pingPong && level == repeats.size() - 1) {
          swapped.add(image);
        }
      }
    }
    if (!swapped.isEmpty()) {
      range.swap = new Site(null, List.of(), swapped);
      all.add(range.swap);
    }
    ranges[repeat.position] = range;
  }

  private Grid grid(WorkRow work, Passes passes) {
    List<NodeRow> repeats = work.repeats();
    int depth = repeats.size();
    int[] origins = new int[2];
    int[] counts = {1, 1};
    boolean[] follows = new boolean[2];
    for (UseRow use : work.uses) {
      for (int level :
          new int[] {
            PartRow.repeatOf(use.part.mip, depth), PartRow.repeatOf(use.part.layer, depth)
          }) {
        if (level >= 0) {
          follows[level] = true;
          origins[level] = range(repeats.get(level)).first;
          counts[level] = range(repeats.get(level)).size();
        }
      }
    }
    int[] fillOrder =
        IntStream.range(0, work.uses.size())
            .boxed()
            .sorted(comparingInt(i -> -frame.rows().standIns(work.uses.get(i).part.image)))
            .mapToInt(i -> i)
            .toArray();
    Site[] sites = new Site[counts[0] * counts[1]];
    for (int i = 0; i < sites.length; i++) {
      int[] turns = {origins[0] + i / counts[1], origins[1] + i % counts[1]};
      sites[i] =
          new Site(work, work.uses.stream().map(use -> use(use, turns, depth)).toList(), List.of());
      sites[i].fillOrder = fillOrder;
      SiteRules.settle(frame, work, sites[i], passes, width, height);
      all.add(sites[i]);
    }
    return new Grid(
        List.of(sites), origins[0], follows[0] ? counts[1] : 0, origins[1], follows[1] ? 1 : 0);
  }

  private SiteUse use(UseRow row, int[] turns, int depth) {
    PartRow part = row.part;
    int mips = part.mip == PartRow.ALL ? image(part.image.index).shape.levels() : 1;
    return new SiteUse(
        row,
        this::image,
        first(part.mip, turns, depth),
        mips,
        first(part.layer, turns, depth),
        part.layers());
  }

  private static int first(int index, int[] turns, int depth) {
    int level = PartRow.repeatOf(index, depth);
    return (level < 0 ? 0 : turns[level]) + PartRow.offsetOf(index);
  }
}
