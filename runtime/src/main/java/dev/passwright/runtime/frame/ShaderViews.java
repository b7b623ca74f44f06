package dev.passwright.runtime.frame;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Image;
import dev.passwright.runtime.backend.Calls;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.descriptor.ImageDescriptor;
import dev.passwright.runtime.descriptor.Samplers;
import dev.passwright.runtime.image.ImageViews;
import dev.passwright.runtime.lifetime.Cleanup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkImageViewCreateInfo;

/** The views and samplers through which the shaders of one set of targets see its images. */
public final class ShaderViews {
  private record Key(long image, int type, int aspect, int mip, int mips, int layer, int layers) {}

  private final VkDevice vk;
  private final DeviceFacts facts;
  private final FrameRows rows;
  private final Map<PartRow, Long> userSamplers;
  private final Samplers samplers;
  private final Cleanup owner;
  private final Map<Key, Long> views = new HashMap<>();

  /** Views that live until {@code owner} is closed. */
  public ShaderViews(
      VkDevice vk, SettledFrame frame, Map<PartRow, Long> userSamplers, Cleanup owner) {
    this.vk = vk;
    this.facts = frame.facts();
    this.rows = frame.rows();
    this.userSamplers = Map.copyOf(userSamplers);
    this.samplers = new Samplers(vk, frame.facts(), rows.name(), owner);
    this.owner = owner;
  }

  /** The view of a use as a texture or a storage image; 0 if it is neither. */
  public long of(SiteUse named) {
    SiteUse use = named.chosen();
    if (use.row.kind == UseRow.Kind.STORAGE) {
      return view(named, named.part.viewType(false), 0, 1);
    }
    boolean sampled =
        use.row.kind == UseRow.Kind.TEXTURE
            || (use.isAttachment() && (use.row.dstAccess & VK_ACCESS_SHADER_READ_BIT) != 0);
    return sampled ? view(named, named.part.viewType(true), 0, use.mips) : VK_NULL_HANDLE;
  }

  /**
   * What is written to a binding. An array of levels repeats the last one that the image has.
   *
   * @param layout the one in which shaders see the use
   */
  public List<ImageDescriptor> descriptors(ImageBinding binding, SiteUse named, int layout) {
    SiteUse use = named.chosen();
    if (binding.descriptorType() == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER) {
      return List.of(new ImageDescriptor(of(named), layout, sampler(named, use.image)));
    }
    return IntStream.range(0, binding.count())
        .mapToObj(
            level ->
                new ImageDescriptor(
                    view(named, binding.viewType(), Math.min(level, use.mips - 1), 1), layout, 0))
        .toList();
  }

  private long sampler(SiteUse use, TrackedImage image) {
    PartRow part = use.part;
    Long own =
        userSamplers.getOrDefault(
            part,
            part.compares || part.stencil ? null : userSamplers.get(rows.part(part.image.name)));
    if (own != null) {
      return own;
    } else if (part.compares) {
      return samplers.comparing(
          part.image.clear[0] == 0 ? VK_COMPARE_OP_GREATER_OR_EQUAL : VK_COMPARE_OP_LESS_OR_EQUAL);
    }
    return samplers.of(image.shape.format(), part.sampledAspect(image.shape.format()));
  }

  private long view(SiteUse named, int type, int level, int levels) {
    SiteUse use = named.chosen();
    Image image = use.copy();
    Key wanted =
        new Key(
            use.handle(),
            type,
            named.part.sampledAspect(use.image.shape.format()),
            image.mipLevel() + use.mip + level,
            levels,
            image.baseLayer() + use.layer,
            use.layers);
    return views.computeIfAbsent(wanted, key -> create(key, use));
  }

  private long create(Key key, SiteUse use) {
    String label = rows.label(use.part.name);
    try (MemoryStack stack = stackPush()) {
      var info =
          VkImageViewCreateInfo.calloc(stack)
              .sType$Default()
              .image(key.image)
              .format(use.image.shape.format())
              .viewType(key.type);
      info.subresourceRange().set(key.aspect, key.mip, key.mips, key.layer, key.layers);
      ImageViews.limitUsage(facts, use.image.shape, label, info, stack);
      long[] view = {0};
      Calls.check(vkCreateImageView(vk, info, null, view), "vkCreateImageView", label);
      owner.add(() -> vkDestroyImageView(vk, view[0], null));
      Calls.name(vk, VK_OBJECT_TYPE_IMAGE_VIEW, view[0], label);
      return view[0];
    }
  }
}
