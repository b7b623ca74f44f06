package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import dev.passwright.runtime.backend.Allocator;
import dev.passwright.runtime.backend.CommandWriter;
import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.backend.DirectCalls;
import dev.passwright.runtime.backend.Lwjgl;
import dev.passwright.runtime.image.ImageShape;
import dev.passwright.runtime.image.ImageSupport;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.pipeline.LayoutOptions;
import dev.passwright.runtime.shader.SetLayouts;
import dev.passwright.runtime.shader.Step;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkAllocationCallbacks;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkImageCreateInfo;

/**
 * The user's own {@code VkDevice}, with what was enabled on it. Threads may share it.
 *
 * <pre>{@code
 * RenderDevice device = RenderDevice.wrap(vkDevice, deviceCreateInfo);
 * Image screen = device.wrapImage(swapchainImage, format, width, height, usage);
 * }</pre>
 */
public final class RenderDevice implements AutoCloseable {
  static final String NAME = "The RenderDevice";

  final DeviceFacts facts;
  final Cleanup cleanup = new Cleanup();
  final SetLayouts setLayouts;

  private final VkDevice vk;
  private final Allocator allocator;
  private final Map<Object, Object> compatibility = new HashMap<>();
  private volatile int keptImageUsage;
  private volatile boolean directCalls;

  private RenderDevice(VkDevice vk, VkDeviceCreateInfo info) {
    this.vk = vk;
    facts = DeviceFacts.of(vk, info);
    setLayouts = new SetLayouts(vk, facts.limits, cleanup);
    allocator = new Allocator(vk);
    cleanup.add(allocator::destroy);
  }

  /**
   * Wraps {@code vk}, which stays the user's. {@code info} is what it was created with; it is read
   * now and not kept.
   */
  public static RenderDevice wrap(VkDevice vk, VkDeviceCreateInfo info) {
    Lwjgl.require();
    return new RenderDevice(requireNonNull(vk, "vk"), requireNonNull(info, "info"));
  }

  /** The wrapped device. */
  public VkDevice vk() {
    return vk;
  }

  /** Whether the user enabled {@code feature}. */
  public boolean has(Feature feature) {
    return facts.has(feature);
  }

  /** Wraps an image of one sample, level and layer, such as a swapchain's. It stays the user's. */
  public Image wrapImage(long handle, int format, int width, int height, int usage) {
    return wrap(handle, new ImageShape(format, width, height, 1, 1, 1, usage));
  }

  /** Wraps an image that was created with {@code info}. It stays the user's. */
  public Image wrapImage(long handle, VkImageCreateInfo info) {
    return wrap(handle, ImageShape.of(info));
  }

  /**
   * Creates a 2D image, or a 3D one with {@code 2D_ARRAY_COMPATIBLE}, in device memory. Closing it
   * frees both.
   */
  public Image createImage(VkImageCreateInfo info) {
    return allocate(info, "Image");
  }

  /**
   * From now on, gives {@code usage} to every kept attachment that targets allocate, where its
   * format allows; {@code VK_IMAGE_USAGE_TRANSFER_SRC_BIT} for screenshots, for example.
   */
  public synchronized void addKeptImageUsage(int usage) {
    keptImageUsage = keptImageUsage() | usage;
  }

  /**
   * Lets the recorders and secondary buffers that are made from now on call the driver's {@code
   * vkCmd} functions themselves, as critical downcalls, in place of LWJGL. That needs JDK 22 or
   * later.
   *
   * <pre>{@code
   * CallPath path = device.useDirectCalls(null);
   * }</pre>
   *
   * <p>A call back into Java from such a command would kill the JVM. So wherever one is possible,
   * as with a debug messenger, recording stays with LWJGL; the result and a log message say why.
   * While a direct call runs, the JVM cannot reach a safepoint: a driver that blocks in it holds up
   * garbage collection, and with that every other thread.
   *
   * @param allocator the allocation callbacks of the instance, the device or any command pool, or
   *     null only if none of them has one. Vulkan cannot be asked, and commands may call it.
   */
  public CallPath useDirectCalls(@Nullable VkAllocationCallbacks allocator) {
    String obstacle = DirectCalls.obstacle(vk, facts, allocator != null);
    directCalls = obstacle == null;
    if (obstacle == null) {
      return new CallPath(true, "Commands call the driver directly.");
    }
    String reason = "Commands go through LWJGL, since " + obstacle + ".";
    System.getLogger(RenderDevice.class.getName()).log(System.Logger.Level.INFO, reason);
    return new CallPath(false, reason);
  }

  /** Closes every pass and image that was made from this object, but not the {@code VkDevice}. */
  @Override
  public void close() {
    cleanup.close();
  }

  CommandWriter writer(VkCommandBuffer commandBuffer) {
    return new CommandWriter(commandBuffer, directCalls);
  }

  int keptImageUsage() {
    return keptImageUsage;
  }

  /** One object for all equal keys, so that recording compares by identity. Under the lock. */
  Object intern(Object key) {
    return compatibility.computeIfAbsent(key, same -> same);
  }

  Image allocate(VkImageCreateInfo info, String name) {
    ImageShape shape = ImageShape.of(info);
    return cleanup.create(
        NAME,
        own -> {
          ImageSupport.require(facts, info, name);
          Allocator.Allocation allocation = allocator.allocate(info, name);
          own.add(() -> allocator.free(allocation));
          return new Image(this, own, allocation.image(), shape, name);
        });
  }

  private Image wrap(long handle, ImageShape shape) {
    if (handle == VK_NULL_HANDLE) {
      throw new IllegalArgumentException("The image to wrap is VK_NULL_HANDLE.");
    }
    return cleanup.create(
        NAME, own -> new Image(this, own, handle, shape, "Image 0x" + Long.toHexString(handle)));
  }

  LayoutOptions layoutOptions(Step step, long stepSetLayout) {
    return new LayoutOptions(vk(), facts, setLayouts, step, stepSetLayout);
  }
}
