package dev.passwright.integration.randomframes.judging;

import static org.lwjgl.vulkan.VK10.*;

import java.util.Arrays;

/** The logical order of pipeline stages, as the specification gives it. */
final class Stages {
  private static final int[] GRAPHICS = {
    VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT,
    VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT,
    VK_PIPELINE_STAGE_VERTEX_INPUT_BIT,
    VK_PIPELINE_STAGE_VERTEX_SHADER_BIT,
    VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT,
    VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT,
    VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT,
    VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT,
    VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT,
    VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT,
    VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
    VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT
  };
  private static final int[][] PIPELINES = {
    GRAPHICS,
    {
      VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT,
      VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT,
      VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT,
      VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT
    },
    {
      VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT,
      VK_PIPELINE_STAGE_TRANSFER_BIT,
      VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT
    }
  };
  private static final int ALL_GRAPHICS = Arrays.stream(GRAPHICS).sum();
  private static final int ALL_COMMANDS =
      ALL_GRAPHICS | VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_TRANSFER_BIT;

  private Stages() {}

  /** The stages that a mask names. Its access mask applies to these alone. */
  static int named(int mask) {
    return mask
        | ((mask & VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT) == 0 ? 0 : ALL_GRAPHICS)
        | ((mask & VK_PIPELINE_STAGE_ALL_COMMANDS_BIT) == 0 ? 0 : ALL_COMMANDS);
  }

  static int andEarlier(int mask) {
    return widened(named(mask), true);
  }

  static int andLater(int mask) {
    return widened(named(mask), false);
  }

  private static int widened(int named, boolean earlier) {
    int all = named;
    for (int[] pipeline : PIPELINES) {
      boolean reached = false;
      for (int i = 0; i < pipeline.length; i++) {
        int stage = pipeline[earlier ? pipeline.length - 1 - i : i];
        reached |= (named & stage) != 0;
        all |= reached ? stage : 0;
      }
    }
    return all;
  }
}
