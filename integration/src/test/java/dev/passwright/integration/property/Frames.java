package dev.passwright.integration.property;

import static dev.passwright.integration.property.Reflection.call;
import static dev.passwright.integration.property.Reflection.member;
import static java.util.Objects.requireNonNull;

import dev.passwright.integration.property.Declaration.Attachment;
import dev.passwright.integration.property.Declaration.Subpass;
import dev.passwright.runtime.Pass;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.Targets;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Records and submits the frames of a run. Each method fails on any validation message. */
final class Frames {
  static final int COUNT = 2;

  final Targets targets;

  private final Run run;
  private final Pass pass;
  private final Declaration declaration;
  private final HeadlessDevice headless;
  private final List<Drawing<?>> drawings = new ArrayList<>();

  /** What surrounds the pass, and the layout in which the pass leaves that image. */
  private final Map<Outside, Integer> outsides = new LinkedHashMap<>();

  private List<List<Draw>> draws = List.of();

  Frames(Run run, Pass pass, Targets targets, Report report) {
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
        var outside = new Outside(run, it, targets.image(type), report.entryLayout(it.name()));
        outsides.put(outside, targets.finalLayout(type));
      }
    }
  }

  /** How many images have a life outside the pass. */
  int sharedImages() {
    return outsides.size();
  }

  /** Two frames in flight together, with draws in every subpass. */
  void drawn() {
    Mailboxes mailboxes = run.bench.mailboxes;
    mailboxes.empty();
    for (int frame = 0; frame < COUNT; frame++) {
      VkCommandBuffer commands = headless.beginCommands();
      if (frame == 0) {
        outsides.keySet().forEach(outside -> outside.prepare(commands));
      } else {
        outsides.forEach((outside, layout) -> outside.betweenFrames(commands, layout));
      }
      mailboxes.post(commands, declaration, frame);
      draws = run.model.frame(frame);
      record(commands, drawings.size(), frame);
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
    List<Outside> order = new ArrayList<>(outsides.keySet());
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
      record(commands, busy, 0);
      reclaim(commands, order);
      restore(commands, order);
      record(commands, busy, 1);
      submit(commands);
    }
    finish();
  }

  private void reclaim(VkCommandBuffer commands, List<Outside> order) {
    order.forEach(it -> it.reclaim(commands, requireNonNull(outsides.get(it))));
  }

  private static void restore(VkCommandBuffer commands, List<Outside> order) {
    order.forEach(it -> it.restore(commands));
  }

  private void record(VkCommandBuffer commands, int busySubpasses, int frame) {
    Object state = call(call(pass, "recorder", commands), "begin", targets);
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
