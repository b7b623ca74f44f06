package dev.passwright.runtime.descriptor;

import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;

import dev.passwright.runtime.backend.SettledPass;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.SubpassRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The descriptor set of each subpass. Its inputs come first, each at its input index, and then any
 * textures and storage images.
 */
public final class SubpassBindings {
  private SubpassBindings() {}

  /** The bindings of a subpass's inputs, followed by {@code more}. */
  public static List<ImageBinding> of(
      SettledPass settled, SubpassRow subpass, List<ImageBinding> more) {
    List<ImageBinding> bindings =
        new ArrayList<>(inputs(subpass, settled::format, settled::samples));
    bindings.addAll(more);
    return List.copyOf(bindings);
  }

  /** The bindings of a subpass's inputs, for these formats and sample counts. */
  public static List<ImageBinding> inputs(
      SubpassRow subpass,
      ToIntFunction<AttachmentRow> formats,
      ToIntFunction<AttachmentRow> samples) {
    List<ImageBinding> bindings = new ArrayList<>();
    for (int i = 0; i < subpass.inputs.size(); i++) {
      Reference input = subpass.inputs.get(i);
      if (input != null) {
        int format = formats.applyAsInt(input.row());
        bindings.add(
            new ImageBinding(
                i,
                input.row().name,
                VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT,
                VK_SHADER_STAGE_FRAGMENT_BIT,
                VK_IMAGE_VIEW_TYPE_2D,
                format,
                input.aspectRead(format),
                samples.applyAsInt(input.row()),
                true,
                false));
      }
    }
    return bindings;
  }
}
