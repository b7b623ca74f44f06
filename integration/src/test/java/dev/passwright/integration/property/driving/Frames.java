package dev.passwright.integration.property.driving;

import static dev.passwright.integration.property.generating.Reflection.call;
import static dev.passwright.integration.property.generating.Reflection.member;
import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.vkBeginCommandBuffer;
import static org.lwjgl.vulkan.VK10.vkEndCommandBuffer;

import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import dev.passwright.integration.property.generating.Report;
import dev.passwright.integration.property.judging.Draw;
import dev.passwright.runtime.Pass;
import dev.passwright.runtime.RenderArea;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.Targets;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;

/** Records and submits the frames of a run. Each method fails on any validation message. */
final class Frames {
  static final int COUNT = 2;
  private static final int EARLIER_RECORDINGS = 3;
  private static final RenderArea SMALL_AREA = new RenderArea(1, 1, 2, 1);

  final Targets targets;

  private final Targets smallerTargets;
  private final Run run;
  private final Pass pass;
  private final Declaration declaration;
  private final HeadlessDevice headless;
  private final List<Drawing<?>> drawings = new ArrayList<>();

  /** What surrounds the pass, and the layout in which the pass leaves that image. */
  private final Map<ApplicationUses, Integer> finalLayouts = new LinkedHashMap<>();

  private List<List<Draw>> draws = List.of();

  Frames(Run run, Pass pass, Targets targets, Targets smallerTargets, Report report) {
    this.smallerTargets = smallerTargets;
    this.run = run;
    this.pass = pass;
    this.targets = targets;
    declaration = run.declaration;
    headless = run.bench.headless;
    for (Subpass it : declaration.subpasses()) {
      var handle = (SubpassHandle<?>) call(pass, member(it.name(), "Subpass"));
      drawings.add(new Drawing<>(run, it, handle, targets));
    }
    for (Attachment it : declaration.attachments()) {
      if (!it.before().isEmpty() || !it.after().isEmpty()) {
        Class<?> type = run.type(it.name());
        var uses = new ApplicationUses(run, it, targets.image(type), report.entryLayout(it.name()));
        finalLayouts.put(uses, targets.finalLayout(type));
      }
    }
  }

  /** How many images have a life outside the pass. */
  int sharedImages() {
    return finalLayouts.size();
  }

  /** Two frames in flight together, with draws in every subpass. */
  void drawn() {
    Mailboxes mailboxes = run.bench.mailboxes;
    mailboxes.empty();
    for (int frame = 0; frame < COUNT; frame++) {
      VkCommandBuffer commands = headless.beginCommands();
      Object recorder = usedRecorder(commands, frame);
      if (frame == 0) {
        finalLayouts.keySet().forEach(uses -> uses.prepare(commands));
      } else {
        finalLayouts.forEach((uses, layout) -> uses.betweenFrames(commands, layout));
      }
      mailboxes.post(commands, declaration, frame);
      draws = run.model.frame(frame);
      record(recorder, drawings.size(), frame);
      mailboxes.collect(commands, declaration, frame);
      submit(commands);
    }
    finish();
  }

  /**
   * Further frames, which run out of things to draw at each subpass in turn. The layer then sees
   * other last accesses. Each frame's images are used and overwritten afterwards: once in the
   * command buffer of the pass and once in another, as the layer tracks those differently.
   *
   * @param first which image goes first. Its barrier may happen to order the others too.
   */
  void partlyDrawn(int first) {
    List<ApplicationUses> order = new ArrayList<>(finalLayouts.keySet());
    Collections.rotate(order, -first);
    for (int busy = 0; busy <= drawings.size(); busy++) {
      VkCommandBuffer commands = headless.beginCommands();
      reclaim(commands, order);
      submit(commands);
      if (declaration.subpasses().stream().anyMatch(it -> !it.dependencies().isEmpty())) {
        // The buffers that declared dependencies guard serve two frames.
        finish();
      }
      commands = headless.beginCommands();
      // Earlier uses share the pass's buffer, as some layers misjudge a read that was submitted.
      restore(commands, order);
      Object recorder = call(pass, "recorder", commands);
      record(recorder, busy, 0);
      reclaim(commands, order);
      restore(commands, order);
      record(recorder, busy, 1);
      submit(commands);
    }
    finish();
  }

  private void reclaim(VkCommandBuffer commands, List<ApplicationUses> order) {
    order.forEach(it -> it.reclaim(commands, requireNonNull(finalLayouts.get(it))));
  }

  private static void restore(VkCommandBuffer commands, List<ApplicationUses> order) {
    order.forEach(it -> it.restore(commands));
  }

  /**
   * A recorder that has recorded with other targets and areas, or with the same, in an order that
   * differs between runs. The layer judges those recordings, and the pixels of the next one show
   * anything that the recorder has wrongly kept from them.
   */
  private Object usedRecorder(VkCommandBuffer commands, int frame) {
    Object recorder = call(pass, "recorder", commands);
    var random = new SplittableRandom(run.choices.variant() * COUNT + frame);
    for (int i = 0; i < EARLIER_RECORDINGS; i++) {
      Targets earlier = random.nextBoolean() ? targets : smallerTargets;
      Object first =
          random.nextBoolean()
              ? call(recorder, "begin", earlier)
              : call(recorder, "begin", earlier, SMALL_AREA);
      drawAndEnd(first, 0, frame);
      restart(commands);
    }
    return recorder;
  }

  private static void restart(VkCommandBuffer commands) {
    try (MemoryStack stack = stackPush()) {
      vkEndCommandBuffer(commands);
      vkBeginCommandBuffer(commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default());
    }
  }

  private void record(Object recorder, int busySubpasses, int frame) {
    drawAndEnd(call(recorder, "begin", targets), busySubpasses, frame);
  }

  private void drawAndEnd(Object first, int busySubpasses, int frame) {
    Object state = first;
    for (int i = 0; i < drawings.size(); i++) {
      if (i > 0) {
        state = call(state, "next" + declaration.subpasses().get(i).name());
      }
      if (i < busySubpasses) {
        drawings.get(i).record(state, draws.get(i), frame);
      }
    }
    call(state, "end");
  }

  private void submit(VkCommandBuffer commands) {
    // A driver may crash on what the layer has objected to.
    headless.assertClean();
    headless.submit(commands);
  }

  private void finish() {
    headless.waitIdle();
    headless.assertClean();
  }
}
