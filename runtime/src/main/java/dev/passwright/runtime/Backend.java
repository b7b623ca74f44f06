package dev.passwright.runtime;

/** How a pass reaches Vulkan. Declarations, shaders and recording are the same for all. */
public enum Backend {
  /** Dynamic rendering where it is enabled and costs no extra load or store; else render passes. */
  AUTO,
  /** A {@code VkRenderPass} and framebuffers. */
  RENDER_PASS,
  /** {@code vkCmdBeginRendering} and pipeline barriers. */
  DYNAMIC
}
