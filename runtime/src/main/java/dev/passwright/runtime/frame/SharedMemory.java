package dev.passwright.runtime.frame;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.image.ImageShape;
import dev.passwright.runtime.lifetime.Cleanup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;

/** Creates the images that live inside a frame. Those that never live together share memory. */
public final class SharedMemory {
  /** The least {@code maxMemoryAllocationSize} that Vulkan allows. */
  private static final long MOST_BYTES = 1L << 30;

  private record Tenant(ImageRow row, long image, Packing.Block block) {}

  private final VkDevice vk;
  private final String name;
  private final Cleanup owner;
  private final Map<Integer, List<Tenant>> byType = new TreeMap<>();
  private final Map<ImageRow, Set<ImageRow>> neighbours = new HashMap<>();
  private long bytes;

  /** Memory that is freed, with its images, when {@code owner} is closed. */
  public SharedMemory(VkDevice vk, String name, Cleanup owner) {
    this.vk = vk;
    this.name = name;
    this.owner = owner;
  }

  /**
   * Creates a {@code VkImage}, which has no memory until {@link #bind}.
   *
   * @param onTile whether its contents never have to be in memory
   */
  public long create(ImageRow row, ImageShape shape, boolean onTile) {
    String label = name + "." + row.name;
    try (MemoryStack stack = stackPush()) {
      long[] image = {0};
      Calls.check(
          vkCreateImage(vk, FrameShapes.createInfo(row, shape, shape.usage(), stack), null, image),
          "vkCreateImage",
          label);
      owner.add(() -> vkDestroyImage(vk, image[0], null));
      Calls.name(vk, VK_OBJECT_TYPE_IMAGE, image[0], label);
      VkMemoryRequirements needs = VkMemoryRequirements.calloc(stack);
      vkGetImageMemoryRequirements(vk, image[0], needs);
      byType
          .computeIfAbsent(
              memoryType(needs.memoryTypeBits(), onTile, stack), type -> new ArrayList<>())
          .add(
              new Tenant(
                  row,
                  image[0],
                  new Packing.Block(needs.size(), needs.alignment(), row.firstWork, row.lastWork)));
      return image[0];
    }
  }

  /** Allocates the memory, and gives each image its place in it. */
  public void bind() {
    byType.forEach(this::bind);
  }

  /** The bytes that were allocated. */
  public long bytes() {
    return bytes;
  }

  /** The images that have some of this one's memory at another time. */
  Set<ImageRow> neighbours(ImageRow row) {
    return neighbours.getOrDefault(row, Set.of());
  }

  private void bind(int type, List<Tenant> tenants) {
    List<Packing.Block> blocks = tenants.stream().map(Tenant::block).toList();
    long[] offsets = Packing.place(blocks);
    long size = Packing.end(blocks, offsets);
    if (size > MOST_BYTES && tenants.size() > 1) {
      bind(type, tenants.subList(0, tenants.size() / 2));
      bind(type, tenants.subList(tenants.size() / 2, tenants.size()));
      return;
    }
    long memory = allocate(type, size);
    for (int i = 0; i < offsets.length; i++) {
      Tenant tenant = tenants.get(i);
      Calls.check(
          vkBindImageMemory(vk, tenant.image, memory, offsets[i]),
          "vkBindImageMemory",
          name + "." + tenant.row.name);
      for (int j = 0; j < offsets.length; j++) {
        if (i != j
            && offsets[i] < offsets[j] + blocks.get(j).size()
            && offsets[j] < offsets[i] + tenant.block.size()) {
          neighbours.computeIfAbsent(tenant.row, row -> new HashSet<>()).add(tenants.get(j).row);
        }
      }
    }
  }

  private long allocate(int type, long size) {
    try (MemoryStack stack = stackPush()) {
      long[] memory = {0};
      var info =
          VkMemoryAllocateInfo.calloc(stack)
              .sType$Default()
              .allocationSize(size)
              .memoryTypeIndex(type);
      Calls.check(vkAllocateMemory(vk, info, null, memory), "vkAllocateMemory", name);
      owner.add(() -> vkFreeMemory(vk, memory[0], null));
      Calls.name(vk, VK_OBJECT_TYPE_DEVICE_MEMORY, memory[0], name);
      bytes += size;
      return memory[0];
    }
  }

  /**
   * Of the types that are allowed, the first that is lazy if that is safe, and local if possible.
   */
  private int memoryType(int allowed, boolean onTile, MemoryStack stack) {
    var properties = VkPhysicalDeviceMemoryProperties.calloc(stack);
    vkGetPhysicalDeviceMemoryProperties(vk.getPhysicalDevice(), properties);
    int best = Integer.numberOfTrailingZeros(allowed);
    int bestScore = Integer.MIN_VALUE;
    for (int type = 0; type < properties.memoryTypeCount(); type++) {
      int flags = properties.memoryTypes(type).propertyFlags();
      int lazy = (flags & VK_MEMORY_PROPERTY_LAZILY_ALLOCATED_BIT) == 0 ? 0 : onTile ? 2 : -2;
      int score = lazy + ((flags & VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT) == 0 ? 0 : 1);
      if ((allowed >> type & 1) != 0 && score > bestScore) {
        best = type;
        bestScore = score;
      }
    }
    return best;
  }
}
