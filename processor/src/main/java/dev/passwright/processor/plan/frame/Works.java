package dev.passwright.processor.plan.frame;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.Access;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.frame.DeclaredFrame;
import dev.passwright.processor.model.frame.FrameBuffer;
import dev.passwright.processor.model.frame.FrameImage;
import dev.passwright.processor.model.frame.FrameStep;
import dev.passwright.processor.model.frame.ImageUse;
import dev.passwright.processor.model.frame.ImageUse.Way;
import dev.passwright.processor.model.frame.Part;
import dev.passwright.processor.plan.frame.PlannedUse.Kind;
import dev.passwright.processor.plan.frame.PlannedUse.Need;
import dev.passwright.processor.plan.image.Layouts;
import dev.passwright.processor.plan.image.OuterUses;
import dev.passwright.processor.plan.sync.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what the steps of one work do to each part and buffer: in which layout, at which stages. */
final class Works {
  static final Masks COPY_FROM = Masks.of(Stage.TRANSFER, Access.TRANSFER_READ);
  static final Masks COPY_TO = Masks.of(Stage.TRANSFER, Access.TRANSFER_WRITE);
  private static final Masks COLOR =
      Masks.of(
          Stage.COLOR_ATTACHMENT_OUTPUT,
          Access.COLOR_ATTACHMENT_READ,
          Access.COLOR_ATTACHMENT_WRITE);
  private static final Masks DEPTH =
      new Masks(
          Set.of(Stage.EARLY_FRAGMENT_TESTS, Stage.LATE_FRAGMENT_TESTS),
          Set.of(Access.DEPTH_STENCIL_ATTACHMENT_READ, Access.DEPTH_STENCIL_ATTACHMENT_WRITE));

  private final DeclaredFrame frame;
  private final List<FrameStep> steps;
  private final List<ImageUse> all;
  private final String where;

  private Works(DeclaredFrame frame, List<FrameStep> steps) {
    this.frame = frame;
    this.steps = steps;
    all = steps.stream().flatMap(step -> step.images().stream()).toList();
    where = " in " + steps.stream().map(FrameStep::name).collect(joining(" + "));
  }

  /** The works of a frame, and last the one that hands its images over. */
  static List<Work> of(DeclaredFrame frame) {
    List<Work> works = new ArrayList<>();
    for (List<FrameStep> steps : Merging.cut(frame)) {
      Works maker = new Works(frame, steps);
      works.add(new Work(works.size(), steps, maker.uses(), maker.buffers()));
    }
    works.add(end(frame, works.size()));
    return works;
  }

  private static Work end(DeclaredFrame frame, int index) {
    List<PlannedUse> uses = new ArrayList<>();
    for (FrameImage image : frame.images()) {
      Attachment attachment = image.attachment();
      if (!attachment.exit().isEmpty()) {
        FrameBarrier barrier =
            new FrameBarrier(
                (image.presented() ? "presented" : "used") + " after the frame",
                OuterUses.layout(attachment, attachment.exit()),
                OuterUses.masks(attachment, attachment.exit()));
        uses.add(
            new PlannedUse(
                Kind.HANDED_OVER,
                Part.whole(image),
                attachment.site(),
                barrier,
                Need.DEFINED,
                false));
      }
    }
    Masks host = Masks.of(Stage.HOST, Access.HOST_READ);
    List<PlannedBuffer> buffers =
        frame.buffers().stream()
            .filter(FrameBuffer::hostReads)
            .map(
                it ->
                    new PlannedBuffer(
                        it, new FrameBarrier("read by the host", Layout.UNDEFINED, host)))
            .toList();
    return new Work(index, List.of(), uses, buffers);
  }

  private List<PlannedBuffer> buffers() {
    Map<FrameBuffer, Masks> masks = new LinkedHashMap<>();
    steps.forEach(
        step -> step.buffers().forEach(use -> masks.merge(use.buffer(), use.masks(), Masks::plus)));
    return masks.entrySet().stream()
        .map(
            it ->
                new PlannedBuffer(
                    it.getKey(),
                    new FrameBarrier(
                        (it.getValue().writes() ? "written" : "read") + where,
                        Layout.UNDEFINED,
                        it.getValue())))
        .toList();
  }

  /** One for each part. A texture that is also an attachment is left to the pass. */
  private List<PlannedUse> uses() {
    Map<Part, PlannedUse> uses = new LinkedHashMap<>();
    all.forEach(use -> uses.computeIfAbsent(use.part(), part -> plan(use)));
    return List.copyOf(uses.values());
  }

  private PlannedUse plan(ImageUse use) {
    Part part = use.part();
    return switch (use.way()) {
      case ATTACHMENT -> attachment(use);
      case TEXTURE -> {
        PlannedUse texture =
            use(Kind.TEXTURE, use, Layouts.reading(part.attachment()), shaders(use), Need.DEFINED);
        texture.forwards =
            part.mips() * part.layers() == 1
                && !part.stencil()
                && frame.standIns(part.image()).stream()
                    .allMatch(
                        it -> isOnlySampled(it) && !(part.compare() && it.attachment().isColor()));
        yield texture;
      }
      case STORAGE ->
          use(
              Kind.STORAGE,
              use,
              Layout.GENERAL,
              storage(use),
              use.reads() ? Need.DEFINED : Need.ANY);
      case SOURCE -> use(Kind.SOURCE, use, Layout.TRANSFER_SRC_OPTIMAL, COPY_FROM, Need.DEFINED);
      case DESTINATION ->
          use(Kind.DESTINATION, use, Layout.TRANSFER_DST_OPTIMAL, COPY_TO, Need.NOTHING);
    };
  }

  private PlannedUse use(Kind kind, ImageUse use, Layout layout, Masks masks, Need need) {
    return new PlannedUse(
        kind,
        use.part(),
        use.site(),
        new FrameBarrier(use.words() + where, layout, masks),
        need,
        use.writes());
  }

  private boolean isOnlySampled(Part standIn) {
    return all.stream().noneMatch(use -> use.way() != Way.TEXTURE && use.part().overlaps(standIn));
  }

  /** Reads that can meet in one image share a barrier, so they share its stages. */
  private Masks shaders(ImageUse use) {
    Set<Stage> stages =
        EnumSet.of(steps.get(0).subpass() == null ? Stage.COMPUTE_SHADER : Stage.FRAGMENT_SHADER);
    Set<FrameImage> reached = reach(use);
    if (all.stream()
        .anyMatch(other -> other.early() && !Collections.disjoint(reached, reach(other)))) {
      stages.add(Stage.VERTEX_SHADER);
    }
    Masks reads = new Masks(stages, use.reads() ? Set.of(Access.SHADER_READ) : Set.of());
    return use.writes() ? reads.plus(new Masks(stages, Set.of(Access.SHADER_WRITE))) : reads;
  }

  /** Storage images that can meet share a barrier too, so each is taken to do what any does. */
  private Masks storage(ImageUse use) {
    List<ImageUse> related =
        all.stream()
            .filter(
                it ->
                    it.way() == Way.STORAGE
                        && it.part().image().equals(use.part().image())
                        && it.part().side() == use.part().side())
            .toList();
    boolean meet =
        related.stream()
            .anyMatch(
                one ->
                    related.stream()
                        .anyMatch(
                            other -> !one.equals(other) && one.part().overlaps(other.part())));
    return meet
        ? related.stream().map(this::shaders).reduce(Masks.NONE, Masks::plus)
        : shaders(use);
  }

  private Set<FrameImage> reach(ImageUse use) {
    return Stream.concat(Stream.of(use.part()), frame.standIns(use.part().image()).stream())
        .map(Part::image)
        .collect(Collectors.toSet());
  }

  private PlannedUse attachment(ImageUse first) {
    Part part = first.part();
    Attachment attachment = part.attachment();
    List<Role> roles =
        steps.stream()
            .map(step -> new Role(requireNonNull(step.subpass()), attachment))
            .filter(Role::attached)
            .toList();
    // Even what is only tested may be stored, where the device has no store operation NONE.
    Masks masks = attachment.isColor() ? COLOR : DEPTH;
    if (roles.stream().anyMatch(role -> role.resolveSource() || role.resolveTarget())) {
      masks = masks.plus(COLOR);
    }
    if (roles.stream().anyMatch(Role::input)) {
      masks = masks.plus(Masks.of(Stage.FRAGMENT_SHADER, Access.INPUT_ATTACHMENT_READ));
    }
    for (FrameStep step : steps) {
      for (ImageUse use : step.images(Way.TEXTURE)) {
        masks = step.attachedAs(use.part()).equals(part) ? masks.plus(shaders(use)) : masks;
      }
    }
    boolean writes = all.stream().anyMatch(use -> use.part().equals(part) && use.writes());
    FrameBarrier barrier =
        new FrameBarrier(
            (writes ? "drawn to" : "read as an attachment") + where,
            Layouts.drawing(attachment),
            masks);
    PlannedUse use =
        new PlannedUse(
            Kind.ATTACHMENT, part, first.site(), barrier, need(first, roles.get(0)), writes);
    use.start =
        first.load() != Load.AUTO
            ? first.load()
            : roles.get(0).resolveTarget() ? Load.DONT_CARE : Load.CLEAR;
    int views = roles.get(0).subpass().viewMask();
    use.partial =
        writes && ((views != 0 && Integer.bitCount(views) < part.layers()) || mayBeLarger(part));
    return use;
  }

  private static Need need(ImageUse use, Role role) {
    Attachment attachment = role.attachment();
    if (role.resolveTarget()) {
      return attachment.aspects().stream().allMatch(role::resolvesInto)
          ? Need.NOTHING
          : Need.DEFINED;
    } else if (use.load() != Load.AUTO) {
      return Need.NOTHING;
    }
    boolean reads =
        role.input()
            || role.sampled()
            || attachment.aspects().stream()
                .anyMatch(it -> role.subpass().access(it) == AspectAccess.READ);
    return reads || !use.writes() ? Need.DEFINED : Need.ANY;
  }

  /** In a tiny window, an image that is widened to have its mip levels outgrows the others. */
  private boolean mayBeLarger(Part part) {
    return !part.image().fixedSize()
        && frame.leastMips(part.image()) > 1
        && all.stream()
            .anyMatch(
                use -> use.way() == Way.ATTACHMENT && !use.part().image().equals(part.image()));
  }
}
