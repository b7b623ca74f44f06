package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.frame.ImageRow;
import dev.passwright.runtime.frame.NodeRow;
import dev.passwright.runtime.frame.PartRow;
import dev.passwright.runtime.frame.Playback;
import dev.passwright.runtime.frame.Sites;
import dev.passwright.runtime.frame.TrackedImage;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.spi.Parts;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What all generated targets of frames offer: the images of a frame for one size of the window,
 * with their views, framebuffers and descriptor sets.
 *
 * <pre>{@code
 * GameTargets next = frame.targets(width, height).screenImages(swapchain).keepFrom(old).create();
 * vkDeviceWaitIdle(device.vk()); // or wait for the fences of the frames that used the old ones
 * old.close();
 * }</pre>
 *
 * <p>One set serves all swapchain images and all frames in flight on one queue. It remembers what
 * each frame leaves in kept images and histories, so one frame at a time is recorded with it, and
 * the frames are submitted once each, in the order in which they were recorded.
 */
public abstract class FrameTargets implements AutoCloseable {
  /** What targets are made of. */
  record FrameTargetsParts(
      DeviceFrame frame,
      FrameImages images,
      Map<PartRow, Long> samplers,
      int width,
      int height,
      Cleanup cleanup)
      implements Parts {}

  final DeviceFrame frame;
  final FrameImages images;
  final Sites sites;
  final Playback playback;
  final Variant[] variants;

  /** The recorder that began the latest frame, or in which it was continued. */
  @Nullable StepRecorder recorder;

  private final int width;
  private final int height;
  private final Cleanup cleanup;

  /** For generated code. */
  protected FrameTargets(Parts given) {
    FrameTargetsParts parts = (FrameTargetsParts) given;
    frame = parts.frame();
    images = parts.images();
    width = parts.width();
    height = parts.height();
    cleanup = parts.cleanup();
    Variants maker = new Variants(frame, parts.samplers(), cleanup);
    sites = new Sites(frame.settled, images.tracked(), images.memory, maker, width, height);
    variants = maker.create(sites);
    playback = new Playback(sites);
  }

  /** The width in pixels of an image of scale 1. */
  public final int width() {
    return width;
  }

  /** The height in pixels of an image of scale 1. */
  public final int height() {
    return height;
  }

  /**
   * The image in which the last frame left its contents: one that has {@code after}, is kept or has
   * a history. Inside a step, {@link StepCommands#image} has the others too.
   */
  public final Image image(Class<?> image) {
    requireOpen();
    ImageRow row = frame.rows.actual(frame.rows.part(image).image);
    TrackedImage tracked = images.of(row);
    if (tracked == null || !row.lasts()) {
      throw new IllegalArgumentException(
          frame.rows.label(row.name)
              + " does not outlast the frame. Say what it is used for with after = ....");
    }
    return playback.latest(tracked);
  }

  /** The {@code VkImageLayout} in which each frame leaves an image that has {@code after}. */
  public final int finalLayout(Class<?> image) {
    return frame.rows.finalLayout(frame.rows.actual(frame.rows.part(image).image));
  }

  /**
   * Each {@code VkImageView} that {@link StepCommands#view} can return for an image or slice, so
   * that a bindless engine can register them once.
   */
  public final long[] views(Class<?> part) {
    requireOpen();
    Class<?> type = frame.rows.part(part).type;
    return Stream.of(variants)
        .filter(variant -> variant.work.useOf(type) >= 0)
        .mapToLong(variant -> variant.views[variant.work.useOf(type)])
        .filter(view -> view != VK_NULL_HANDLE)
        .distinct()
        .toArray();
  }

  /**
   * The targets with which to record a {@link Secondary} of a subpass ahead of the frame. If the
   * subpass's size, inputs or textures change with the turn or the frame, take them from {@link
   * ExecuteCommands#targets} instead. They close with these.
   */
  public final Targets forSecondary(Class<?> subpass) {
    requireOpen();
    NodeRow step = frame.rows.subpass(subpass);
    return Stream.of(variants)
        .filter(variant -> variant.work == step.work)
        .map(variant -> requireNonNull(variant.targets))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    frame.rows.label(step.name)
                        + " has no turn at this size, so it needs no secondary buffer."));
  }

  /** The bytes of device memory that the created images take, with sharing. */
  public final long imageMemory() {
    return images.bytes();
  }

  /** Lets the next frame start as the first did, with histories and kept images unwritten. */
  public final void forgetHistory() {
    if (recorder != null && recorder.hasOpen(this)) {
      throw new IllegalStateException(
          frame + " is being recorded. Forget its history between two frames.");
    }
    playback.forget();
  }

  /**
   * Destroys all that was created for these targets, except kept images that later targets have
   * taken over. Every submitted frame that used them must have finished.
   */
  @Override
  public final void close() {
    cleanup.close();
  }

  final void requireOpen() {
    if (cleanup.isClosed()) {
      frame.requireOpen();
      throw new IllegalStateException(
          "These targets of " + frame + " are closed. Create new ones.");
    }
  }
}
