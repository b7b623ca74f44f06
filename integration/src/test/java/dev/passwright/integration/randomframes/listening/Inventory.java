package dev.passwright.integration.randomframes.listening;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.randomframes.judging.Extent;
import dev.passwright.integration.randomframes.judging.Resource;
import dev.passwright.integration.support.Interceptor.Call;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDebugUtilsObjectNameInfoEXT;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkFramebufferCreateInfo;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkRenderPassCreateInfo2;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** The objects of a device, by their handles. A handle that is used again replaces its object. */
final class Inventory {
  /** An image view in a descriptor set. */
  record Descriptor(int type, View view, int layout) {}

  record Framebuffer(List<View> views, int layers) {}

  private record Tenant(Resource image, long start, long end) {}

  private record Place(long set, int binding, int element) {}

  final Map<Long, Resource.Cell> buffers = new HashMap<>();

  /** How many pairs of images were given the same memory. */
  int sharings;

  private final VkDevice vk;
  private final Map<Long, Resource> images = new HashMap<>();
  private final Map<Long, View> views = new HashMap<>();
  private final Map<Long, List<Tenant>> tenants = new HashMap<>();
  private final Map<Long, PassObject> passes = new HashMap<>();
  private final Map<Long, Framebuffer> framebuffers = new HashMap<>();
  private final Map<Place, Descriptor> descriptors = new HashMap<>();

  Inventory(VkDevice vk, Hooks hooks) {
    this.vk = vk;
    hooks.after(
        "vkCreateImage",
        call -> images.put(created(call), describe(VkImageCreateInfo.create(call.argument(1)))));
    hooks.after(
        "vkSetDebugUtilsObjectNameEXT",
        call -> name(VkDebugUtilsObjectNameInfoEXT.create(call.argument(1))));
    hooks.after(
        "vkBindImageMemory", call -> bind(call.argument(1), call.argument(2), call.argument(3)));
    hooks.after("vkFreeMemory", call -> tenants.remove(call.argument(1)));
    hooks.after(
        "vkCreateImageView",
        call -> {
          var info = VkImageViewCreateInfo.create(call.argument(1));
          views.put(created(call), View.of(image(info.image()), info.subresourceRange()));
        });
    hooks.after(
        "vkCreateRenderPass",
        call ->
            passes.put(
                created(call), PassObject.of(VkRenderPassCreateInfo.create(call.argument(1)))));
    hooks.after(
        "vkCreateRenderPass2",
        call ->
            passes.put(
                created(call), PassObject.of(VkRenderPassCreateInfo2.create(call.argument(1)))));
    hooks.after(
        "vkCreateFramebuffer",
        call -> {
          var info = VkFramebufferCreateInfo.create(call.argument(1));
          List<View> attached =
              IntStream.range(0, info.attachmentCount())
                  .mapToObj(i -> view(requireNonNull(info.pAttachments()).get(i)))
                  .toList();
          framebuffers.put(created(call), new Framebuffer(attached, info.layers()));
        });
    hooks.after(
        "vkUpdateDescriptorSets",
        call ->
            Structs.list(
                    VkWriteDescriptorSet.createSafe(call.argument(2), (int) call.argument(1)),
                    it -> it)
                .forEach(this::write));
  }

  Resource image(long handle) {
    return requireNonNull(images.get(handle), "image");
  }

  View view(long handle) {
    return requireNonNull(views.get(handle), "view");
  }

  PassObject pass(long handle) {
    return requireNonNull(passes.get(handle), "render pass");
  }

  Framebuffer framebuffer(long handle) {
    return requireNonNull(framebuffers.get(handle), "framebuffer");
  }

  Descriptor descriptor(long set, int binding, int element) {
    return requireNonNull(descriptors.get(new Place(set, binding, element)), "descriptor");
  }

  private static long created(Call call) {
    return memGetLong(call.argument(3));
  }

  private static Resource describe(VkImageCreateInfo info) {
    int aspects =
        switch (info.format()) {
          case VK_FORMAT_D32_SFLOAT -> VK_IMAGE_ASPECT_DEPTH_BIT;
          case VK_FORMAT_D32_SFLOAT_S8_UINT ->
              VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT;
          default -> VK_IMAGE_ASPECT_COLOR_BIT;
        };
    return new Resource(
        "an image",
        new Extent(info.extent().width(), info.extent().height()),
        aspects,
        info.mipLevels(),
        info.arrayLayers());
  }

  private void name(VkDebugUtilsObjectNameInfoEXT info) {
    if (info.objectType() == VK_OBJECT_TYPE_IMAGE) {
      image(info.objectHandle()).name = String.valueOf(info.pObjectNameString());
    }
  }

  private void bind(long handle, long memory, long offset) {
    try (MemoryStack stack = stackPush()) {
      var needs = VkMemoryRequirements.calloc(stack);
      vkGetImageMemoryRequirements(vk, handle, needs);
      var tenant = new Tenant(image(handle), offset, offset + needs.size());
      List<Tenant> others = tenants.computeIfAbsent(memory, key -> new ArrayList<>());
      for (Tenant other : others) {
        if (other.start < tenant.end && tenant.start < other.end) {
          other.image.neighbours.add(tenant.image);
          tenant.image.neighbours.add(other.image);
          sharings++;
        }
      }
      others.add(tenant);
    }
  }

  private void write(VkWriteDescriptorSet write) {
    List<Descriptor> written =
        Structs.list(
            write.pImageInfo(),
            it -> new Descriptor(write.descriptorType(), view(it.imageView()), it.imageLayout()));
    for (int i = 0; i < written.size(); i++) {
      descriptors.put(
          new Place(write.dstSet(), write.dstBinding(), write.dstArrayElement() + i),
          written.get(i));
    }
  }
}
