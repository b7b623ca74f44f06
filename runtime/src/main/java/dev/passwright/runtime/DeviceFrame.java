package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.backend.SettledPass;
import dev.passwright.runtime.descriptor.DescriptorSets;
import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.frame.FrameOptions;
import dev.passwright.runtime.frame.FrameRows;
import dev.passwright.runtime.frame.NodeRow;
import dev.passwright.runtime.frame.SettledFrame;
import dev.passwright.runtime.frame.WorkRow;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.spi.FrameTable;
import dev.passwright.runtime.spi.Parts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What all generated frames offer: a declared frame on one device, with its render passes. Threads
 * may share it.
 *
 * <pre>{@code
 * GameFrame frame = GameFrame.on(device).screenFormat(format).create();
 * GameTargets targets = frame.targets(width, height).screenImages(swapchain).create();
 * GameRecorder recorder = frame.recorder(commandBuffer);
 * }</pre>
 */
public abstract class DeviceFrame implements AutoCloseable {
  /** What a frame is made of. */
  record FrameParts(RenderDevice device, FrameOptions options, Cleanup cleanup) implements Parts {}

  final RenderDevice device;
  final SettledFrame settled;
  final FrameRows rows;
  final Cleanup cleanup;

  private final Map<WorkRow, FramePass> passes = new HashMap<>();
  private final Map<WorkRow, ComputeHandle<?>> computes = new HashMap<>();
  private final Map<NodeRow, List<ImageBinding>> bindings = new HashMap<>();

  /** For generated code. */
  protected DeviceFrame(Parts given) {
    FrameParts parts = (FrameParts) given;
    device = parts.device();
    cleanup = parts.cleanup();
    settled = parts.options().settle(device.facts);
    rows = settled.rows();
    for (WorkRow work : rows.works()) {
      for (NodeRow step : work.steps()) {
        bindings.put(step, parts.options().descriptors() ? settled.bindings(step) : List.of());
      }
      if (work.pass != null) {
        passes.put(work, createPass(work, parts.options().backend()));
      } else if (work.computes()) {
        computes.put(work, createCompute(work));
      }
    }
  }

  /** The {@code VkFormat} that an image has on this device. */
  public final int format(Class<?> image) {
    return settled.format(rows.part(image).image);
  }

  /**
   * The {@code pWaitDstStageMask} for the semaphore of a swapchain's acquire. It holds only the
   * stages that first use a presented image, so earlier steps need not wait for it.
   */
  public final int waitStage() {
    return rows.waitStage();
  }

  /** The back end of the render pass that a subpass is in. */
  public final Backend backend(Class<?> subpass) {
    return subpassOf(subpass).pass.backend();
  }

  /** Closes the frame with its targets and pipelines. The device must be done with them. */
  @Override
  public final void close() {
    cleanup.close();
  }

  /** The name of its declaration, as messages give it. */
  @Override
  public final String toString() {
    return rows.name();
  }

  /** For generated code: the handle of a subpass. */
  @SuppressWarnings("unchecked") // The handle is found by that type.
  protected final <X> SubpassHandle<X> subpassOf(Class<X> type) {
    NodeRow step = rows.subpass(type);
    return (SubpassHandle<X>) pass(requireNonNull(step.work)).subpasses.get(step.place);
  }

  /** For generated code: the handle of a compute step. */
  @SuppressWarnings("unchecked") // The handle is found by that type.
  protected final <X> ComputeHandle<X> computeOf(Class<X> type) {
    return (ComputeHandle<X>) compute(requireNonNull(rows.step(type).work));
  }

  /** For generated code: the first stage of a builder. */
  protected static <F extends DeviceFrame> FrameBuilder<F> builderOf(
      RenderDevice device, Consumer<FrameTable> description, Function<Parts, F> constructor) {
    return new FrameBuilder<>(
        requireNonNull(device, "device"),
        new FrameOptions(FrameRows.of(description), Map.of(), 0, Backend.AUTO, true),
        constructor);
  }

  /** For generated code: gives a run-time format. */
  protected static <F extends DeviceFrame> FrameBuilder<F> putFormat(
      FrameBuilder<F> builder, String image, int format) {
    return builder.with(options -> options.withFormat(image, format));
  }

  /** For generated code: gives the run-time sample count. */
  protected static <F extends DeviceFrame> FrameBuilder<F> putSamples(
      FrameBuilder<F> builder, int samples) {
    return builder.with(options -> options.withSamples(samples));
  }

  /** For generated code: what a table needs. */
  protected static Requirements requirementsOf(Consumer<FrameTable> description) {
    return new Requirements(FrameRows.of(description));
  }

  final void requireOpen() {
    cleanup.requireOpen(rows.name());
  }

  final FramePass pass(WorkRow work) {
    return requireNonNull(passes.get(work));
  }

  final ComputeHandle<?> compute(WorkRow work) {
    return requireNonNull(computes.get(work));
  }

  /** What the descriptor set of a step holds besides its inputs. */
  final List<ImageBinding> bindings(NodeRow step) {
    return requireNonNull(bindings.get(step));
  }

  private FramePass createPass(WorkRow work, Backend backend) {
    Map<String, List<ImageBinding>> bySubpass = new HashMap<>();
    work.steps().forEach(step -> bySubpass.put(step.name, bindings(step)));
    SettledPass pass = requireNonNull(settled.passes().get(work));
    return cleanup.create(
        rows.name(), own -> new FramePass(new PassParts(device, pass, backend, bySubpass, own)));
  }

  private ComputeHandle<?> createCompute(WorkRow work) {
    NodeRow step = work.steps().get(0);
    String label = rows.label(step.name);
    List<ImageBinding> images = bindings(step);
    long layout =
        images.isEmpty()
            ? VK_NULL_HANDLE
            : DescriptorSets.createLayout(device.vk(), images, label, cleanup);
    Object compatibility = device.intern(List.of(requireNonNull(step.type), images));
    return new ComputeHandle<>(
        device, label, rows.inputSet(), layout, images, work.glsl, compatibility, cleanup);
  }
}
