package dev.passwright.runtime.descriptor;

/**
 * One image in the descriptor set of a step, as its shaders have to see it.
 *
 * @param name the declared name of the image or slice
 * @param descriptorType an input attachment, a combined image sampler or a storage image
 * @param stages the {@code VkShaderStageFlags} that the step's barriers cover
 * @param viewType the {@code VkImageViewType}; 2D for an input
 * @param aspect the one {@code VkImageAspectFlagBits} that the view shows
 * @param count the length of its array of descriptors
 */
public record ImageBinding(
    int binding,
    String name,
    int descriptorType,
    int stages,
    int viewType,
    int format,
    int aspect,
    int samples,
    boolean readable,
    boolean writable,
    int count) {
  /** A binding of one descriptor. */
  public ImageBinding(
      int binding,
      String name,
      int descriptorType,
      int stages,
      int viewType,
      int format,
      int aspect,
      int samples,
      boolean readable,
      boolean writable) {
    this(
        binding,
        name,
        descriptorType,
        stages,
        viewType,
        format,
        aspect,
        samples,
        readable,
        writable,
        1);
  }
}
