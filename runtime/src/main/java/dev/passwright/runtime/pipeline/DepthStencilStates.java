package dev.passwright.runtime.pipeline;

import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_ALWAYS;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_GREATER_OR_EQUAL;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_LESS_OR_EQUAL;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_DEPTH_BOUNDS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_WRITE_MASK;
import static org.lwjgl.vulkan.VK10.VK_FALSE;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_DEPTH_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_KEEP;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_COMPARE_OP;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_STENCIL_OP;
import static org.lwjgl.vulkan.VK13.VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE;

import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.SubpassRow;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkPipelineDepthStencilStateCreateInfo;
import org.lwjgl.vulkan.VkStencilOpState;

/**
 * Completes a pipeline's depth and stencil state, and checks it against what its subpass may do.
 */
public final class DepthStencilStates {
  private static final int DEPTH_TEST = 1;
  private static final int BOUNDS_TEST = 2;
  private static final int STENCIL_TEST = 4;

  private static final int ALL_BITS = 0xFF;

  private final SubpassTarget subpass;
  private final DynamicStates dynamic;

  public DepthStencilStates(SubpassTarget subpass, DynamicStates dynamic) {
    this.subpass = subpass;
    this.dynamic = dynamic;
  }

  /** What a pipeline that says nothing about depth does: all that its subpass allows. */
  public VkPipelineDepthStencilStateCreateInfo defaults(MemoryStack stack) {
    SubpassRow row = subpass.row();
    var state =
        VkPipelineDepthStencilStateCreateInfo.calloc(stack)
            .sType$Default()
            .depthTestEnable((row.testedAspects & VK_IMAGE_ASPECT_DEPTH_BIT) != 0)
            .depthWriteEnable((row.writtenAspects & VK_IMAGE_ASPECT_DEPTH_BIT) != 0)
            .depthCompareOp(
                isReversed() ? VK_COMPARE_OP_GREATER_OR_EQUAL : VK_COMPARE_OP_LESS_OR_EQUAL);
    // Zeros would make a test that a command switches on discard everything, or write nothing.
    if (dynamic.has(VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE)) {
      state.maxDepthBounds(1);
    }
    if (dynamic.has(VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE)
        || dynamic.has(VK_DYNAMIC_STATE_STENCIL_OP)) {
      state.back(
          state.front().compareOp(VK_COMPARE_OP_ALWAYS).compareMask(ALL_BITS).writeMask(ALL_BITS));
    }
    return state;
  }

  VkPipelineDepthStencilStateCreateInfo complete(
      @Nullable VkPipelineDepthStencilStateCreateInfo given, MemoryStack stack) {
    VkPipelineDepthStencilStateCreateInfo state = defaults(stack);
    Reference depth = subpass.row().depth;
    if (depth == null) {
      // Vulkan ignores the state where there is no attachment, and so must a scope that holds one.
      // A test that a command switches on then passes everything and writes nothing.
      state.depthCompareOp(VK_COMPARE_OP_ALWAYS);
    } else if (given != null) {
      state.set(given).sType$Default();
      checkDepth(state, depth.row().name);
      checkStencil(state, depth.row().name);
    }
    if (dynamic.has(VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE)
        && subpass.outputs().stencilFormat() != VK_FORMAT_UNDEFINED) {
      // Vulkan ignores this value, but SwiftShader reads the faces only if it is set.
      state.stencilTestEnable(true);
    }
    return state;
  }

  /**
   * The tests that commands could both switch on and give an effect, in a subpass that has no depth
   * attachment but shares a rendering scope with one. Only another command can stop those.
   */
  int testsToStop() {
    int tests = 0;
    if (subpass.row().depth == null && subpass.outputs().depthFormat() != VK_FORMAT_UNDEFINED) {
      if (dynamic.has(VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE)
          && (dynamic.has(VK_DYNAMIC_STATE_DEPTH_COMPARE_OP)
              || dynamic.has(VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE))) {
        tests |= DEPTH_TEST;
      }
      if (dynamic.has(VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE)
          && dynamic.has(VK_DYNAMIC_STATE_DEPTH_BOUNDS)) {
        tests |= BOUNDS_TEST;
      }
    }
    if (subpass.row().depth == null
        && subpass.outputs().stencilFormat() != VK_FORMAT_UNDEFINED
        && dynamic.has(VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE)
        && dynamic.has(VK_DYNAMIC_STATE_STENCIL_OP)) {
      tests |= STENCIL_TEST;
    }
    return tests;
  }

  /** Records the commands that switch {@link #testsToStop} off. */
  public static void stop(int tests, CommandWriter writer) {
    if ((tests & DEPTH_TEST) != 0) {
      writer.setDepthTestEnable(VK_FALSE);
    }
    if ((tests & BOUNDS_TEST) != 0) {
      writer.setDepthBoundsTestEnable(VK_FALSE);
    }
    if ((tests & STENCIL_TEST) != 0) {
      writer.setStencilTestEnable(VK_FALSE);
    }
  }

  /** Whether depth is declared to start at 0, from where only greater values can be nearer. */
  private boolean isReversed() {
    Reference depth = subpass.row().depth;
    return depth != null && !depth.row().clear.isEmpty() && depth.row().clear.get(0) == 0;
  }

  private void checkDepth(VkPipelineDepthStencilStateCreateInfo state, String attachment) {
    if (subpass.outputs().depthFormat() == VK_FORMAT_UNDEFINED) {
      state.depthTestEnable(false).depthWriteEnable(false);
      return;
    }
    // Vulkan ignores the value of a dynamic state, so it is no reason to refuse.
    if (dynamic.has(VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE)) {
      state.depthWriteEnable(false);
    }
    boolean tests =
        (state.depthTestEnable() && !dynamic.has(VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE))
            || (state.depthBoundsTestEnable()
                && !dynamic.has(VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE));
    requireAccess(VK_IMAGE_ASPECT_DEPTH_BIT, "depth", attachment, tests, state.depthWriteEnable());
  }

  private void checkStencil(VkPipelineDepthStencilStateCreateInfo state, String attachment) {
    if (subpass.outputs().stencilFormat() == VK_FORMAT_UNDEFINED) {
      state.stencilTestEnable(false);
    }
    boolean switched = dynamic.has(VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE);
    dropIdleOps(state.front(), switched || state.stencilTestEnable());
    dropIdleOps(state.back(), switched || state.stencilTestEnable());
    requireAccess(
        VK_IMAGE_ASPECT_STENCIL_BIT,
        "stencil",
        attachment,
        state.stencilTestEnable() && !switched,
        writes(state.front()) || writes(state.back()));
  }

  /** Vulkan wants KEEP in a read-only layout even where the operations cannot take effect. */
  private void dropIdleOps(VkStencilOpState face, boolean mayTest) {
    if (!mayTest
        || dynamic.has(VK_DYNAMIC_STATE_STENCIL_OP)
        || (face.writeMask() == 0 && !dynamic.has(VK_DYNAMIC_STATE_STENCIL_WRITE_MASK))) {
      face.failOp(VK_STENCIL_OP_KEEP).passOp(VK_STENCIL_OP_KEEP).depthFailOp(VK_STENCIL_OP_KEEP);
    }
  }

  private static boolean writes(VkStencilOpState face) {
    return face.failOp() != VK_STENCIL_OP_KEEP
        || face.passOp() != VK_STENCIL_OP_KEEP
        || face.depthFailOp() != VK_STENCIL_OP_KEEP;
  }

  private void requireAccess(
      int aspect, String word, String attachment, boolean tests, boolean writes) {
    if (writes && (subpass.row().writtenAspects & aspect) == 0) {
      throw refuse(
          "writes "
              + word
              + ", but the "
              + word
              + " of "
              + attachment
              + " is read-only there. Turn the write off, or declare "
              + word
              + "Access = WRITE");
    }
    if (tests && (subpass.row().testedAspects & aspect) == 0) {
      throw refuse(
          "tests "
              + word
              + ", but the subpass has no access to the "
              + word
              + " of "
              + attachment
              + ". Turn the test off, or declare "
              + word
              + "Access = READ");
    }
  }

  private IllegalArgumentException refuse(String problem) {
    return new IllegalArgumentException(subpass.row().label() + ": the pipeline " + problem + ".");
  }
}
