package dev.passwright.processor.plan.frame;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameBuffer;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.ImageUse;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.model.frame.PassForms;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.Planner;
import dev.passwright.processor.plan.image.OuterUses;
import dev.passwright.processor.plan.sync.Layout;
import dev.passwright.processor.plan.sync.ResourceAccess;
import dev.passwright.processor.plan.sync.ResourceState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Derives the plan of a frame that has no errors. */
public final class FramePlanner {
  private static final String EARLIER_FRAME = "used in the frame before";

  private final DeclaredFrame frame;
  private final List<Work> works;

  private FramePlanner(DeclaredFrame frame) {
    this.frame = frame;
    this.works = Works.of(frame);
  }

  /** The plan, with its form for a run-time sample count of 1. */
  public static FramePlan plan(DeclaredFrame frame) {
    OneSample form = new OneSample(frame);
    Optional<String> refusal = form.refusal();
    Optional<FramePlan> single =
        refusal.isPresent() || !form.differs()
            ? Optional.empty()
            : Optional.of(
                new FramePlanner(form.frame())
                    .plan(form.replaced(), Optional.empty(), Optional.empty()));
    return new FramePlanner(frame).plan(Map.of(), single, refusal);
  }

  private FramePlan plan(
      Map<FrameImage, FramePlan.Replacement> replaced,
      Optional<FramePlan> single,
      Optional<String> refusal) {
    // A frame first waits for all that the one before may have done, fills included. So one walk
    // finds out which fills there are, and a second one what each access waits for.
    Cells unused = Paths.walk(frame, works, new Accesses(frame), start(Map.of()));
    Map<FrameImage, PlannedImage> images = ImageLives.of(frame, works);
    for (Work work : works) {
      work.uses().stream().flatMap(PlannedUse::withFallbacks).forEach(use -> use.barrier.forget());
      work.buffers().forEach(buffer -> buffer.barrier().forget());
    }
    Accesses accesses = new Accesses(frame);
    keepForNextFrame(Paths.walk(frame, works, accesses, start(images)));
    Map<Work, PassPlan> passes = new HashMap<>();
    works.stream()
        .filter(work -> work.steps().stream().anyMatch(step -> step.subpass() != null))
        .forEach(work -> passes.put(work, pass(work)));
    return new FramePlan(
        frame,
        works,
        passes,
        ImageLives.of(frame, works),
        accesses.waitStages.isEmpty() ? Set.of(Stage.COLOR_ATTACHMENT_OUTPUT) : accesses.waitStages,
        replaced,
        single,
        refusal);
  }

  private Cells start(Map<FrameImage, PlannedImage> images) {
    Map<Cells.Key, List<Cell>> cells = new HashMap<>();
    Set<FrameImage> written = new HashSet<>();
    Map<FrameBuffer, Masks> buffers = new HashMap<>();
    for (FrameStep step : frame.steps()) {
      step.images().stream()
          .filter(ImageUse::writes)
          .forEach(use -> written.add(use.part().image()));
      step.buffers().forEach(use -> buffers.merge(use.buffer(), use.masks(), Masks::plus));
    }
    for (FrameImage image : frame.images()) {
      Masks uses = images.containsKey(image) ? images.get(image).uses() : Masks.NONE;
      Cell empty = new Cell(after(Layout.UNDEFINED, uses), false, true, false, Set.of());
      Cell earlier = new Cell(empty.sync(), true, true, written.contains(image), Set.of());
      Cell current =
          !image.attachment().before().isEmpty()
              ? given(image.attachment(), uses)
              : image.kept() ? earlier : empty;
      int count = image.mostMips() * image.layers();
      cells.put(Cells.Key.current(image.type()), Collections.nCopies(count, current));
      frame
          .previous(image)
          .ifPresent(
              side ->
                  cells.put(
                      new Cells.Key(image.type(), true),
                      Collections.nCopies(
                          count, side == Part.Side.PREVIOUS_FRAME ? earlier : empty)));
    }
    for (FrameBuffer buffer : frame.buffers()) {
      Masks uses = buffers.getOrDefault(buffer, Masks.NONE);
      ResourceState<String> sync =
          uses.writes() ? after(Layout.UNDEFINED, uses) : ResourceState.idle(Layout.UNDEFINED);
      cells.put(
          Cells.Key.current(buffer.type()), List.of(new Cell(sync, true, false, true, Set.of())));
    }
    return new Cells(cells);
  }

  private static ResourceState<String> after(Layout layout, Masks uses) {
    return ResourceState.after(new ResourceAccess<>(EARLIER_FRAME, layout, uses));
  }

  /**
   * Where nobody writes the user's image, reads like those that it was left for wait for nothing.
   */
  private static Cell given(Attachment image, Masks uses) {
    Layout layout = OuterUses.layout(image, image.before());
    ResourceState<String> sync =
        ResourceState.after(new ResourceAccess<>("used before the frame", layout, uses));
    if (!uses.writes()) {
      sync =
          sync.access(
                  new ResourceAccess<>(
                      "used before the frame", layout, OuterUses.masks(image, image.before())))
              .next();
      sync =
          sync.join(
              new ResourceState<>(
                  sync.layouts(),
                  sync.writes(),
                  Map.of(EARLIER_FRAME, uses.asSource()),
                  sync.visibleTo()));
    }
    return new Cell(sync, true, false, true, Set.of());
  }

  private void keepForNextFrame(Cells end) {
    for (FrameImage image : frame.images()) {
      if (image.kept() || frame.previous(image).equals(Optional.of(Part.Side.PREVIOUS_FRAME))) {
        end.get(Cells.Key.current(image.type()))
            .forEach(
                cell ->
                    cell.holders()
                        .forEach(holder -> holder.readLater.addAll(image.attachment().aspects())));
      }
    }
  }

  private PassPlan pass(Work work) {
    Map<Attachment, Attachment> attachments = new LinkedHashMap<>();
    for (PlannedUse use : work.uses()) {
      Attachment part = use.part.attachment();
      if (use.kind == PlannedUse.Kind.ATTACHMENT) {
        attachments.put(
            part,
            PassForms.inPass(
                part,
                use.load(),
                use.store(part.mainAspect()),
                part.has(Aspect.STENCIL) ? use.store(Aspect.STENCIL) : Store.AUTO));
      }
    }
    List<Subpass> subpasses = new ArrayList<>();
    for (FrameStep step : work.steps()) {
      Map<Attachment, Attachment> named = new HashMap<>(attachments);
      for (ImageUse texture : step.images(ImageUse.Way.TEXTURE)) {
        named.computeIfAbsent(
            texture.part().attachment(),
            it -> attachments.get(step.attachedAs(texture.part()).attachment()));
      }
      subpasses.add(
          PassForms.moved(
              requireNonNull(step.subpass()),
              subpasses.size(),
              it -> requireNonNull(named.get(it)),
              named::containsKey));
    }
    List<Integer> correlated =
        subpasses.get(0).viewMask() == 0 ? List.of() : frame.correlatedViews();
    return Planner.planInFrame(
        PassModel.of(
            frame.type(),
            frame.stem(),
            List.copyOf(attachments.values()),
            subpasses,
            correlated,
            frame.inputSet()));
  }
}
