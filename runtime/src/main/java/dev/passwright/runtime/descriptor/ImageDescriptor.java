package dev.passwright.runtime.descriptor;

/**
 * What is written to an {@link ImageBinding}.
 *
 * @param sampler the {@code VkSampler} of a texture, otherwise 0
 */
public record ImageDescriptor(long view, int layout, long sampler) {}
