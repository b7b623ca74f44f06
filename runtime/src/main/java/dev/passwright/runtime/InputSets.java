package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;

import dev.passwright.runtime.backend.SettledPass;
import dev.passwright.runtime.descriptor.DescriptorSets;
import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.descriptor.ImageDescriptor;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.SubpassRow;
import java.util.ArrayList;
import java.util.List;

/**
 * The descriptor set of each subpass. Its inputs come first, each at its input index, and then any
 * textures and storage images.
 */
final class InputSets {
  private InputSets() {}

  /** The bindings of a subpass's inputs, followed by {@code more}. */
  static List<ImageBinding> bindings(
      SettledPass settled, SubpassRow subpass, List<ImageBinding> more) {
    List<ImageBinding> bindings = new ArrayList<>();
    for (int i = 0; i < subpass.inputs.size(); i++) {
      Reference input = subpass.inputs.get(i);
      if (input != null) {
        bindings.add(
            new ImageBinding(
                i,
                input.row().name,
                VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT,
                VK_SHADER_STAGE_FRAGMENT_BIT,
                VK_IMAGE_VIEW_TYPE_2D,
                settled.format(input.row()),
                Integer.lowestOneBit(settled.aspects(input.row())),
                settled.samples(input.row()),
                true,
                false));
      }
    }
    bindings.addAll(more);
    return List.copyOf(bindings);
  }

  /** One written set for each subpass that has bindings, and 0 for the others. */
  static long[] create(TargetsParts parts) {
    Pass pass = parts.pass();
    List<DescriptorSets.Contents> sets = new ArrayList<>();
    for (SubpassHandle<?> subpass : pass.subpasses) {
      List<ImageDescriptor> descriptors = new ArrayList<>();
      for (Reference input : subpass.row.inputs) {
        if (input != null) {
          long view = requireNonNull(parts.images().get(input.row())).sampledView();
          descriptors.add(new ImageDescriptor(view, pass.engine.inputLayout(input), 0));
        }
      }
      descriptors.addAll(parts.descriptors().getOrDefault(subpass.row.name, List.of()));
      sets.add(
          new DescriptorSets.Contents(
              subpass.row.label(), subpass.inputSetLayout(), subpass.bindings, descriptors));
    }
    return DescriptorSets.create(pass.device.vk(), sets, pass.table.name, parts.cleanup());
  }
}
