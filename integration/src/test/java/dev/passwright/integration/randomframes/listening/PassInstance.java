package dev.passwright.integration.randomframes.listening;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.randomframes.judging.Event;
import dev.passwright.integration.randomframes.judging.Event.Dependency;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import dev.passwright.integration.randomframes.judging.Event.Transition;
import dev.passwright.integration.randomframes.judging.Extent;
import dev.passwright.integration.randomframes.judging.Resource.Cell;
import dev.passwright.integration.randomframes.listening.PassObject.Attachment;
import dev.passwright.integration.randomframes.listening.PassObject.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lwjgl.vulkan.VkRenderPassBeginInfo;

/**
 * An instance of a render pass object, with its automatic transitions and implicit dependencies.
 */
final class PassInstance extends Instance {
  private static final int OUTSIDE = Event.OUTSIDE;
  private static final int WRITES =
      VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
  private static final int READS =
      VK_ACCESS_INPUT_ATTACHMENT_READ_BIT
          | VK_ACCESS_COLOR_ATTACHMENT_READ_BIT
          | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT;

  private final PassObject pass;
  private final List<View> views;
  private final Extent area;
  private final int layers;
  private final int[] layouts;

  /** The stretch ahead of the first subpass. */
  private final int before;

  private int subpass;

  PassInstance(Timeline timeline, Inventory objects, VkRenderPassBeginInfo info) {
    super(timeline);
    pass = objects.pass(info.renderPass());
    Inventory.Framebuffer framebuffer = objects.framebuffer(info.framebuffer());
    views = framebuffer.views();
    area = new Extent(info.renderArea().extent().width(), info.renderArea().extent().height());
    // The subpasses that a frame joins have one mask.
    layers = Target.layers(viewMask(), framebuffer.layers());
    layouts = pass.attachments().stream().mapToInt(Attachment::initialLayout).toArray();
    before = timeline.stretch;
    enter();
  }

  @Override
  Target color(int location) {
    return target(current().colors().get(location), VK_IMAGE_ASPECT_COLOR_BIT);
  }

  @Override
  Target tested(int aspect) {
    return target(current().depth(), aspect);
  }

  @Override
  int viewMask() {
    return current().viewMask();
  }

  void next() {
    leave();
    subpass++;
    enter();
  }

  @Override
  void end() {
    leave();
    List<Dependency> all = new ArrayList<>(dependencies(it -> it.to() == OUTSIDE));
    List<Transition> transitions = new ArrayList<>();
    for (int i = 0; i < layouts.length; i++) {
      List<Integer> users = pass.users(i);
      List<Dependency> within =
          new ArrayList<>(dependencies(it -> it.to() == OUTSIDE && users.contains(it.from())));
      int last = stretch(users.get(users.size() - 1));
      int layout = pass.attachments().get(i).finalLayout();
      if (layout != layouts[i] && within.stream().noneMatch(it -> it.from() == last)) {
        within.add(
            new Dependency(
                last,
                OUTSIDE,
                new Masks(VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, WRITES),
                Masks.NONE,
                null));
        all.add(within.get(within.size() - 1));
      }
      transitions.add(new Transition(cells(i), layouts[i], layout, within));
    }
    timeline.barrier("the end of the pass", timeline.stretch, all, transitions);
    timeline.stretch++;
  }

  private void enter() {
    timeline.stretch++;
    List<Dependency> all =
        new ArrayList<>(dependencies(it -> it.to() == subpass && it.from() != subpass));
    List<Transition> transitions = new ArrayList<>();
    for (int i = 0; i < layouts.length; i++) {
      List<Integer> users = pass.users(i);
      int layout = current().layout(i).orElse(layouts[i]);
      if (users.contains(subpass)) {
        boolean first = users.get(0) == subpass;
        List<Dependency> within =
            dependencies(
                it ->
                    it.to() == subpass && it.from() != subpass && first == (it.from() == OUTSIDE));
        if (first && layout != layouts[i] && within.isEmpty()) {
          within =
              List.of(
                  new Dependency(
                      OUTSIDE,
                      timeline.stretch,
                      Masks.NONE,
                      new Masks(VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, READS | WRITES),
                      null));
          all.addAll(within);
        }
        transitions.add(new Transition(cells(i), layouts[i], layout, within));
        layouts[i] = layout;
      } else if (!current().preserved().contains(i) && isPassedOn(i)) {
        timeline.events.add(new Event.Loss(cells(i)));
      }
    }
    timeline.barrier("the start of subpass " + subpass, before, all, transitions);
    for (int i = 0; i < layouts.length; i++) {
      Attachment it = pass.attachments().get(i);
      for (Target target : pass.users(i).get(0) == subpass ? targets(i) : List.<Target>of()) {
        command(
            "the load",
            target.load(
                target.aspect() == VK_IMAGE_ASPECT_STENCIL_BIT ? it.stencilLoad() : it.load()));
      }
    }
  }

  private void leave() {
    for (PassObject.Resolve resolve : current().resolves()) {
      for (Target from : targets(resolve.from().attachment())) {
        if ((from.aspect() & resolve.aspects()) != 0) {
          command("the resolve", from.resolve(target(resolve.to(), from.aspect())));
        }
      }
    }
    for (int i = 0; i < layouts.length; i++) {
      Attachment it = pass.attachments().get(i);
      for (Target target :
          Collections.max(pass.users(i)) == subpass ? targets(i) : List.<Target>of()) {
        command(
            "the store",
            target.store(
                target.aspect() == VK_IMAGE_ASPECT_STENCIL_BIT ? it.stencilStore() : it.store(),
                written));
      }
    }
  }

  /** Whether this subpass depends on one that has the attachment, and a later one uses it. */
  private boolean isPassedOn(int attachment) {
    return Collections.max(pass.users(attachment)) > subpass
        && pass.dependencies().stream()
            .filter(it -> it.to() == subpass && it.from() != OUTSIDE)
            .map(it -> pass.subpasses().get(it.from()))
            .anyMatch(
                it -> it.layout(attachment).isPresent() || it.preserved().contains(attachment));
  }

  /** Some of the pass's dependencies, with stretches in place of subpasses. */
  private List<Dependency> dependencies(Predicate<Dependency> which) {
    return pass.dependencies().stream()
        .filter(which)
        .map(it -> new Dependency(stretch(it.from()), stretch(it.to()), it.src(), it.dst(), null))
        .toList();
  }

  private int stretch(int index) {
    return index == VK_SUBPASS_EXTERNAL ? OUTSIDE : before + 1 + index;
  }

  private PassObject.Subpass current() {
    return pass.subpasses().get(subpass);
  }

  private List<Cell> cells(int attachment) {
    return views.get(attachment).cells(-1, layers);
  }

  private List<Target> targets(int attachment) {
    return IntStream.of(
            VK_IMAGE_ASPECT_COLOR_BIT, VK_IMAGE_ASPECT_DEPTH_BIT, VK_IMAGE_ASPECT_STENCIL_BIT)
        .filter(aspect -> (views.get(attachment).image().aspects & aspect) != 0)
        .mapToObj(aspect -> target(new Reference(attachment, layouts[attachment]), aspect))
        .toList();
  }

  private Target target(Reference reference, int aspect) {
    return new Target(views.get(reference.attachment()), aspect, layers, area, reference.layout());
  }
}
