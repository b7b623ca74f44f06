package dev.passwright.runtime.testing;

import static dev.passwright.runtime.testing.Results.check;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRGetPhysicalDeviceProperties2.VK_KHR_GET_PHYSICAL_DEVICE_PROPERTIES_2_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK10.*;
import static org.lwjgl.vulkan.VK13.VK_API_VERSION_1_3;

import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.Targets;
import dev.passwright.runtime.backend.Lwjgl;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/**
 * A Vulkan device for tests, with no window and with the validation layer watching.
 *
 * <pre>{@code
 * try (HeadlessDevice headless = HeadlessDevice.create()) {
 *   Image screen = headless.createImage(VK_FORMAT_R8G8B8A8_UNORM, 64, 64);
 *   var pass = TriangleRenderPass.on(headless.device()).screenFormat(screen.format()).create();
 *   var targets = pass.targets(64, 64).screenImage(screen).create();
 *
 *   VkCommandBuffer commands = headless.beginCommands();
 *   pass.recorder(commands).screenClear(1, 0, 0, 1).begin(targets).end();
 *   headless.submit(commands);
 *
 *   assertEquals(0xFFFF0000, headless.read(targets, Triangle.Screen.class).argb(0, 0));
 * } // fails if the layer said anything, or a Vulkan object was left behind
 * }</pre>
 *
 * <p>Synchronization validation is on, and every error and warning is kept. A layer too old for
 * {@code VK_EXT_layer_settings}, such as Debian 12's, misses hazards between submissions.
 *
 * <p>Any thread may call any method but {@link #close}.
 */
public final class HeadlessDevice implements AutoCloseable {
  private static final int MESSAGES_SHOWN = 10;

  private final ValidatedInstance instance;
  private final Adapter adapter;
  private final VkDevice vk;
  private final RenderDevice device;
  private final CommandBuffers commandBuffers;
  private final Transfers transfers;
  private volatile boolean closed;

  private HeadlessDevice(ValidatedInstance instance, Adapter adapter, DeviceOptions options) {
    this.instance = instance;
    this.adapter = adapter;
    try (MemoryStack stack = stackPush()) {
      VkDeviceCreateInfo info = options.createInfo(stack);
      PointerBuffer handle = stack.mallocPointer(1);
      check(vkCreateDevice(adapter.vk(), info, null, handle), "vkCreateDevice");
      vk = new VkDevice(handle.get(0), adapter.vk(), info);
      try {
        device = RenderDevice.wrap(vk, info);
      } catch (RuntimeException | LinkageError e) {
        vkDestroyDevice(vk, null);
        throw e;
      }
    }
    device.addKeptImageUsage(VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
    commandBuffers = new CommandBuffers(vk, adapter.graphicsFamily());
    transfers = new Transfers(device, commandBuffers, options.resolvesDepth());
  }

  /**
   * Opens the machine's best device with the {@linkplain Builder defaults}.
   *
   * @throws IllegalStateException if there is no driver or no validation layer
   */
  public static HeadlessDevice create() {
    return builder().create();
  }

  /** Starts describing a particular device, or one that can do less. */
  public static Builder builder() {
    Lwjgl.require();
    return new Builder();
  }

  /** The device to create passes on. Kept attachments that it allocates can be read back. */
  public RenderDevice device() {
    requireOpen();
    return device;
  }

  public VkDevice vk() {
    requireOpen();
    return vk;
  }

  /** The one graphics queue. Do not use it while another thread is inside this object. */
  public VkQueue queue() {
    requireOpen();
    return commandBuffers.queue();
  }

  public int queueFamily() {
    return adapter.graphicsFamily();
  }

  /** The driver's name for the device. */
  public String name() {
    return adapter.name();
  }

  /** A primary command buffer that has been begun. Give it to {@link #submit} or {@link #free}. */
  public VkCommandBuffer beginCommands() {
    requireOpen();
    return commandBuffers.begin();
  }

  /** A secondary command buffer, not begun, that lasts until it is freed or this is closed. */
  public VkCommandBuffer secondaryCommandBuffer() {
    requireOpen();
    return commandBuffers.secondary();
  }

  /**
   * Ends and submits a buffer from {@link #beginCommands}, and does not wait: submissions in a row
   * are in flight together. The buffer is reused after the next wait.
   */
  public void submit(VkCommandBuffer commands) {
    requireOpen();
    commandBuffers.submit(commands);
  }

  /** Frees a secondary buffer that is not in flight, or a primary one that was not submitted. */
  public void free(VkCommandBuffer commands) {
    requireOpen();
    commandBuffers.free(commands);
  }

  /** Waits for everything that was submitted. */
  public void waitIdle() {
    requireOpen();
    commandBuffers.waitIdle();
  }

  /** An image with one sample, one layer and every usage that its format supports. */
  public Image createImage(int format, int width, int height) {
    return createImage(format, width, height, 1, 1);
  }

  /** An image with every usage that its format supports. It is closed with this device. */
  public Image createImage(int format, int width, int height, int samples, int layers) {
    requireOpen();
    return transfers.createImage(format, width, height, samples, layers);
  }

  /**
   * Fills an image, leaves it in a layout, and waits: the state in which a pass that loads it
   * expects to find it.
   *
   * @param values red, green, blue and alpha; or those of depth and stencil that the format has.
   *     What is left out is 0.
   */
  public void prepare(Image image, int layout, double... values) {
    requireOpen();
    transfers.prepare(image, layout, values);
  }

  /**
   * Reads an image that has {@code after} as the last frame left it. See {@link #read(Image, int)}.
   */
  public Pixels read(FrameTargets targets, Class<?> image) {
    return read(targets.image(image), targets.finalLayout(image));
  }

  /** Reads a kept attachment as its pass left it. See {@link #read(Image, int)}. */
  public Pixels read(Targets targets, Class<?> attachment) {
    int layout = targets.finalLayout(attachment);
    return read(targets.image(attachment), layout);
  }

  /**
   * Waits for what was submitted and reads an image, which is in {@code layout} before and after.
   * Multisampled colour is averaged; integers, depth and stencil give one sample.
   */
  public Pixels read(Image image, int layout) {
    requireOpen();
    return transfers.read(image, layout);
  }

  /** Removes and returns the errors and warnings so far, for a test that expects some. */
  public List<String> takeMessages() {
    return instance.takeMessages();
  }

  /**
   * Takes the errors and warnings so far.
   *
   * @throws AssertionError if there are any
   */
  public void assertClean() {
    List<String> messages = takeMessages();
    if (!messages.isEmpty()) {
      throw new AssertionError(
          messages.size()
              + " validation message(s) on "
              + name()
              + messages.stream()
                  .distinct()
                  .limit(MESSAGES_SHOWN)
                  .collect(Collectors.joining("\n", ":\n", "")));
    }
  }

  /**
   * Waits, closes {@link #device()} with all that was made from it, and destroys the device.
   *
   * @throws AssertionError if a message was never taken, or a Vulkan object was never destroyed
   */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      // The result is of no use: a lost device has to be destroyed too.
      vkDeviceWaitIdle(vk);
      commandBuffers.close();
      device.close();
    } finally {
      vkDestroyDevice(vk, null);
      instance.close();
    }
    assertClean();
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("This HeadlessDevice is closed.");
    }
  }

  /**
   * Chooses a device and what it enables.
   *
   * <p>The default is Vulkan 1.3, or less if the device has less. Where offered, these are enabled:
   *
   * <ul>
   *   <li>always: {@code VK_KHR_swapchain}, the portability subset with its features, and each 1.0
   *       feature but {@code robustBufferAccess};
   *   <li>from 1.1: {@code multiview};
   *   <li>from 1.2: {@code shaderOutputLayer};
   *   <li>from 1.3: {@code dynamicRendering}, {@code synchronization2}, and the extensions for
   *       local read and for load and store op NONE.
   * </ul>
   */
  public static final class Builder {
    private final Set<String> instanceExtensions = new LinkedHashSet<>();
    private final Set<String> deviceExtensions = new LinkedHashSet<>();
    private final Set<String> features = new LinkedHashSet<>();
    private final Set<String> excluded = new HashSet<>();
    private String deviceName = "";
    private int apiVersion;

    private Builder() {}

    /** Asks for exactly this version, such as {@code VK_API_VERSION_1_0}. */
    public Builder apiVersion(int version) {
      if (VK_VERSION_MAJOR(version) != 1) {
        throw new IllegalArgumentException(
            version + " is not a Vulkan version. Use a constant such as VK_API_VERSION_1_2.");
      }
      apiVersion = withoutPatch(version);
      return this;
    }

    /** Takes only a device with this in its name, in either case. */
    public Builder deviceName(String part) {
      deviceName = Objects.requireNonNull(part, "part");
      return this;
    }

    /**
     * Leaves out extensions or features, by their Vulkan names, to test a fall-back.
     *
     * @throws IllegalArgumentException for a name that cannot be left out; it lists those that can
     */
    public Builder without(String... extensionsOrFeatures) {
      for (String name : extensionsOrFeatures) {
        excluded.addAll(DeviceOptions.excludedBy(name));
      }
      return this;
    }

    /** Adds instance extensions, such as those that a window needs. */
    public Builder instanceExtensions(String... names) {
      instanceExtensions.addAll(List.of(names));
      return this;
    }

    /**
     * Adds device extensions. Those that bear on render passes (multiview, render pass 2, depth
     * resolve, dynamic rendering, local read, synchronization 2) bring their feature and their
     * prerequisites with them.
     */
    public Builder deviceExtensions(String... names) {
      deviceExtensions.addAll(List.of(names));
      return this;
    }

    /**
     * Enables features by their Vulkan names, such as {@code drawIndirectCount}. One that an
     * extension brings, such as {@code meshShader}, also needs that in {@link #deviceExtensions}.
     */
    public Builder features(String... names) {
      features.addAll(List.of(names));
      return this;
    }

    /**
     * Opens the device.
     *
     * @throws IllegalStateException if the driver, the layer, or something asked for is missing
     */
    public HeadlessDevice create() {
      return create(!deviceExtensions.isEmpty());
    }

    /** On Vulkan 1.0, most device extensions need an extension of the instance. */
    private HeadlessDevice create(boolean extended) {
      int loader = withoutPatch(ValidatedInstance.loaderVersion());
      int asked = apiVersion != 0 ? apiVersion : Math.min(loader, VK_API_VERSION_1_3);
      Set<String> wanted = new LinkedHashSet<>(instanceExtensions);
      if (asked == VK_API_VERSION_1_0 && extended) {
        wanted.add(VK_KHR_GET_PHYSICAL_DEVICE_PROPERTIES_2_EXTENSION_NAME);
      }
      ValidatedInstance instance = new ValidatedInstance(asked, wanted);
      try {
        Adapter adapter = Adapter.choose(instance.physicalDevices(), deviceName);
        int offered = Math.min(loader, withoutPatch(adapter.apiVersion()));
        if (apiVersion > offered) {
          throw new IllegalStateException(
              adapter.name()
                  + (" offers Vulkan 1." + VK_VERSION_MINOR(offered))
                  + (", not 1." + VK_VERSION_MINOR(apiVersion) + "."));
        }
        if (extended
            || asked > VK_API_VERSION_1_0
            || !adapter.extensions().contains(DeviceOptions.PORTABILITY_SUBSET)) {
          var options =
              new DeviceOptions(
                  adapter,
                  Math.min(asked, offered),
                  instance.canPresent(),
                  deviceExtensions,
                  features,
                  excluded);
          return new HeadlessDevice(instance, adapter, options);
        }
      } catch (RuntimeException | LinkageError e) {
        instance.close();
        throw e;
      }
      // A device that offers the portability subset has to enable it.
      instance.close();
      return create(true);
    }

    private static int withoutPatch(int version) {
      return VK_MAKE_VERSION(VK_VERSION_MAJOR(version), VK_VERSION_MINOR(version), 0);
    }
  }
}
