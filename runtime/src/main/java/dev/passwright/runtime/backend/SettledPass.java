package dev.passwright.runtime.backend;

import static org.lwjgl.vulkan.EXTLoadStoreOpNone.VK_ATTACHMENT_LOAD_OP_NONE_EXT;
import static org.lwjgl.vulkan.EXTMeshShader.VK_PIPELINE_STAGE_MESH_SHADER_BIT_EXT;
import static org.lwjgl.vulkan.EXTMeshShader.VK_PIPELINE_STAGE_TASK_SHADER_BIT_EXT;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_LOAD;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_STORE_OP_STORE;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_DEPTH_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_VERTEX_SHADER_BIT;
import static org.lwjgl.vulkan.VK12.VK_RESOLVE_MODE_NONE;
import static org.lwjgl.vulkan.VK13.VK_ATTACHMENT_STORE_OP_NONE;

import dev.passwright.runtime.Feature;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.DepthResolve;
import dev.passwright.runtime.table.Formats;
import dev.passwright.runtime.table.PassTable;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.RenderPassRows;
import dev.passwright.runtime.table.SubpassRow;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table on one device, with the format and sample count of each attachment settled. */
public record SettledPass(
    DeviceFacts facts, PassTable table, List<Integer> formats, List<Integer> sampleCounts) {
  /** The attachment's {@code VkFormat}; 0 where it is not known yet. */
  public int format(AttachmentRow row) {
    return formats.get(row.index);
  }

  /** The attachment's sample count. */
  public int samples(AttachmentRow row) {
    return sampleCounts.get(row.index);
  }

  /** The sample count of a subpass's outputs, or 0 if it has none. */
  public int samples(SubpassRow subpass) {
    for (Reference color : subpass.colors) {
      if (color != null) {
        return samples(color.row());
      }
    }
    return subpass.depth == null ? 0 : samples(subpass.depth.row());
  }

  /** The attachment's aspects. */
  public int aspects(AttachmentRow row) {
    return Formats.aspects(format(row));
  }

  /** The one aspect that shaders read through {@code reference}. */
  public int aspectRead(Reference reference) {
    return reference.aspectRead(format(reference.row()));
  }

  /**
   * The {@code VkPipelineStageFlags} of a row. Task and mesh shaders stand in for a vertex shader.
   */
  int stages(int declared) {
    return (declared & VK_PIPELINE_STAGE_VERTEX_SHADER_BIT) == 0
        ? declared
        : declared
            | (facts.has(Feature.TASK_SHADER) ? VK_PIPELINE_STAGE_TASK_SHADER_BIT_EXT : 0)
            | (facts.has(Feature.MESH_SHADER) ? VK_PIPELINE_STAGE_MESH_SHADER_BIT_EXT : 0);
  }

  /** The attachment's format if it has {@code aspect}, else {@code VK_FORMAT_UNDEFINED}. */
  int formatWith(int aspect, @Nullable Reference reference) {
    return reference != null && (aspects(reference.row()) & aspect) != 0
        ? format(reference.row())
        : VK_FORMAT_UNDEFINED;
  }

  /** {@code op}, or what stands in for NONE on a device without it. */
  int load(AttachmentRow row, int op) {
    if (op != VK_ATTACHMENT_LOAD_OP_NONE_EXT || facts.has(Feature.LOAD_OP_NONE)) {
      return op;
    }
    return row.initialLayout == VK_IMAGE_LAYOUT_UNDEFINED
        ? VK_ATTACHMENT_LOAD_OP_DONT_CARE
        : VK_ATTACHMENT_LOAD_OP_LOAD;
  }

  /**
   * The colour slots of a subpass in a render pass object, with a hole where none would do harm.
   */
  List<@Nullable Reference> colorSlots(SubpassRow subpass) {
    return subpass.colors.isEmpty() && facts.losesIndependentBlend
        ? Collections.nCopies(1, null)
        : subpass.colors;
  }

  RenderPassRows renderPassRows() {
    return RenderPassRows.of(table, this::storesWhatShadersRead);
  }

  private boolean storesWhatShadersRead(AttachmentRow row) {
    int op = aspects(row) == VK_IMAGE_ASPECT_STENCIL_BIT ? row.stencilStore : row.store;
    return store(op) != VK_ATTACHMENT_STORE_OP_NONE;
  }

  /** {@code op}, or what stands in for NONE on a device without it. */
  int store(int op) {
    return op == VK_ATTACHMENT_STORE_OP_NONE && !facts.has(Feature.STORE_OP_NONE)
        ? VK_ATTACHMENT_STORE_OP_STORE
        : op;
  }

  /**
   * The modes of a resolve. An aspect that the format lacks follows the other, as any device
   * allows.
   */
  DepthResolve modes(DepthResolve resolve) {
    return switch (aspects(resolve.target().row())) {
      case VK_IMAGE_ASPECT_DEPTH_BIT ->
          new DepthResolve(resolve.target(), resolve.depthMode(), VK_RESOLVE_MODE_NONE);
      case VK_IMAGE_ASPECT_STENCIL_BIT ->
          new DepthResolve(resolve.target(), VK_RESOLVE_MODE_NONE, resolve.stencilMode());
      default -> resolve;
    };
  }
}
