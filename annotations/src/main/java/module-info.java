/** The annotations that declare a Vulkan render pass. */
module dev.passwright.annotations {
  exports dev.passwright.annotations;
}
