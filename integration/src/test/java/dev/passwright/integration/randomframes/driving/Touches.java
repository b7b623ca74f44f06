package dev.passwright.integration.randomframes.driving;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.generating.Step.Access;
import dev.passwright.integration.randomframes.generating.Step.Way;
import dev.passwright.integration.randomframes.judging.Event.Effect;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import dev.passwright.integration.randomframes.judging.Event.Route;
import dev.passwright.integration.randomframes.judging.Event.Touch;
import dev.passwright.integration.randomframes.judging.Extent;
import dev.passwright.integration.randomframes.judging.Visit;
import dev.passwright.integration.randomframes.listening.Tape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** What the pipeline of a visit does to the attachments and descriptors that are bound. */
final class Touches {
  private final Tape tape;
  private final Visit visit;
  private final Step step;
  private final List<Touch> all = new ArrayList<>();

  private Touches(Tape tape, Visit visit) {
    this.tape = tape;
    this.visit = visit;
    this.step = visit.step;
  }

  static List<Touch> of(Bench bench, Visit visit, Shaders shaders) {
    var touches = new Touches(bench.tape, visit);
    visit.step.bindings().forEach(use -> touches.image(use, shaders.binding(use)));
    visit
        .step
        .buffers()
        .forEach(use -> touches.buffer(use, bench.buffers.get(use.buffer()).handle));
    touches.attachments();
    return touches.all;
  }

  private void attachments() {
    boolean mayFail = !step.overwrites() && !step.tests().equals(Step.Tests.NONE);
    Effect writing = mayFail ? Effect.CHANGE : Effect.DEFINE;
    for (int location = 0; location < visit.colors.size(); location++) {
      all.add(tape.color(location, visit.area, writing));
    }
    for (int aspect : new int[] {VK_IMAGE_ASPECT_DEPTH_BIT, VK_IMAGE_ASPECT_STENCIL_BIT}) {
      Access access =
          aspect == VK_IMAGE_ASPECT_DEPTH_BIT ? step.tests().depth() : step.tests().stencil();
      if (access != Access.NONE) {
        all.add(tape.tested(aspect, visit.area, mayFail ? Effect.READ : Effect.CARRY));
      }
      if (access == Access.WRITE) {
        all.add(tape.tested(aspect, visit.area, writing));
      }
    }
  }

  private void image(Step.Use use, int binding) {
    int stage = stage(use.early());
    visit.loads.getOrDefault(use, List.of()).stream()
        .map(probe -> use.way() == Way.SAMPLED ? 0 : probe.level())
        .distinct()
        .forEach(element -> all.add(tape.load(binding, element, stage, visit.area)));
    // The stores to a level and layer end in the far corner of their area.
    Map<Object, Visit.Probe> last = new LinkedHashMap<>();
    visit.stores.getOrDefault(use, List.of()).forEach(probe -> last.put(probe.spot(), probe));
    last.values()
        .forEach(
            it ->
                all.add(
                    tape.store(
                        binding,
                        it.level(),
                        it.layer(),
                        stage,
                        new Extent(it.x() + 1, it.y() + 1))));
  }

  private void buffer(Step.BufferUse use, long handle) {
    int stage = stage(use.early());
    BiConsumer<Masks, Effect> add =
        (masks, effect) ->
            all.add(
                new Touch(
                    List.of(tape.buffer(handle)), Touch.WHOLE, 0, masks, effect, Route.PLAIN));
    if (use.way() != Way.WRITES) {
      add.accept(
          switch (use.way()) {
            case INDIRECT ->
                new Masks(VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT, VK_ACCESS_INDIRECT_COMMAND_READ_BIT);
            case VERTICES ->
                new Masks(VK_PIPELINE_STAGE_VERTEX_INPUT_BIT, VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT);
            case UNIFORMS -> new Masks(stage, VK_ACCESS_UNIFORM_READ_BIT);
            default -> new Masks(stage, VK_ACCESS_SHADER_READ_BIT);
          },
          Effect.READ);
    }
    if (use.way().stores()) {
      add.accept(new Masks(stage, VK_ACCESS_SHADER_WRITE_BIT), Effect.CHANGE);
    }
  }

  private int stage(boolean early) {
    return step.kind() == Step.Kind.COMPUTE
        ? VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT
        : early ? VK_PIPELINE_STAGE_VERTEX_SHADER_BIT : VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT;
  }
}
