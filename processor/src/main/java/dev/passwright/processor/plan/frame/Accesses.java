package dev.passwright.processor.plan.frame;

import static java.util.Comparator.comparingInt;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.Index;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.plan.frame.PlannedUse.Kind;
import dev.passwright.processor.plan.frame.PlannedUse.Need;
import dev.passwright.processor.plan.image.Layouts;
import dev.passwright.processor.plan.sync.Answer;
import dev.passwright.processor.plan.sync.Layout;
import dev.passwright.processor.plan.sync.ResourceState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes the cells through one work, and notes in each of its uses what that finds there. */
final class Accesses {
  /** Levels and layers of an image. */
  private record Range(
      Cells.Key key, int firstMip, int mips, int firstLayer, int layers, int stride) {
    static Range of(Part part, List<Integer> turns) {
      return new Range(
          Cells.Key.of(part),
          part.mip().first(turns),
          part.mips(),
          part.layer().first(turns),
          part.layers(),
          part.image().layers());
    }

    /** What stands for these in another image. Where that has fewer levels, its last one serves. */
    Range in(Part standIn) {
      boolean sameMips = standIn.mip().equals(Index.ALL);
      boolean sameLayers = standIn.layer().equals(Index.ALL);
      return new Range(
          Cells.Key.of(standIn),
          standIn.mip().offset(),
          sameMips ? Math.min(firstMip + mips, standIn.mips()) : 1,
          sameLayers ? firstLayer : standIn.layer().offset(),
          layers,
          standIn.image().layers());
    }

    IntStream indices() {
      return IntStream.range(0, mips * layers)
          .map(i -> (firstMip + i / layers) * stride + firstLayer + i % layers);
    }

    Stream<Cell> in(Cells cells) {
      return indices().mapToObj(cells.get(key)::get).filter(cell -> !cell.absent());
    }
  }

  /** A use that waits in the work's own barrier. It is {@code certain} if every path makes it. */
  private record Pending(PlannedUse use, Range range, boolean certain) {}

  private final DeclaredFrame frame;
  private final List<Pending> pending = new ArrayList<>();

  /** The stages at which a presented image can be touched first. */
  final Set<Stage> waitStages = EnumSet.noneOf(Stage.class);

  private Cells cells = new Cells(Map.of());

  Accesses(DeclaredFrame frame) {
    this.frame = frame;
  }

  /** The state behind {@code work}. Its fills come first, each with a barrier of its own. */
  Cells run(Work work, Cells start, List<Integer> turns) {
    cells = start;
    pending.clear();
    inFillOrder(work).forEach(use -> prepare(use, Range.of(use.part, turns)));
    Cells atBarrier = cells;
    // Depth that is sampled under another name may still be stored, and that is what it is left
    // with.
    pending.sort(Comparator.comparing(it -> it.use.kind == Kind.ATTACHMENT));
    pending.forEach(it -> access(it.use, it.range, atBarrier, it.certain));
    pending.forEach(it -> forgetCopies(it.use, it.range, start));
    for (PlannedBuffer buffer : work.buffers()) {
      Cells.Key key = Cells.Key.current(buffer.buffer().type());
      Answer<String> answer = cells.get(key).get(0).sync().access(buffer.barrier().access);
      buffer.barrier().add(answer);
      cells = cells.with(key, List.of(new Cell(answer.next(), true, false, true, Set.of())));
    }
    return cells;
  }

  /** An image comes ahead of its stand-ins, so that it does not take their fill for contents. */
  private Stream<PlannedUse> inFillOrder(Work work) {
    return work.uses().stream()
        .sorted(comparingInt(use -> -frame.standIns(use.part.image()).size()));
  }

  private void prepare(PlannedUse use, Range range) {
    boolean undefined = look(use, range);
    List<Part> standIns = frame.standIns(use.part.image());
    boolean dependsOnPath = range.in(cells).anyMatch(cell -> cell.written() && cell.undefined());
    if (use.kind == Kind.ATTACHMENT
        && use.need == Need.ANY
        && dependsOnPath
        && !standIns.isEmpty()) {
      // It draws over what its skipped writer would have left.
      use.need = Need.DEFINED;
    }
    boolean forwarded = undefined && use.forwards && !standIns.isEmpty();
    boolean mixed =
        use.kind == Kind.ATTACHMENT
            && use.need == Need.ANY
            && range.layers > 1
            && range.in(cells).anyMatch(Cell::defined);
    if (forwarded) {
      forward(use, range, standIns);
    } else if (undefined && (use.need == Need.DEFINED || use.partial || mixed)) {
      fill(use, range, use.need == Need.DEFINED ? standIns : List.of(), use.need == Need.DEFINED);
    }
    pending.add(new Pending(use, range, !forwarded));
  }

  /** A copy of a stand-in serves one work, since the stand-in may change before the next. */
  private void forgetCopies(PlannedUse use, Range range, Cells start) {
    if (use.writes || use.part.image().orElse() == null) {
      return;
    }
    List<Cell> all = new ArrayList<>(cells.get(range.key));
    range.indices().forEach(i -> all.set(i, start.get(range.key).get(i).after(all.get(i).sync())));
    cells = cells.with(range.key, all);
  }

  /** Notes what a use finds, and says whether any of it may be undefined. */
  private boolean look(PlannedUse use, Range range) {
    boolean undefined = range.in(cells).anyMatch(Cell::undefined);
    use.findsUndefined |= undefined;
    use.findsDefined |= range.in(cells).anyMatch(Cell::defined);
    use.findsWritten |= range.in(cells).anyMatch(Cell::written);
    return undefined;
  }

  private void forward(PlannedUse texture, Range range, List<Part> standIns) {
    Range mapped = range;
    for (int i = 0; i < standIns.size(); i++) {
      Part part = standIns.get(i);
      if (i == texture.standIns.size()) {
        String deed = texture.barrier.access.who() + " in place of " + texture.part.name();
        texture.standIns.add(
            new PlannedUse(
                Kind.STAND_IN,
                part,
                texture.site,
                new FrameBarrier(deed, Layouts.reading(part.attachment()), texture.barrier.dst()),
                Need.DEFINED,
                false));
      }
      PlannedUse standIn = texture.standIns.get(i);
      mapped = mapped.in(part);
      pending.add(new Pending(standIn, mapped, false));
      if (!look(standIn, mapped)) {
        return;
      }
    }
    fill(texture.standIns.get(standIns.size() - 1), mapped, List.of(), false);
  }

  /** Plans the transfer that defines what is not defined. It is {@code certain} if all is then. */
  private void fill(PlannedUse use, Range range, List<Part> standIns, boolean certain) {
    if (use.fill == null) {
      use.fill =
          new PlannedUse(
              Kind.FILL,
              use.part,
              use.site,
              new FrameBarrier(
                  "filled where it was not written", Layout.TRANSFER_DST_OPTIMAL, Works.COPY_TO),
              Need.NOTHING,
              false);
    }
    PlannedUse fill = use.fill;
    Range mapped = range;
    boolean undefined = true;
    for (int i = 0; undefined && i < standIns.size(); i++) {
      if (i == fill.sources.size()) {
        FrameBarrier barrier =
            new FrameBarrier(
                "copied to " + use.part.name(), Layout.TRANSFER_SRC_OPTIMAL, Works.COPY_FROM);
        fill.sources.add(
            new PlannedUse(
                Kind.FILL_SOURCE, standIns.get(i), use.site, barrier, Need.DEFINED, false));
      }
      mapped = mapped.in(standIns.get(i));
      undefined = look(fill.sources.get(i), mapped);
      access(fill.sources.get(i), mapped, cells, false);
    }
    boolean copiesContents = fill.sources.stream().anyMatch(source -> source.findsWritten);
    change(
        range,
        cell -> {
          if (!cell.undefined()) {
            return cell;
          }
          Cell filled = new Cell(answer(fill, cell).next(), true, false, copiesContents, Set.of());
          Cell kept =
              new Cell(cell.sync(), cell.defined(), !certain, cell.written(), cell.holders());
          return filled.join(kept);
        });
  }

  private void access(PlannedUse use, Range range, Cells atBarrier, boolean certain) {
    Attachment attachment = use.part.attachment();
    Collection<Aspect> read =
        switch (use.kind) {
          case TEXTURE -> List.of(use.part.sampledAspect());
          case STAND_IN -> List.of(attachment.mainAspect());
          default -> attachment.aspects();
        };
    for (Cell cell : range.in(atBarrier).distinct().toList()) {
      Answer<String> unused = answer(use, cell);
      if (use.need != Need.NOTHING || use.partial) {
        cell.holders().forEach(holder -> holder.readLater.addAll(read));
      }
    }
    change(range, cell -> certain ? after(use, cell) : cell.join(after(use, cell)));
  }

  private Answer<String> answer(PlannedUse use, Cell cell) {
    Answer<String> answer = cell.sync().access(use.barrier.access);
    use.barrier.add(answer);
    if (use.kind == Kind.HANDED_OVER && isReadOutside(cell, use.barrier.dst().stages())) {
      // Whoever next changes the image waits for the declared uses alone, so they follow our reads.
      use.barrier.add(cell.sync().exclusive(use.barrier.access));
    }
    FrameImage image = use.part.image();
    if (image.presented() && (cell.undefined() || !image.attachment().before().isEmpty())) {
      waitStages.addAll(use.barrier.dst().stages());
    }
    return answer;
  }

  private static boolean isReadOutside(Cell cell, Set<Stage> stages) {
    return cell.sync().reads().values().stream().anyMatch(it -> !stages.containsAll(it.stages()));
  }

  private static Cell after(PlannedUse use, Cell cell) {
    ResourceState<String> next = cell.sync().access(use.barrier.access).next();
    // The layout in which a pass leaves an attachment depends on the back end.
    ResourceState<String> sync = use.kind == Kind.ATTACHMENT ? next.discarded() : next;
    if (!use.writes) {
      return cell.after(sync);
    }
    return new Cell(sync, true, false, true, use.kind == Kind.ATTACHMENT ? Set.of(use) : Set.of());
  }

  private void change(Range range, UnaryOperator<Cell> change) {
    List<Cell> all = new ArrayList<>(cells.get(range.key));
    IdentityHashMap<Cell, Cell> done = new IdentityHashMap<>();
    range
        .indices()
        .filter(i -> !all.get(i).absent())
        .forEach(i -> all.set(i, done.computeIfAbsent(all.get(i), change)));
    cells = cells.with(range.key, all);
  }
}
