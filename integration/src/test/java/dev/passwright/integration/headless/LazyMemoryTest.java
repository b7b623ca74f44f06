package dev.passwright.integration.headless;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryUtil.memGetLong;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D16_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.Format;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Use;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.RenderDevice;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkMemoryType;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;

/**
 * MoltenVK loses what is in lazily allocated memory between two subpasses. Only transient images
 * get such memory. A device is made to say that it is Apple's.
 */
class LazyMemoryTest {
  @RenderPass(name = "Lazy")
  interface Lazy {
    @Attachment(format = R8G8B8A8_UNORM, after = Use.SAMPLED)
    interface Color {}

    @Attachment(format = D32_SFLOAT)
    interface Shared {}

    @Attachment(format = D32_SFLOAT)
    interface Own {}

    @Subpass(color = Color.class, depth = Shared.class)
    interface Opaque {}

    @Subpass(color = Color.class, depth = Shared.class)
    interface Glass {}

    @Subpass(color = Color.class, depth = Own.class)
    interface Cockpit {}
  }

  @Frame
  interface Tiled {
    @FrameImage(format = R8G8B8A8_UNORM, after = Use.SAMPLED)
    interface Color {}

    @FrameImage(format = D32_SFLOAT)
    interface Shared {}

    @FrameImage(format = Format.D16_UNORM)
    interface Own {}

    @Subpass(color = Color.class, depth = Shared.class)
    interface Opaque {}

    @Subpass(color = Color.class, depth = Shared.class)
    interface Glass {}

    @Subpass(color = Color.class, depth = Own.class)
    interface Cockpit {}
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void depthOfTwoSubpassesIsTransientExceptOnMoltenVk(boolean moltenVk) {
    try (Interceptor faked = new Interceptor(Driver.SWIFTSHADER.open());
        RenderDevice device = moltenVk ? faked.wrapAsMoltenVk() : faked.headless().device()) {
      LazyTargets targets =
          LazyRenderPass.on(device).backend(Backend.RENDER_PASS).create().targets(8, 8).create();

      assertThat(isTransient(targets.sharedImage())).isEqualTo(!moltenVk);
      assertThat(isTransient(targets.ownImage())).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void depthOfTwoStepsIsInLazyMemoryExceptOnMoltenVk(boolean moltenVk) {
    try (Interceptor faked = new Interceptor(Driver.SWIFTSHADER.open());
        RenderDevice device = moltenVk ? faked.wrapAsMoltenVk() : faked.headless().device()) {
      Set<Integer> lazy = offerLazyMemory(faked);
      LazyMemoryTest_TiledFrame.on(device)
          .backend(Backend.RENDER_PASS)
          .create()
          .targets(8, 8)
          .create()
          .close();

      assertThat(lazy.contains(VK_FORMAT_D32_SFLOAT)).isEqualTo(!moltenVk);
      assertThat(lazy).contains(VK_FORMAT_D16_UNORM);
    }
  }

  /**
   * Gives the device a second, lazy memory type, which is really its first.
   *
   * @return the formats of the images that are bound to it, as they come
   */
  private static Set<Integer> offerLazyMemory(Interceptor device) {
    Map<Long, Integer> allowed = new HashMap<>();
    Set<Long> memories = new HashSet<>();
    Set<Integer> formats = new HashSet<>();
    device.after(
        "vkGetPhysicalDeviceMemoryProperties",
        call -> {
          long properties = call.argument(1);
          memPutInt(properties + VkPhysicalDeviceMemoryProperties.MEMORYTYPECOUNT, 2);
          long second =
              properties + VkPhysicalDeviceMemoryProperties.MEMORYTYPES + VkMemoryType.SIZEOF;
          memPutInt(second + VkMemoryType.HEAPINDEX, 0);
          memPutInt(
              second + VkMemoryType.PROPERTYFLAGS,
              VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT | VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT);
        });
    device.after(
        "vkCreateImage",
        call -> {
          if ((VkImageCreateInfo.nusage(call.argument(1)) & VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT)
              != 0) {
            allowed.put(memGetLong(call.argument(3)), VkImageCreateInfo.nformat(call.argument(1)));
          }
        });
    device.after(
        "vkGetImageMemoryRequirements",
        call ->
            memPutInt(
                call.argument(2) + VkMemoryRequirements.MEMORYTYPEBITS,
                allowed.containsKey(call.argument(1)) ? 0b11 : 0b01));
    device.around(
        "vkAllocateMemory",
        call -> {
          boolean lazy = VkMemoryAllocateInfo.nmemoryTypeIndex(call.argument(1)) == 1;
          VkMemoryAllocateInfo.nmemoryTypeIndex(call.argument(1), 0);
          int result = call.proceed();
          if (lazy) {
            memories.add(memGetLong(call.argument(3)));
          }
          return result;
        });
    device.before(
        "vkBindImageMemory",
        call -> {
          if (memories.contains(call.argument(2))) {
            formats.add(allowed.get(call.argument(1)));
          }
        });
    return formats;
  }

  private static boolean isTransient(Image image) {
    return (image.usage() & VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT) != 0;
  }
}
