package dev.passwright.integration.randomframes.listening;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.randomframes.judging.Event.Effect;
import dev.passwright.integration.randomframes.judging.Event.Masks;
import dev.passwright.integration.randomframes.judging.Event.Route;
import dev.passwright.integration.randomframes.judging.Event.Touch;
import dev.passwright.integration.randomframes.judging.Extent;
import dev.passwright.integration.randomframes.judging.Resource.Cell;
import dev.passwright.integration.support.Interceptor.Call;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkImageSubresourceRange;

/** Reads the transfer commands. Each has one region, which starts in the top left corner. */
final class TransferCalls {
  private final Inventory objects;

  TransferCalls(Hooks hooks, Inventory objects, Timeline timeline) {
    this.objects = objects;
    Map<String, Function<Call, List<Touch>>> readers =
        Map.of(
            "vkCmdClearColorImage", this::clear,
            "vkCmdClearDepthStencilImage", this::clear,
            "vkCmdCopyImage", this::copy,
            "vkCmdResolveImage", this::copy,
            "vkCmdBlitImage", this::blit,
            "vkCmdFillBuffer", call -> buffer(call, 1, Effect.CHANGE).toList(),
            "vkCmdCopyBuffer",
                call ->
                    Stream.concat(buffer(call, 1, Effect.READ), buffer(call, 2, Effect.CHANGE))
                        .toList(),
            "vkCmdCopyBufferToImage",
                call ->
                    Stream.concat(
                            buffer(call, 1, Effect.READ), Stream.of(texels(call, 2, Effect.DEFINE)))
                        .toList(),
            "vkCmdCopyImageToBuffer",
                call ->
                    Stream.concat(
                            buffer(call, 3, Effect.CHANGE), Stream.of(texels(call, 1, Effect.READ)))
                        .toList());
    readers.forEach(
        (name, reader) -> hooks.after(name, call -> timeline.command(name, reader.apply(call))));
  }

  private List<Touch> clear(Call call) {
    View range =
        View.of(objects.image(call.argument(1)), VkImageSubresourceRange.create(call.argument(5)));
    return List.of(touch(range.cells(), Touch.WHOLE, (int) call.argument(2), Effect.DEFINE));
  }

  /** A {@code VkImageResolve} has the members of a {@code VkImageCopy}. */
  private List<Touch> copy(Call call) {
    var region = VkImageCopy.create(call.argument(6));
    var area = new Extent(region.extent().width(), region.extent().height());
    return List.of(
        image(call, 1, region.srcSubresource(), area, Effect.READ),
        image(call, 3, region.dstSubresource(), area, Effect.DEFINE));
  }

  private List<Touch> blit(Call call) {
    var region = VkImageBlit.create(call.argument(6));
    return List.of(
        image(
            call,
            1,
            region.srcSubresource(),
            new Extent(region.srcOffsets(1).x(), region.srcOffsets(1).y()),
            Effect.READ),
        image(
            call,
            3,
            region.dstSubresource(),
            new Extent(region.dstOffsets(1).x(), region.dstOffsets(1).y()),
            Effect.DEFINE));
  }

  private Touch texels(Call call, int argument, Effect effect) {
    var region = VkBufferImageCopy.create(call.argument(5));
    return image(
        call,
        argument,
        region.imageSubresource(),
        new Extent(region.imageExtent().width(), region.imageExtent().height()),
        effect);
  }

  /** The layout is the argument behind the image. */
  private Touch image(
      Call call, int argument, VkImageSubresourceLayers layers, Extent area, Effect effect) {
    return touch(
        View.of(objects.image(call.argument(argument)), layers).cells(),
        area,
        (int) call.argument(argument + 1),
        effect);
  }

  private Stream<Touch> buffer(Call call, int argument, Effect effect) {
    return Stream.ofNullable(objects.buffers.get(call.argument(argument)))
        .map(cell -> touch(List.of(cell), Touch.WHOLE, 0, effect));
  }

  private static Touch touch(List<Cell> cells, Extent area, int layout, Effect effect) {
    int access = effect.writes() ? VK_ACCESS_TRANSFER_WRITE_BIT : VK_ACCESS_TRANSFER_READ_BIT;
    return new Touch(
        cells,
        area,
        layout,
        new Masks(VK_PIPELINE_STAGE_TRANSFER_BIT, access),
        effect,
        Route.PLAIN);
  }
}
