package dev.passwright.runtime.spirv;

import static org.lwjgl.vulkan.KHRAccelerationStructure.VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.spirv.EntryPoint.ImageType;
import dev.passwright.runtime.spirv.EntryPoint.Resource;
import org.jspecify.annotations.Nullable;

/** Tells which descriptor a variable needs. */
final class Resources {
  private static final int DIM_1D = 0;
  private static final int DIM_2D = 1;
  private static final int DIM_3D = 2;
  private static final int DIM_CUBE = 3;
  private static final int DIM_BUFFER = 5;
  private static final int DIM_SUBPASS = 6;

  private final SpirvModule module;
  private final Types types;

  Resources(SpirvModule module, Types types) {
    this.module = module;
    this.types = types;
  }

  /** Null for a variable without a binding. */
  @Nullable Resource read(Instruction variable, Use use) {
    Decorations decorations = module.decorations(variable.word(2));
    if (decorations.binding == Decorations.ABSENT) {
      return null;
    }
    Instruction whole = types.of(variable);
    Instruction type = types.innermost(whole);
    Instruction image =
        type != null && type.opcode == Op.TYPE_SAMPLED_IMAGE ? types.element(type) : type;
    image = image != null && image.opcode == Op.TYPE_IMAGE ? image : null;
    String name = decorations.name();
    return new Resource(
        name.isEmpty() && type != null ? module.decorations(type.word(1)).name() : name,
        Math.max(0, decorations.set),
        decorations.binding,
        type == null ? Resource.UNKNOWN : descriptorType(variable, type, image),
        count(whole),
        image == null ? null : imageType(image, decorations, use),
        use.mentioned,
        use.texelsRead,
        use.texelsWritten);
  }

  private int count(@Nullable Instruction whole) {
    long count = 1;
    for (Instruction type = whole;
        type != null && Types.isArray(type);
        type = types.element(type)) {
      if (types.length(type) == Types.UNKNOWN) {
        return Resource.UNKNOWN;
      }
      count = Math.min(count * types.length(type), Integer.MAX_VALUE);
    }
    return (int) count;
  }

  private int descriptorType(Instruction variable, Instruction type, @Nullable Instruction image) {
    if (image != null) {
      boolean storage = image.word(7) == 2;
      if (image.word(3) == DIM_SUBPASS) {
        return VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
      }
      if (image.word(3) == DIM_BUFFER) {
        return storage
            ? VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER
            : VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;
      }
      if (type.opcode == Op.TYPE_SAMPLED_IMAGE) {
        return VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
      }
      return storage ? VK_DESCRIPTOR_TYPE_STORAGE_IMAGE : VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE;
    }
    return switch (type.opcode) {
      case Op.TYPE_SAMPLER -> VK_DESCRIPTOR_TYPE_SAMPLER;
      case Op.TYPE_ACCELERATION_STRUCTURE -> VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR;
      case Op.TYPE_STRUCT ->
          StorageClass.of(variable) == StorageClass.STORAGE_BUFFER
                  || module.decorations(type.word(1)).bufferBlock
              ? VK_DESCRIPTOR_TYPE_STORAGE_BUFFER
              : VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
      default -> Resource.UNKNOWN;
    };
  }

  private @Nullable ImageType imageType(Instruction image, Decorations decorations, Use use) {
    Numeric numeric = Types.numeric(types.element(image));
    if (numeric == null) {
      return null;
    }
    boolean arrayed = image.word(5) != 0;
    int viewType =
        switch (image.word(3)) {
          case DIM_1D -> arrayed ? VK_IMAGE_VIEW_TYPE_1D_ARRAY : VK_IMAGE_VIEW_TYPE_1D;
          case DIM_2D, DIM_SUBPASS -> arrayed ? VK_IMAGE_VIEW_TYPE_2D_ARRAY : VK_IMAGE_VIEW_TYPE_2D;
          case DIM_3D -> VK_IMAGE_VIEW_TYPE_3D;
          case DIM_CUBE -> arrayed ? VK_IMAGE_VIEW_TYPE_CUBE_ARRAY : VK_IMAGE_VIEW_TYPE_CUBE;
          default -> Resource.UNKNOWN;
        };
    return new ImageType(
        viewType,
        image.word(6) != 0,
        numeric != Numeric.FLOAT && use.extension != null ? use.extension : numeric,
        StorageFormats.vulkan(image.word(8)),
        decorations.inputIndex);
  }
}
