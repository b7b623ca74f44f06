package dev.passwright.integration.randomframes.driving;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.property.generating.Reflection;
import dev.passwright.integration.randomframes.driving.Outcome.Count;
import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.generating.Step.Access;
import dev.passwright.integration.randomframes.generating.Step.BufferUse;
import dev.passwright.integration.randomframes.generating.Step.Way;
import dev.passwright.integration.randomframes.judging.Visit;
import dev.passwright.integration.support.Glsl;
import dev.passwright.runtime.Commands;
import dev.passwright.runtime.ComputeCommands;
import dev.passwright.runtime.ComputeHandle;
import dev.passwright.runtime.ComputePipeline;
import dev.passwright.runtime.DeviceFrame;
import dev.passwright.runtime.DispatchCommands;
import dev.passwright.runtime.DrawCommands;
import dev.passwright.runtime.ExecuteCommands;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.StepCommands;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.TransferCommands;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/** The body of one step: a draw, a dispatch or a transfer. Its pipeline is made when first used. */
@SuppressWarnings("unchecked") // The step's type is known only at run time.
final class Body implements AutoCloseable {
  private static final long WORD = Bench.WORD * Integer.BYTES;

  private final Bench bench;
  private final DeviceFrame frame;
  private final Step step;
  private final List<VkCommandBuffer> secondaries = new ArrayList<>();
  private @Nullable Shaders shaders;
  private @Nullable Pipeline<Object> graphics;
  private @Nullable ComputePipeline<Object> compute;

  Body(Bench bench, DeviceFrame frame, Step step) {
    this.bench = bench;
    this.frame = frame;
    this.step = step;
  }

  /** Records the commands of a visit, and returns its letter if it has shaders. */
  Optional<Letter> record(StepCommands commands, Visit visit, String name, Outcome outcome) {
    if (commands instanceof TransferCommands transfer) {
      transfer(transfer, visit);
      return Optional.empty();
    }
    var letter = new Letter(bench, visit, name);
    if (commands instanceof ComputeCommands<?>) {
      dispatch((ComputeCommands<Object>) commands, letter);
    } else if (commands instanceof ExecuteCommands<?>) {
      var executing = (ExecuteCommands<Object>) commands;
      secondaries.add(bench.headless.secondaryCommandBuffer());
      executing.execute(
          subpass()
              .secondary(secondaries.get(secondaries.size() - 1))
              .recordOnce(executing.targets(), inner -> draw(inner, visit, letter)));
    } else {
      draw((Commands<Object>) commands, visit, letter);
    }
    outcome.count(step.kind() == Step.Kind.COMPUTE ? Count.DISPATCHES : Count.DRAWS, 1);
    bench.tape.command(name, Touches.of(bench, visit, requireNonNull(shaders)));
    return Optional.of(letter);
  }

  @Override
  public void close() {
    secondaries.forEach(bench.headless::free);
  }

  private void dispatch(ComputeCommands<Object> commands, Letter letter) {
    if (compute == null) {
      var handle =
          (ComputeHandle<Object>) Reflection.call(frame, Reflection.member(step.name(), "Compute"));
      shaders = new Shaders(step, handle.glsl());
      compute =
          handle
              .pipeline()
              .shader(Glsl.compute(shaders.compute()))
              .setLayouts(bench.setLayout)
              .create();
    }
    DispatchCommands<Object> bound =
        commands.bind(compute).bindDescriptorSet(requireNonNull(shaders).ownSet(), letter.set);
    buffer(Way.INDIRECT)
        .ifPresentOrElse(
            it -> bound.dispatchIndirect(it, Bench.DISPATCH * Integer.BYTES),
            () -> bound.dispatch(1, 1, 1));
  }

  private void draw(Commands<Object> commands, Visit visit, Letter letter) {
    if (graphics == null) {
      shaders = new Shaders(step, subpass().glsl());
      graphics = pipeline(shaders);
    }
    DrawCommands<Object> bound =
        commands
            .bind(graphics)
            .bindDescriptorSet(requireNonNull(shaders).ownSet(), letter.set)
            .scissor(0, 0, visit.area.width(), visit.area.height());
    if (step.tests().stencil() != Access.NONE) {
      bound.stencilReference(visit.stencil);
    }
    buffer(Way.VERTICES).ifPresent(it -> bound.bindVertexBuffer(0, it, WORD));
    buffer(Way.INDIRECT)
        .ifPresentOrElse(
            it -> bound.drawIndirect(it, Bench.DRAW * Integer.BYTES, 1, 0),
            () -> bound.draw(Shaders.VERTICES));
  }

  private Pipeline<Object> pipeline(Shaders sources) {
    PipelineBuilder<Object> builder =
        subpass()
            .pipeline()
            .vertexShader(Glsl.vertex(sources.vertex()))
            .fragmentShader(Glsl.fragment(sources.fragment()))
            .setLayouts(bench.setLayout);
    int test = step.overwrites() ? VK_COMPARE_OP_ALWAYS : VK_COMPARE_OP_NOT_EQUAL;
    if (step.tests().depth() != Access.NONE) {
      builder.depthTest(test);
    }
    if (step.tests().stencil() != Access.NONE) {
      builder
          .stencil(
              test,
              step.tests().stencil() == Access.WRITE ? VK_STENCIL_OP_REPLACE : VK_STENCIL_OP_KEEP,
              0)
          .dynamicStates(VK_DYNAMIC_STATE_STENCIL_REFERENCE);
    }
    buffer(Way.VERTICES)
        .ifPresent(it -> builder.vertexBinding(Integer.BYTES).attribute(VK_FORMAT_R32_UINT, 0));
    return builder.create();
  }

  private void transfer(TransferCommands commands, Visit visit) {
    Optional<Long> from = buffer(Way.FROM);
    Optional<Long> to = buffer(Way.TO);
    if (to.isEmpty()) {
      commands.copyToImage(from.orElseThrow(), WORD);
    } else if (from.isPresent()) {
      commands.copyBuffer(from.get(), WORD, to.get(), WORD, Integer.BYTES);
    } else if (step.uses().isEmpty()) {
      commands.fillBuffer(to.get(), WORD, Integer.BYTES, visit.word);
    } else {
      // The texel of the last layer becomes the word.
      commands.copyToBuffer(
          to.get(), WORD - (step.uses().get(0).part().layers() - 1L) * Integer.BYTES, 0, 0, 1, 1);
    }
  }

  private SubpassHandle<Object> subpass() {
    return (SubpassHandle<Object>)
        Reflection.call(frame, Reflection.member(step.name(), "Subpass"));
  }

  private Optional<Long> buffer(Way way) {
    return step.buffers().stream()
        .filter(it -> it.way() == way)
        .map(BufferUse::buffer)
        .map(i -> bench.buffers.get(i).handle)
        .findFirst();
  }
}
