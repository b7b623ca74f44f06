package dev.passwright.benchmarks.device;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.CallPath;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.RenderDevice;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** What both sides of a comparison are given: a queue, command buffers, buffers and sets. */
public final class Engine implements AutoCloseable {
  /** The format of {@link #screen}. */
  public static final int SCREEN_FORMAT = VK_FORMAT_R8G8B8A8_UNORM;

  /** {@code vkDestroyFramebuffer} and its like. */
  public interface Destructor {
    /** Destroys {@code handle}. */
    void destroy(VkDevice vk, long handle, @Nullable VkAllocationCallbacks callbacks);
  }

  private final RenderDevice device;
  private final VkDevice vk;
  private final int family;
  private final VkQueue queue;
  private final Deque<Runnable> cleanup = new ArrayDeque<>();

  /** Works on {@code device}, which stays the caller's. */
  public Engine(RenderDevice device, int queueFamily) {
    this.device = device;
    vk = device.vk();
    family = queueFamily;
    try (MemoryStack stack = stackPush()) {
      PointerBuffer handle = stack.mallocPointer(1);
      vkGetDeviceQueue(vk, family, 0, handle);
      queue = new VkQueue(handle.get(0), vk);
    }
  }

  /** Throws unless a Vulkan call worked. */
  public static void check(int result) {
    if (result != VK_SUCCESS) {
      throw new IllegalStateException("A Vulkan call returned " + result + ".");
    }
  }

  /** Begins a primary buffer for one submission, which resets it. */
  public static void begin(VkCommandBuffer commands) {
    try (MemoryStack stack = stackPush()) {
      var info = VkCommandBufferBeginInfo.calloc(stack).sType$Default();
      check(
          vkBeginCommandBuffer(commands, info.flags(VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT)));
    }
  }

  /** The device to create passes on. */
  public RenderDevice device() {
    return device;
  }

  /** Switches the device to direct calls, and throws if they are refused. */
  public Engine withDirectCalls() {
    CallPath path = device.useDirectCalls(null);
    if (!path.direct()) {
      throw new IllegalStateException(path.reason());
    }
    return this;
  }

  /** Creates an object that lasts until this is closed. */
  public long own(ToIntFunction<long[]> create, Destructor destructor) {
    long[] handle = {0};
    check(create.applyAsInt(handle));
    onClose(() -> destructor.destroy(vk, handle[0], null));
    return handle[0];
  }

  /** Runs {@code action} when this is closed. */
  public void onClose(Runnable action) {
    cleanup.push(action);
  }

  /** A command buffer with a pool of its own. */
  public VkCommandBuffer commandBuffer(int level) {
    try (MemoryStack stack = stackPush()) {
      var poolInfo =
          VkCommandPoolCreateInfo.calloc(stack)
              .sType$Default()
              .flags(VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT)
              .queueFamilyIndex(family);
      long pool =
          own(out -> vkCreateCommandPool(vk, poolInfo, null, out), VK10::vkDestroyCommandPool);
      var info = VkCommandBufferAllocateInfo.calloc(stack).sType$Default();
      PointerBuffer handle = stack.mallocPointer(1);
      check(
          vkAllocateCommandBuffers(
              vk, info.commandPool(pool).level(level).commandBufferCount(1), handle));
      return new VkCommandBuffer(handle.get(0), vk);
    }
  }

  /** Ends and submits a buffer, and waits until it has run. */
  public void render(VkCommandBuffer commands) {
    check(vkEndCommandBuffer(commands));
    try (MemoryStack stack = stackPush()) {
      var info =
          VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(commands));
      check(vkQueueSubmit(queue, info, VK_NULL_HANDLE));
    }
    check(vkQueueWaitIdle(queue));
  }

  /** An image that stands in for a swapchain's. */
  public Image screen(int width, int height) {
    try (MemoryStack stack = stackPush()) {
      var info = VkImageCreateInfo.calloc(stack).sType$Default().imageType(VK_IMAGE_TYPE_2D);
      info.extent().set(width, height, 1);
      info.format(SCREEN_FORMAT).mipLevels(1).arrayLayers(1).samples(VK_SAMPLE_COUNT_1_BIT);
      return device.createImage(
          info.usage(
              VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
                  | VK_IMAGE_USAGE_TRANSFER_SRC_BIT
                  | VK_IMAGE_USAGE_TRANSFER_DST_BIT));
    }
  }

  /** A buffer for commands that are recorded but never run, so its contents do not matter. */
  public long buffer(int size, int usage) {
    try (MemoryStack stack = stackPush()) {
      var info = VkBufferCreateInfo.calloc(stack).sType$Default().size(size).usage(usage);
      long buffer = own(out -> vkCreateBuffer(vk, info, null, out), VK10::vkDestroyBuffer);
      var needs = VkMemoryRequirements.malloc(stack);
      vkGetBufferMemoryRequirements(vk, buffer, needs);
      var allocation =
          VkMemoryAllocateInfo.calloc(stack)
              .sType$Default()
              .allocationSize(needs.size())
              .memoryTypeIndex(Integer.numberOfTrailingZeros(needs.memoryTypeBits()));
      long memory = own(out -> vkAllocateMemory(vk, allocation, null, out), VK10::vkFreeMemory);
      check(vkBindBufferMemory(vk, buffer, memory, 0));
      return buffer;
    }
  }

  /** The layout of a set with {@code count} bindings of one type, for fragment shaders. */
  public long setLayout(int type, int count) {
    try (MemoryStack stack = stackPush()) {
      var bindings = VkDescriptorSetLayoutBinding.calloc(count, stack);
      for (int i = 0; i < count; i++) {
        bindings
            .get(i)
            .binding(i)
            .descriptorType(type)
            .descriptorCount(1)
            .stageFlags(VK_SHADER_STAGE_FRAGMENT_BIT);
      }
      var info = VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(bindings);
      return own(
          out -> vkCreateDescriptorSetLayout(vk, info, null, out),
          VK10::vkDestroyDescriptorSetLayout);
    }
  }

  /** Allocates a set of {@code layout}, and applies {@code write} to it. */
  public long set(long layout, VkWriteDescriptorSet.Buffer write) {
    try (MemoryStack stack = stackPush()) {
      var size =
          VkDescriptorPoolSize.calloc(1, stack)
              .type(write.descriptorType())
              .descriptorCount(write.descriptorCount());
      var poolInfo =
          VkDescriptorPoolCreateInfo.calloc(stack).sType$Default().maxSets(1).pPoolSizes(size);
      long pool =
          own(
              out -> vkCreateDescriptorPool(vk, poolInfo, null, out),
              VK10::vkDestroyDescriptorPool);
      var info = VkDescriptorSetAllocateInfo.calloc(stack).sType$Default().descriptorPool(pool);
      long[] set = {0};
      check(vkAllocateDescriptorSets(vk, info.pSetLayouts(stack.longs(layout)), set));
      vkUpdateDescriptorSets(vk, write.sType$Default().dstSet(set[0]), null);
      return set[0];
    }
  }

  @Override
  public void close() {
    while (!cleanup.isEmpty()) {
      cleanup.pop().run();
    }
  }
}
