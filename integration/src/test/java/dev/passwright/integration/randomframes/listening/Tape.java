package dev.passwright.integration.randomframes.listening;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.randomframes.judging.Event;
import dev.passwright.integration.randomframes.judging.Event.Effect;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import dev.passwright.integration.randomframes.judging.Event.Route;
import dev.passwright.integration.randomframes.judging.Event.Touch;
import dev.passwright.integration.randomframes.judging.Extent;
import dev.passwright.integration.randomframes.judging.Resource;
import dev.passwright.integration.randomframes.judging.Resource.Cell;
import dev.passwright.integration.support.Interceptor;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkDebugUtilsLabelEXT;
import org.lwjgl.vulkan.VkDependencyInfo;
import org.lwjgl.vulkan.VkRenderPassBeginInfo;
import org.lwjgl.vulkan.VkRenderingAttachmentLocationInfoKHR;
import org.lwjgl.vulkan.VkRenderingInfo;

/**
 * Listens to one device, on which one command buffer at a time is recorded. Only what shaders and
 * pipelines do is told to it, by binding and location; which images those are, it sees for itself.
 */
public final class Tape {
  private final Hooks hooks;
  private final Inventory objects;
  private final Timeline timeline = new Timeline();
  private @Nullable Instance instance;

  /** The descriptor set that was bound last as number 0. */
  private long set;

  public Tape(Interceptor calls) {
    hooks = new Hooks(calls);
    objects = new Inventory(calls.headless().vk(), hooks);
    var unused = new TransferCalls(hooks, objects, timeline);
    hooks.after(
        "vkCmdBeginDebugUtilsLabelEXT",
        call -> timeline.label = VkDebugUtilsLabelEXT.create(call.argument(1)).pLabelNameString());
    hooks.after(
        "vkCmdPipelineBarrier",
        call -> barriers().first(call).addTo(timeline, Event.Barrier.COMMAND));
    hooks.after(
        "vkCmdPipelineBarrier2",
        call ->
            barriers()
                .second(VkDependencyInfo.create(call.argument(1)))
                .addTo(timeline, Event.Barrier.COMMAND));
    hooks.after(
        "vkCmdBindDescriptorSets",
        call -> set = (int) call.argument(3) == 0 ? memGetLong(call.argument(5)) : set);
    hooks.after(
        "vkCmdBeginRenderPass",
        call ->
            instance =
                new PassInstance(
                    timeline, objects, VkRenderPassBeginInfo.create(call.argument(1))));
    hooks.after("vkCmdNextSubpass", call -> ((PassInstance) open()).next());
    hooks.after("vkCmdEndRenderPass", call -> end());
    hooks.after(
        "vkCmdBeginRendering",
        call ->
            instance =
                new ScopeInstance(timeline, objects, VkRenderingInfo.create(call.argument(1))));
    hooks.after(
        "vkCmdSetRenderingAttachmentLocations",
        call ->
            ((ScopeInstance) open()).locations =
                Structs.list(
                    VkRenderingAttachmentLocationInfoKHR.create(call.argument(1))
                        .pColorAttachmentLocations()));
    hooks.after("vkCmdEndRendering", call -> end());
  }

  /** Takes the events so far off the tape. */
  public List<Event> take() {
    List<Event> events = List.copyOf(timeline.events);
    timeline.events.clear();
    instance = null;
    if (!hooks.errors.isEmpty()) {
      RuntimeException first = hooks.errors.get(0);
      hooks.errors.clear();
      throw new AssertionError("A call made no sense", first);
    }
    return events;
  }

  /** How many pairs of images were given the same memory so far. */
  public int sharings() {
    return objects.sharings;
  }

  public List<Cell> image(long handle) {
    return objects.image(handle).cells();
  }

  public Cell buffer(long handle) {
    return objects.buffers.computeIfAbsent(
        handle, key -> Resource.buffer("B" + objects.buffers.size()));
  }

  public void add(Event event) {
    timeline.events.add(event);
  }

  /** Adds a draw, a dispatch, or a use outside the frame. */
  public void command(String name, List<Touch> touches) {
    if (instance == null) {
      timeline.command(name, touches);
    } else {
      instance.command(name, touches);
    }
  }

  /** A draw's access to a colour location. Without multiview, draws reach the first layer. */
  public Touch color(int location, Extent area, Effect effect) {
    return open().color(location).raster(reached(), area, effect);
  }

  /** A draw's access to the depth or the stencil. */
  public Touch tested(int aspect, Extent area, Effect effect) {
    return open().tested(aspect).raster(reached(), area, effect);
  }

  /** A shader's read of all that a descriptor shows; of an input, of what the draw covers. */
  public Touch load(int binding, int element, int stage, Extent covered) {
    Inventory.Descriptor it = objects.descriptor(set, binding, element);
    return it.type() == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT
        ? new Touch(
            it.view().cells(it.view().aspects(), reached()),
            covered,
            it.layout(),
            new Masks(stage, VK_ACCESS_INPUT_ATTACHMENT_READ_BIT),
            Effect.READ,
            Route.INPUT)
        : new Touch(
            it.view().cells(),
            Touch.WHOLE,
            it.layout(),
            new Masks(stage, VK_ACCESS_SHADER_READ_BIT),
            Effect.READ,
            Route.PLAIN);
  }

  /** A shader's stores to an area of one layer of a storage image. */
  public Touch store(int binding, int element, int layer, int stage, Extent area) {
    Inventory.Descriptor it = objects.descriptor(set, binding, element);
    return new Touch(
        it.view().cells(it.view().aspects(), 1 << layer),
        area,
        it.layout(),
        new Masks(stage, VK_ACCESS_SHADER_WRITE_BIT),
        Effect.DEFINE,
        Route.PLAIN);
  }

  private int reached() {
    return Target.layers(open().viewMask(), 1);
  }

  private PipelineBarriers barriers() {
    return new PipelineBarriers(objects, instance == null ? Event.OUTSIDE : timeline.stretch);
  }

  private Instance open() {
    return requireNonNull(instance, "render pass instance");
  }

  private void end() {
    open().end();
    instance = null;
  }
}
