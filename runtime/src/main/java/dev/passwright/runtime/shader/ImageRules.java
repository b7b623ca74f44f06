package dev.passwright.runtime.shader;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.descriptor.ImageBinding;
import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.EntryPoint.ImageType;
import dev.passwright.runtime.spirv.EntryPoint.Resource;
import dev.passwright.runtime.spirv.Numeric;
import dev.passwright.runtime.spirv.Reach;
import dev.passwright.runtime.spirv.ShaderStage;
import dev.passwright.runtime.spirv.StorageFormats;
import dev.passwright.runtime.table.Formats;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A shader's images against the step's inputs, textures and storage images. The step's barriers
 * cover what it declares and no more, so they hold only if these rules do.
 */
final class ImageRules {
  /** By {@code VkImageViewType}, as GLSL ends the names of its types. */
  private static final List<String> VIEWS =
      List.of("1D", "2D", "3D", "Cube", "1DArray", "2DArray", "CubeArray");

  private final Step step;
  private final EntryPoint shader;
  private final GivenLayout layout;

  ImageRules(Step step, EntryPoint shader, GivenLayout layout) {
    this.step = step;
    this.shader = shader;
    this.layout = layout;
  }

  void check(Resource resource) {
    ImageType image = resource.image();
    if (image != null && resource.descriptorType() == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT) {
      checkInput(resource, image);
    }
    if (step.ownsSet(resource.set())) {
      ImageBinding binding = requireBinding(resource);
      requireAccess(resource, binding);
      requireKind(resource, binding);
    }
  }

  private void checkInput(Resource resource, ImageType image) {
    ImageBinding input = step.binding(image.inputIndex());
    if (input == null || input.descriptorType() != VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT) {
      // Under dynamic rendering, depth and stencil may go without an index.
      if (image.inputIndex() < 0) {
        return;
      }
      // VUID-vkCmdDraw-OpTypeImage-07468
      throw refuse(
          "reads %s with input_attachment_index %d, but the subpass has %s. Add the attachment to its input, or correct the index",
          resource, image.inputIndex(), inputs());
    }
    if (!step.ownsSet(resource.set()) && layout.isOpaque(resource.set())) {
      // The user's own descriptor, which may show the other aspect of a depth and stencil format.
      boolean stencil =
          (Formats.aspects(input.format()) & VK_IMAGE_ASPECT_STENCIL_BIT) != 0
              && image.numeric() == Numeric.UNSIGNED;
      requireKind(resource, stencil ? stencilOf(input) : input);
    } else if (!step.ownsSet(resource.set()) || resource.binding() != input.binding()) {
      throw refuse(
          "reads %s with input_attachment_index %d, which is %s, at set %d, binding %d. Give it that set and binding, or correct the index",
          resource, image.inputIndex(), input.name(), step.set(), input.binding());
    }
  }

  private static ImageBinding stencilOf(ImageBinding input) {
    return new ImageBinding(
        input.binding(),
        input.name(),
        input.descriptorType(),
        input.stages(),
        input.viewType(),
        input.format(),
        VK_IMAGE_ASPECT_STENCIL_BIT,
        input.samples(),
        true,
        false);
  }

  /** VUID-VkGraphicsPipelineCreateInfo-layout-07988, -07990 and -07991, and those for compute. */
  private ImageBinding requireBinding(Resource resource) {
    ImageBinding binding = step.binding(resource.binding());
    if (binding == null) {
      throw refuse(
          "uses %s, but set %d is the step's and holds only %s. Declare the image on the step, or move the variable to a set of your own",
          resource, step.set(), list(step.bindings(), "binding"));
    }
    if (!Descriptor.serves(binding.descriptorType(), resource.descriptorType())) {
      throw refuse(
          "uses %s as %s, but that is %s, %s. Declare it as %s, or move it to a set of your own",
          resource,
          Words.descriptor(resource.descriptorType()),
          binding.name(),
          Words.descriptor(binding.descriptorType()),
          glsl(binding));
    }
    if (resource.count() > binding.count()) {
      throw refuse(
          "uses %s as an array of %d, but %s is %s",
          resource,
          resource.count(),
          binding.name(),
          binding.count() == 1
              ? "one descriptor. Declare each image at its own binding"
              : "an array of " + binding.count() + ", one for each mip. Declare no more");
    }
    if ((binding.stages() & shader.stage().bit) == 0) {
      throw refuse(
          "uses %s, but the step does not declare %s for that stage, so no barrier covers it. %s",
          resource,
          binding.name(),
          shader.stage() == ShaderStage.FRAGMENT
                  || binding.descriptorType() == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT
              ? "Do not use it there"
              : "Add it to the subpass's inVertexShader. A pass has none: there, SAMPLED_VERTEX in its after serves vertex, task and mesh shaders");
    }
    return binding;
  }

  private void requireAccess(Resource resource, ImageBinding binding) {
    if (resource.written().is(Reach.POSSIBLE) && !binding.writable()) {
      throw refuse(
          "writes %s, but the step only reads %s. Add it to the step's writes",
          resource, binding.name());
    }
    if (resource.read().is(Reach.POSSIBLE) && !binding.readable()) {
      throw refuse(
          "reads %s, but the step only writes %s. Add it to the step's reads",
          resource, binding.name());
    }
  }

  private void requireKind(Resource resource, ImageBinding binding) {
    String misfit = resource.used().is(Reach.POSSIBLE) ? misfit(resource, binding) : null;
    if (misfit != null
        && (resource.used().is(Reach.CERTAIN) || !hasFittingAlias(resource, binding))) {
      throw refuse("uses %s as %s. Declare it as %s", resource, misfit, glsl(binding));
    }
  }

  /** A shader may declare a binding in several ways, and choose among them as it runs. */
  private boolean hasFittingAlias(Resource resource, ImageBinding binding) {
    return shader.resources().stream()
        .anyMatch(
            other ->
                other.set() == resource.set()
                    && other.binding() == resource.binding()
                    && other.image() != null
                    && other.used().is(Reach.POSSIBLE)
                    && misfit(other, binding) == null);
  }

  private @Nullable String misfit(Resource resource, ImageBinding binding) {
    ImageType image = resource.image();
    if (image == null) {
      return null;
    }
    // VUID-vkCmdDraw-viewType-07752
    if (image.viewType() != binding.viewType() && image.viewType() != Resource.UNKNOWN) {
      return "a %s image, but %s is a %s image"
          .formatted(VIEWS.get(image.viewType()), binding.name(), VIEWS.get(binding.viewType()));
    }
    // VUID-RuntimeSpirv-samples-08725 and -08726
    if (binding.samples() > 0 && image.multisampled() != (binding.samples() > 1)) {
      return image.multisampled()
          ? "multisampled, but " + binding.name() + " has one sample"
          : "one sample, but " + binding.name() + " has " + binding.samples();
    }
    if (binding.format() == VK_FORMAT_UNDEFINED
        || (!resource.read().is(Reach.POSSIBLE) && !resource.written().is(Reach.POSSIBLE))) {
      return null;
    }
    // VUID-vkCmdDraw-format-07753
    Numeric numeric = Numerics.of(binding.format(), binding.aspect());
    if (image.numeric() != numeric) {
      return image.numeric() + ", but " + binding.name() + " holds " + numeric;
    }
    // Vulkan leaves the whole image undefined after an access in another format.
    if (binding.descriptorType() == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE
        && image.format() != VK_FORMAT_UNDEFINED
        && image.format() != binding.format()
        && !step.openFormats().contains(binding.binding())) {
      return "%s, but %s is %s"
          .formatted(
              StorageFormats.qualifier(image.format()),
              binding.name(),
              Formats.name(binding.format()));
    }
    return null;
  }

  private String glsl(ImageBinding binding) {
    String prefix = Numerics.of(binding.format(), binding.aspect()).prefix;
    String samples = binding.samples() > 1 ? "MS" : "";
    String view = VIEWS.get(binding.viewType()).replace("2D", "2D" + samples);
    if (binding.descriptorType() != VK_DESCRIPTOR_TYPE_STORAGE_IMAGE) {
      return binding.descriptorType() == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT
          ? prefix + "subpassInput" + samples
          : prefix + "sampler" + view;
    }
    String format = StorageFormats.qualifier(binding.format());
    return format == null || step.openFormats().contains(binding.binding())
        ? prefix + "image" + view + " without a format"
        : prefix + "image" + view + " with the format " + format;
  }

  private String inputs() {
    List<ImageBinding> inputs =
        step.bindings().stream()
            .filter(binding -> binding.descriptorType() == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT)
            .toList();
    return inputs.isEmpty() ? "no inputs" : "only " + list(inputs, "index");
  }

  private static String list(List<ImageBinding> bindings, String number) {
    return bindings.stream()
        .map(binding -> binding.name() + " (" + number + " " + binding.binding() + ")")
        .collect(Collectors.joining(", "));
  }

  /** The first argument of {@code problem} is the variable. */
  private IllegalArgumentException refuse(String problem, Resource resource, Object... more) {
    Object[] arguments = new Object[more.length + 1];
    arguments[0] = Words.of(resource);
    System.arraycopy(more, 0, arguments, 1, more.length);
    return step.refuse(
        "the " + shader.stage() + " " + String.format(Locale.ROOT, problem, arguments));
  }
}
