package dev.passwright.runtime;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TILING_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.backend.TargetHandles;
import dev.passwright.runtime.descriptor.ImageDescriptor;
import dev.passwright.runtime.image.AllocatedUsage;
import dev.passwright.runtime.image.ImagePart;
import dev.passwright.runtime.image.ImageSupport;
import dev.passwright.runtime.image.LaterUses;
import dev.passwright.runtime.image.TargetsRules;
import dev.passwright.runtime.spi.Parts;
import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.Names;
import dev.passwright.runtime.table.TextureRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkImageCreateInfo;

/**
 * Collects the images of a pass. Those that are not given are allocated.
 *
 * <pre>{@code
 * var cascades = shadow.targets(2048, 2048).layers(4).create();
 * var lit = scene.targets(width, height).screenImage(image).distanceFrom(cascades).create();
 * }</pre>
 */
public abstract class TargetsBuilder<T extends Targets, B extends TargetsBuilder<T, B>> {
  private final Pass pass;
  private final int width;
  private final int height;
  private final Function<Parts, T> constructor;
  private final Map<AttachmentRow, Image> given = new HashMap<>();
  private final Map<AttachmentRow, Long> samplers = new HashMap<>();
  private int layers = 1;

  /** For generated code. */
  protected TargetsBuilder(Pass pass, int width, int height, Function<Parts, T> constructor) {
    this.pass = pass;
    this.width = width;
    this.height = height;
    this.constructor = constructor;
  }

  /** Renders to this many layers, which shaders choose with {@code gl_Layer}; by default 1. */
  public final B layers(int count) {
    layers = count;
    return self();
  }

  /**
   * Gives the {@code VkSampler} of a bound texture, in place of the default. It stays the user's.
   */
  public final B sampler(Class<?> texture, long sampler) {
    AttachmentRow row = pass.row(texture);
    if (pass.table.subpasses.stream()
        .flatMap(subpass -> subpass.textures.stream())
        .noneMatch(bound -> bound.attachment().equals(row.name))) {
      throw new IllegalArgumentException(
          pass.label(row) + " is not bound by the targets. Add it to the bind of " + pass + ".");
    }
    if (sampler == VK_NULL_HANDLE) {
      throw new IllegalArgumentException(
          "The sampler for " + pass.label(row) + " is VK_NULL_HANDLE.");
    }
    samplers.put(row, sampler);
    return self();
  }

  /** Creates the targets. */
  public final T create() {
    return create(new HashMap<>());
  }

  /**
   * Creates targets for each of {@code values}, such as a swapchain's images. They share one set of
   * the allocated attachments, which lives until the last of them is closed.
   *
   * <pre>{@code
   * pass.targets(width, height).createForEach(images, DeferredTargets.Builder::screenImage)
   * }</pre>
   */
  public final <V> List<T> createForEach(
      List<? extends V> values, BiConsumer<? super B, ? super V> setter) {
    Map<AttachmentRow, Image> common = new HashMap<>(given);
    Map<AttachmentRow, Long> commonSamplers = new HashMap<>(samplers);
    Map<AttachmentRow, Image> allocated = new HashMap<>();
    List<T> all = new ArrayList<>();
    try {
      for (V value : values) {
        setter.accept(self(), value);
        all.add(create(allocated));
      }
      return List.copyOf(all);
    } catch (RuntimeException | Error failure) {
      all.forEach(Targets::close);
      throw failure;
    } finally {
      given.clear();
      given.putAll(common);
      samplers.clear();
      samplers.putAll(commonSamplers);
    }
  }

  /** For generated code: gives the user's image. */
  protected final B give(String attachment, Image image) {
    AttachmentRow row = pass.table.row(attachment);
    given.put(row, requireNonNull(image, () -> "The image for " + pass.label(row) + " is null."));
    return self();
  }

  /** For generated code: gives the image of another pass's attachment. */
  protected final B link(String attachment, Targets producer) {
    AttachmentRow row = pass.table.row(attachment);
    Class<?> source = requireNonNull(row.source);
    // Two passes that were compiled apart may no longer agree.
    int left = producer.finalLayout(source);
    int expected =
        Stream.concat(pass.table.beforeCopy.stream(), pass.table.before.stream())
            .filter(barrier -> barrier.image == row)
            .mapToInt(barrier -> barrier.oldLayout)
            .findFirst()
            .orElse(row.loadableAspects != 0 ? row.loadedLayout : row.initialLayout);
    if (expected != VK_IMAGE_LAYOUT_UNDEFINED && expected != left) {
      throw new IllegalArgumentException(
          pass.label(row)
              + " expects "
              + Names.layout(expected)
              + ", but "
              + producer.pass.table.name
              + " leaves the image in "
              + Names.layout(left)
              + ". Compile "
              + pass.table.name
              + " again.");
    }
    return give(attachment, producer.image(source));
  }

  private T create(Map<AttachmentRow, Image> allocated) {
    return pass.cleanup.create(
        pass.table.name,
        own -> {
          TargetsRules rules =
              new TargetsRules(
                  pass.table,
                  pass.settled.formats(),
                  pass.settled.sampleCounts(),
                  width,
                  height,
                  layers);
          rules.checkSize(pass.device.facts.limits);
          Map<AttachmentRow, Image> images = new LinkedHashMap<>();
          for (AttachmentRow row : pass.table.attachments) {
            Image image = given.get(row);
            if (row.hasImage() && image != null) {
              requireAvailable(row, image, rules);
              images.put(row, image);
            }
          }
          rules.check(parts(images));
          for (AttachmentRow row : pass.table.attachments) {
            if (row.hasImage() && !images.containsKey(row)) {
              images.put(
                  row,
                  allocated
                      .computeIfAbsent(row, it -> allocate(it, rules.imageLayers()))
                      .shareWith(own));
            }
          }
          return constructor.apply(
              new TargetsParts(
                  pass,
                  new TargetHandles(pass.table.attachments.size(), width, height, layers),
                  images,
                  textures(images),
                  LaterUses.of(parts(images)),
                  own));
        });
  }

  /** By subpass, the descriptors of its bound textures. */
  private Map<String, List<ImageDescriptor>> textures(Map<AttachmentRow, Image> images) {
    return pass.table.subpasses.stream()
        .collect(
            toMap(
                subpass -> subpass.name,
                subpass -> subpass.textures.stream().map(it -> descriptor(it, images)).toList()));
  }

  private ImageDescriptor descriptor(TextureRow texture, Map<AttachmentRow, Image> images) {
    AttachmentRow row = pass.table.row(texture.attachment());
    Image image = requireNonNull(images.get(row));
    Long sampler = samplers.get(row);
    if (sampler == null) {
      sampler =
          texture.compares()
              ? pass.samplers.comparing(texture.compareOp())
              : pass.samplers.of(image.format(), texture.aspect());
    }
    return new ImageDescriptor(
        image.view(texture.viewType(), texture.aspect()), row.sampledLayout, sampler);
  }

  private static Map<AttachmentRow, ImagePart> parts(Map<AttachmentRow, Image> images) {
    return images.entrySet().stream()
        .collect(toMap(Map.Entry::getKey, entry -> entry.getValue().part));
  }

  /** Checks what depends on who else has the image. */
  private void requireAvailable(AttachmentRow row, Image image, TargetsRules rules) {
    if (image.isClosed()) {
      throw new IllegalStateException(pass.label(row) + ": the image is closed.");
    }
    if (!image.belongsTo(pass.device)) {
      throw rules.refuse(row, "belongs to another device");
    }
    if (row.finalLayout == VK_IMAGE_LAYOUT_PRESENT_SRC_KHR && image.sharers > 0) {
      throw rules.refuse(
          row,
          "is presented, but an earlier pass allocated it. Give the swapchain image to the targets of the first pass that draws to it");
    }
    boolean discardsLevel =
        row.initialLayout == VK_IMAGE_LAYOUT_UNDEFINED
            && row.loadedLayout == VK_IMAGE_LAYOUT_UNDEFINED;
    if (discardsLevel && image.part.isSlice() && image.hasSlicesInUse()) {
      throw rules.refuse(
          row,
          "is a slice of a 3D image, and drawing to it would discard the slices that other targets hold. Give "
              + row.name
              + " before = ... and load = CLEAR, which keeps them");
    }
  }

  private Image allocate(AttachmentRow row, int imageLayers) {
    try (MemoryStack stack = stackPush()) {
      VkImageCreateInfo info =
          VkImageCreateInfo.calloc(stack)
              .sType$Default()
              .imageType(VK_IMAGE_TYPE_2D)
              .format(pass.settled.format(row))
              .mipLevels(1)
              .arrayLayers(imageLayers)
              .samples(pass.settled.samples(row))
              .tiling(VK_IMAGE_TILING_OPTIMAL)
              .usage(usage(row));
      info.extent().set(width, height, 1);
      return pass.device.allocate(info, pass.label(row));
    }
  }

  private int usage(AttachmentRow row) {
    DeviceFacts facts = pass.device.facts;
    if (row.isTransient()) {
      boolean lazy =
          pass.keepsTransientsOnTile
              && AllocatedUsage.staysOnTile(pass.table, row, facts.splitsSubpasses);
      return lazy ? row.usage : row.requiredUsage();
    }
    return AllocatedUsage.kept(
        row,
        pass.device.keptImageUsage(),
        usage ->
            ImageSupport.has(facts, pass.settled.format(row), usage, pass.settled.samples(row)));
  }

  @SuppressWarnings("unchecked") // Generated builders name themselves as B.
  private B self() {
    return (B) this;
  }
}
