package dev.passwright.integration.randomframes.judging;

import static java.util.Objects.requireNonNull;

import dev.passwright.integration.randomframes.generating.Dice;
import dev.passwright.integration.randomframes.generating.Part;
import dev.passwright.integration.randomframes.generating.Picture;
import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.generating.Step.Access;
import dev.passwright.integration.randomframes.generating.Step.Start;
import dev.passwright.integration.randomframes.generating.Step.Use;
import dev.passwright.integration.randomframes.generating.Step.Way;
import dev.passwright.integration.randomframes.generating.Texel;
import dev.passwright.integration.randomframes.judging.Contents.Spot;
import dev.passwright.integration.randomframes.judging.Visit.Probe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pixel model of one step: chooses what it writes, and changes the contents to match. */
final class Effects {
  private static final int RANDOM_PROBES = 2;

  private final Contents contents;

  /** All reads of a step find the contents as they were ahead of it. */
  private final Contents before;

  private final Dice dice;
  private final Set<Spot> missed;
  private final Visit visit;
  private final Step step;

  Effects(Contents contents, Dice dice, Set<Spot> missed, Visit visit) {
    this.contents = contents;
    this.before = contents.copy();
    this.dice = dice;
    this.missed = missed;
    this.visit = visit;
    this.step = visit.step;
  }

  Visit apply() {
    visit.word = dice.random.nextInt();
    step.uses()
        .forEach(
            use -> visit.written.put(use.part(), spots(use).stream().allMatch(before::isWritten)));
    if (step.kind() == Step.Kind.TRANSFER) {
      transfer();
      return visit;
    } else if (step.kind() == Step.Kind.SUBPASS) {
      draw();
    }
    step.uses(Way.SAMPLED, Way.READS, Way.UPDATES).forEach(this::load);
    step.uses(Way.WRITES, Way.UPDATES).forEach(this::store);
    step.buffers().stream()
        .filter(it -> it.way().stores())
        .forEach(it -> contents.words[it.buffer()] = Plane.texel(visit.word, 0));
    return visit;
  }

  private void load(Use use) {
    for (Spot spot : spots(use)) {
      Plane plane = before.read(spot);
      int right = plane.extent.width() - 1;
      int bottom = plane.extent.height() - 1;
      note(visit.loads, use, spot, plane, 0, 0);
      if (right + bottom > 0) {
        note(visit.loads, use, spot, plane, right, bottom);
      }
      for (int i = 0; i < RANDOM_PROBES && right + bottom > 1; i++) {
        note(visit.loads, use, spot, plane, dice.between(0, right), dice.between(0, bottom));
      }
    }
  }

  private void store(Use use) {
    for (Spot spot : spots(use)) {
      Extent extent = before.extent(spot);
      Extent area = use.way() == Way.WRITES && !before.isWritten(spot) ? extent : corner(extent);
      Extent inner = corner(area);
      long one = random(use);
      long other = random(use);
      Plane plane = before.read(spot).with(area, (x, y) -> inner.has(x, y) ? one : other);
      contents.write(spot, plane);
      noteAll(visit.stores, use, spot, plane, area);
    }
  }

  private void draw() {
    List<Use> attached = step.uses().stream().filter(use -> use.way().attaches()).toList();
    visit.extent =
        attached.stream()
            .map(use -> before.extent(spots(use).get(0)))
            .reduce(Extent::within)
            .orElseThrow();
    visit.area = step.overwrites() ? visit.extent : corner(visit.extent);
    step.uses(Way.COLOR).forEach(use -> visit.colors.add((int) random(use)));
    Use depth = step.uses(Way.DEPTH).stream().findFirst().orElse(null);
    visit.depth = Texel.DEPTH.random(dice.random);
    visit.stencil = dice.between(0, 255);
    // A reference that some pixels hold makes the test fail there, and so shows their value.
    long held =
        depth == null
            ? Plane.OPEN
            : start(depth, spots(depth).get(0))
                .at(
                    dice.between(0, visit.area.width() - 1),
                    dice.between(0, visit.area.height() - 1));
    if (held != Plane.OPEN) {
      visit.depth = dice.percent(35) ? (int) held : visit.depth;
      visit.stencil = dice.percent(35) ? Plane.stencil(held) : visit.stencil;
    }
    for (int layer = 0; layer < attached.get(0).part().layers(); layer++) {
      drawLayer(layer, depth == null ? null : start(depth, spots(depth).get(layer)));
    }
  }

  private void drawLayer(int layer, @Nullable Plane tested) {
    Extent area = layer < Math.max(1, step.views()) ? visit.area : new Extent(0, 0);
    for (Use use : step.uses(Way.INPUT)) {
      Spot spot = spots(use).get(layer);
      noteAll(visit.loads, use, spot, before.read(spot), area);
    }
    Map<Part, Plane> drawn = new HashMap<>();
    for (Use use : step.uses(Way.COLOR, Way.DEPTH)) {
      Spot spot = spots(use).get(layer);
      Plane start = start(use, spot);
      drawn.put(
          use.part(),
          start.with(
              area, (x, y) -> fragment(use, start.at(x, y), tested == null ? 0 : tested.at(x, y))));
      if (step.writes(use)) {
        contents.write(spot, drawn.get(use.part()));
      }
    }
    for (Use use : step.uses(Way.RESOLVED)) {
      Spot spot = spots(use).get(layer);
      contents.write(
          spot, untouched(spot).with(rendered(layer), requireNonNull(drawn.get(use.source()))::at));
    }
  }

  /** What a texel is once a fragment has met it, given the depth and stencil there. */
  private long fragment(Use use, long texel, long tested) {
    Step.Tests tests = step.tests();
    if (!step.overwrites() && !tests.equals(Step.Tests.NONE)) {
      if (tested == Plane.OPEN) {
        return Plane.OPEN;
      } else if ((int) tested == visit.depth
          || (tests.stencil() != Access.NONE && Plane.stencil(tested) == visit.stencil)) {
        return texel;
      }
    }
    if (use.way() == Way.COLOR) {
      return Plane.texel(visit.colors.get(step.uses(Way.COLOR).indexOf(use)), 0);
    } else if (texel == Plane.OPEN) {
      return Plane.OPEN;
    }
    return Plane.texel(
        tests.depth() == Access.WRITE ? visit.depth : (int) texel,
        tests.stencil() == Access.WRITE ? visit.stencil : Plane.stencil(texel));
  }

  /** What an output holds ahead of the draw. */
  private Plane start(Use use, Spot spot) {
    if (use.start() != Start.AS_IT_IS) {
      return untouched(spot)
          .with(rendered(spot.layer() - spots(use).get(0).layer()), before.cleared(spot)::at);
    }
    boolean reads =
        (use.way() == Way.DEPTH
                && (step.tests().depth() == Access.READ || step.tests().stencil() == Access.READ))
            || step.uses(Way.INPUT).stream().anyMatch(it -> it.part().equals(use.part()));
    if (reads || before.isWritten(spot) || spot.picture().orElse() == null) {
      return before.read(spot);
    }
    // The first draw clears, and later ones find what stands in for the draws that were skipped.
    // Which of the two a step is can only be told where it is the same in all its turns and layers.
    boolean plain = visit.turns.isEmpty() && spot.picture().previous() != Picture.Previous.TURN;
    long skipped = spots(use).stream().filter(missed::contains).count();
    if (plain && skipped == spots(use).size()) {
      return before.read(spot);
    }
    return plain && missed.stream().noneMatch(it -> it.picture().equals(spot.picture()))
        ? before.cleared(spot)
        : untouched(spot);
  }

  /** What a step that starts an attachment anew leaves where it does not render. */
  private Plane untouched(Spot spot) {
    return new Plane(before.extent(spot), (x, y) -> Plane.OPEN);
  }

  private Extent rendered(int layer) {
    return step.views() == 0 || layer < step.views() ? visit.extent : new Extent(0, 0);
  }

  private void transfer() {
    Optional<Use> from = step.uses(Way.FROM).stream().findFirst();
    long word =
        step.buffers().stream()
            .filter(it -> it.way() == Way.FROM)
            .map(it -> before.words[it.buffer()])
            .findFirst()
            .orElse(Plane.texel(visit.word, 0));
    step.buffers().stream()
        .filter(it -> it.way() == Way.TO)
        .forEach(
            it ->
                contents.words[it.buffer()] =
                    from.map(use -> before.read(spots(use).get(use.part().layers() - 1)).at(0, 0))
                        .orElse(word));
    for (Use to : step.uses(Way.TO)) {
      List<Spot> targets = spots(to);
      visit.extent = before.extent(targets.get(0));
      for (int i = 0; i < targets.size(); i++) {
        Plane plane = before.cleared(targets.get(i));
        if (from.isPresent()) {
          List<Spot> sources = spots(from.get());
          int layers = to.part().layers();
          Plane source =
              before.read(
                  sources.get(i < sources.size() ? i : sources.size() - layers + i % layers));
          boolean scales = !step.crop() && from.get().part().picture().samples() == 1;
          plane =
              scales
                  ? source.scaled(plane.extent)
                  : source.extent.equals(plane.extent) || step.crop()
                      ? plane.with(source.extent, source::at)
                      : untouched(targets.get(i));
        } else if (!step.buffers().isEmpty()) {
          plane = unpacked(word, plane.extent, i);
        }
        contents.write(targets.get(i), plane);
      }
    }
  }

  /** A layer that is copied from a buffer, starting at its word. */
  private static Plane unpacked(long word, Extent extent, int layer) {
    return new Plane(
        extent,
        (x, y) -> {
          int distance = (layer * extent.height() + y) * extent.width() + x;
          return distance == 0 ? word : Plane.texel(Contents.fixedWord(distance), 0);
        });
  }

  private void noteAll(Map<Use, List<Probe>> probes, Use use, Spot spot, Plane plane, Extent area) {
    for (int i = 0; i < area.width() * area.height(); i++) {
      note(probes, use, spot, plane, i % area.width(), i / area.width());
    }
  }

  private void note(Map<Use, List<Probe>> probes, Use use, Spot spot, Plane plane, int x, int y) {
    Spot first = spots(use).get(0);
    probes
        .computeIfAbsent(use, key -> new ArrayList<>())
        .add(
            new Probe(
                spot,
                spot.mip() - first.mip(),
                spot.layer() - first.layer(),
                plane.extent,
                x,
                y,
                plane.at(x, y)));
  }

  private long random(Use use) {
    return Plane.texel(use.part().texel().random(dice.random), 0);
  }

  private Extent corner(Extent whole) {
    return new Extent(dice.between(1, whole.width()), dice.between(1, whole.height()));
  }

  private List<Spot> spots(Use use) {
    return before.spots(use.part(), visit.turns);
  }
}
