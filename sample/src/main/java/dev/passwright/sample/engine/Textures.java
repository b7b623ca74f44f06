package dev.passwright.sample.engine;

import static dev.passwright.sample.engine.Results.createHandle;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Targets;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Descriptor sets through which fragment shaders sample an attachment, unfiltered. */
public final class Textures {
  /** The set's number in shaders. */
  public static final int SET = 1;

  private final Binding binding;
  private final long sampler;

  Textures(VkDevice vk, Owner owner) {
    binding =
        new Binding(
            vk, owner, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, VK_SHADER_STAGE_FRAGMENT_BIT);
    try (MemoryStack stack = stackPush()) {
      var info = VkSamplerCreateInfo.calloc(stack).sType$Default();
      info.addressModeU(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);
      info.addressModeV(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);
      long created = createHandle("a sampler", out -> vkCreateSampler(vk, info, null, out));
      owner.onClose(() -> vkDestroySampler(vk, created, null));
      sampler = created;
    }
  }

  public long layout() {
    return binding.layout();
  }

  /** For another pass's attachment that a subpass of these targets has in {@code sampled}. */
  public long createSet(Owner owner, Targets reader, Class<?> attachment) {
    return binding.createSet(
        owner,
        (write, stack) ->
            write.pImageInfo(
                VkDescriptorImageInfo.calloc(1, stack)
                    .sampler(sampler)
                    .imageView(reader.image(attachment).sampledView())
                    .imageLayout(reader.sampledLayout(attachment))));
  }
}
