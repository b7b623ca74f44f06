package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.backend.BackendChoice;
import dev.passwright.runtime.backend.DynamicEngine;
import dev.passwright.runtime.backend.Engine;
import dev.passwright.runtime.backend.PassOptions;
import dev.passwright.runtime.backend.RenderPassEngine;
import dev.passwright.runtime.backend.SettledPass;
import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.descriptor.Samplers;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.spi.Parts;
import dev.passwright.runtime.spi.Table;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.PassTable;
import dev.passwright.runtime.table.ScheduleRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What all generated passes offer.
 *
 * <pre>{@code
 * DeferredRenderPass pass = DeferredRenderPass.on(device).screenFormat(format).create();
 * DeferredTargets targets = pass.targets(width, height).screenImage(image).create();
 * PipelineBuilder<Deferred.Lighting> lights = pass.lightingSubpass().pipeline();
 * DeferredRecorder recorder = pass.recorder(commandBuffer);
 * }</pre>
 *
 * <p>Threads may share a pass.
 */
public abstract class Pass implements AutoCloseable {
  final RenderDevice device;
  final SettledPass settled;
  final PassTable table;
  final Engine engine;
  final Cleanup cleanup;
  final List<SubpassHandle<?>> subpasses = new ArrayList<>();

  /** The same object for passes whose pipelines and secondary buffers are interchangeable. */
  final Object compatibility;

  /** Whether attachments that are neither loaded nor kept really stay out of memory. */
  final boolean keepsTransientsOnTile;

  /** By subpass, the images that its descriptor set holds besides the inputs. */
  final Map<String, List<ImageBinding>> bindings;

  final ViewportForms viewportForms = new ViewportForms();

  /** The default samplers of its bound textures. Used under the lock. */
  final Samplers samplers;

  private final BackendChoice choice;
  private @Nullable Granularity granularity;

  /** For generated code. */
  protected Pass(Parts given) {
    PassParts parts = (PassParts) given;
    device = parts.device();
    settled = parts.settled();
    table = settled.table();
    cleanup = parts.cleanup();
    bindings = parts.bindings();
    samplers = new Samplers(device.vk(), device.facts, table.name, cleanup);
    choice = BackendChoice.of(settled, parts.backend());
    ScheduleRows schedule = choice.schedule();
    // Not for a pass on its own, whose raw pipelines may count on having no colour slot.
    if (schedule != null && device.facts.losesIndependentBlend && this instanceof FramePass) {
      schedule = schedule.withColorSlots();
    }
    engine =
        schedule == null
            ? new RenderPassEngine(device.vk(), settled)
            : new DynamicEngine(settled, schedule);
    cleanup.add(engine::destroy);
    keepsTransientsOnTile = schedule == null || schedule.cost == null;
    // The passes of a frame share one class, so the table has to tell them apart.
    compatibility =
        device.intern(
            List.of(
                getClass(),
                table.name,
                table.attachments.stream().map(row -> row.type).toList(),
                table.subpasses.stream().map(row -> row.name).toList(),
                bindings,
                settled.formats(),
                settled.sampleCounts(),
                schedule == null));
  }

  /** {@link Backend#RENDER_PASS} or {@link Backend#DYNAMIC}. */
  public final Backend backend() {
    return choice.schedule() == null ? Backend.RENDER_PASS : Backend.DYNAMIC;
  }

  /** Why the pass runs on that back end. */
  public final String backendReason() {
    return choice.reason();
  }

  /** The {@code VkRenderPass}, or {@code VK_NULL_HANDLE} under dynamic rendering. */
  public final long handle() {
    requireOpen();
    return engine.renderPass();
  }

  /** The {@code VkFormat} that an attachment has on this device. */
  public final int format(Class<?> attachment) {
    return settled.format(row(attachment));
  }

  /**
   * The {@code pWaitDstStageMask} for a semaphore that guards this pass's images: a swapchain's
   * acquire, or the submission of an earlier pass.
   */
  public final int waitStage() {
    return table.waitStage;
  }

  /** What {@code vkGetRenderAreaGranularity} says of this pass. */
  public final Granularity granularity() {
    return cleanup.whileOpen(
        table.name,
        () -> {
          if (granularity == null) {
            granularity = queryGranularity();
          }
          return granularity;
        });
  }

  /** Whether {@code area} lies on the {@link #granularity} grid. */
  public final boolean isOptimal(RenderArea area, Targets targets) {
    return optimalArea(area, targets).equals(area);
  }

  /** The smallest optimal area that holds {@code area}. */
  public final RenderArea optimalArea(RenderArea area, Targets targets) {
    targets.requireInside(area);
    return granularity().grow(area, targets.width(), targets.height());
  }

  /** Closes the pass with its targets and pipelines. */
  @Override
  public final void close() {
    cleanup.close();
  }

  /** The name of its declaration, as messages give it. */
  @Override
  public final String toString() {
    return table.name;
  }

  /** For generated code: creates the handle of the next subpass. */
  protected final <X> SubpassHandle<X> addHandle() {
    SubpassHandle<X> handle = new SubpassHandle<>(this, table.subpasses.get(subpasses.size()));
    subpasses.add(handle);
    return handle;
  }

  /** For generated code: the first stage of a builder. */
  protected static <P extends Pass> PassBuilder<P> builderOf(
      RenderDevice device, Consumer<Table> description, Function<Parts, P> constructor) {
    return new PassBuilder<>(
        requireNonNull(device, "device"),
        new PassOptions(PassTable.of(description), Map.of(), 0, Backend.AUTO),
        constructor);
  }

  /** For generated code: gives a run-time format. */
  protected static <P extends Pass> PassBuilder<P> putFormat(
      PassBuilder<P> builder, String attachment, int format) {
    return builder.with(options -> options.withFormat(attachment, format));
  }

  /** For generated code: gives the pass whose image an attachment continues. */
  protected static <P extends Pass> PassBuilder<P> putSource(
      PassBuilder<P> builder, String attachment, Pass producer) {
    return builder.withSource(attachment, producer);
  }

  /** For generated code: gives the run-time sample count. */
  protected static <P extends Pass> PassBuilder<P> putSamples(PassBuilder<P> builder, int samples) {
    return builder.with(options -> options.withSamples(samples));
  }

  /** For generated code: what a table needs. */
  protected static Requirements requirementsOf(Consumer<Table> description) {
    return new Requirements(PassTable.of(description));
  }

  final void requireOpen() {
    cleanup.requireOpen(table.name);
  }

  final AttachmentRow row(Class<?> attachment) {
    AttachmentRow row = table.row(attachment);
    if (row == null) {
      throw new IllegalArgumentException(
          attachment.getName() + " is not an attachment or texture of " + table.name + ".");
    }
    return table.actual(row);
  }

  final String label(AttachmentRow row) {
    return table.label(row);
  }

  /** How this instance differs from others of its declaration, for messages. */
  final String variant() {
    return table.attached().stream()
        .map(
            row ->
                row.name
                    + " "
                    + Formats.name(settled.format(row))
                    + (settled.samples(row) > 1 ? " x" + settled.samples(row) : ""))
        .collect(Collectors.joining(", ", table.name + " (" + backend() + "; ", ")"));
  }

  private Granularity queryGranularity() {
    if (engine instanceof RenderPassEngine own) {
      return own.granularity();
    }
    // The query for dynamic rendering needs maintenance5; the same attachments give the same tiles.
    RenderPassEngine probe = new RenderPassEngine(device.vk(), settled);
    try {
      return probe.granularity();
    } finally {
      probe.destroy();
    }
  }
}
