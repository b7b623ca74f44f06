package dev.passwright.integration.randomframes.driving;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.annotations.Use;
import dev.passwright.integration.property.generating.Reflection;
import dev.passwright.integration.randomframes.generating.Dice;
import dev.passwright.integration.randomframes.generating.Picture;
import dev.passwright.integration.randomframes.generating.Size;
import dev.passwright.integration.randomframes.generating.Sketch;
import dev.passwright.integration.randomframes.generating.Texel;
import dev.passwright.integration.randomframes.judging.Contents;
import dev.passwright.integration.randomframes.judging.Event;
import dev.passwright.integration.randomframes.judging.Extent;
import dev.passwright.integration.randomframes.judging.Plane;
import dev.passwright.integration.randomframes.judging.Shapes;
import dev.passwright.runtime.DeviceFrame;
import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier;

/** The targets for one size, with the application's own images and the model of their contents. */
final class Window implements AutoCloseable {
  private static final int SWAPCHAIN = 3;

  final FrameTargets targets;
  Contents contents;

  private final Bench bench;
  private final Compiled compiled;
  private final Sketch sketch;
  private final DeviceFrame frame;
  private final Shapes shapes;
  private final Map<Picture, List<Image>> given = new LinkedHashMap<>();

  Window(
      Bench bench,
      Compiled compiled,
      DeviceFrame frame,
      int samples,
      Dice dice,
      @Nullable Window old) {
    this.bench = bench;
    this.compiled = compiled;
    this.sketch = compiled.sketch();
    this.frame = frame;
    shapes =
        old != null && dice.percent(15)
            ? old.shapes
            : new Shapes(sketch, extent(dice), extent(dice));
    contents = new Contents(shapes, old == null ? startingWords(dice) : old.contents.words);
    Object builder =
        Reflection.call(frame, "targets", shapes.window.width(), shapes.window.height());
    for (Picture picture : sketch.pictures()) {
      if (picture.size().equals(Size.RUNTIME)) {
        Reflection.call(
            builder,
            Reflection.member(picture.name(), "Size"),
            shapes.runtimeSize.width(),
            shapes.runtimeSize.height());
      }
      boolean mayGive = !picture.life().kept() && !sketch.swaps(picture) && picture.samples() > 0;
      if (picture.life().given() || (mayGive && dice.percent(8))) {
        give(builder, picture, picture.samples() > 0 ? picture.samples() : samples, dice);
      }
    }
    if (old != null && dice.percent(70)) {
      Reflection.call(builder, "keepFrom", old.targets);
      sketch.pictures().stream()
          .filter(it -> it.life().kept() && shapes.extent(it, 0).equals(old.shapes.extent(it, 0)))
          .forEach(it -> contents.adopt(old.contents, it));
    }
    targets = (FrameTargets) Reflection.call(builder, "create");
  }

  /** The number of images that {@code begin} chooses from. */
  int indices() {
    return given.values().stream().mapToInt(List::size).max().orElse(1);
  }

  /** The events that leave the application's images as a first frame expects them. */
  List<Event> preparations() {
    List<Event> events = new ArrayList<>();
    given.forEach(
        (picture, images) -> {
          if (picture.life().before() != null) {
            events.add(
                new Event.Given(
                    bench.tape.image(images.get(0).handle()),
                    OuterUse.of(picture.life().before(), picture.texel()).layout()));
          }
        });
    return events;
  }

  void acquire(int index) {
    given.forEach(
        (picture, images) -> {
          if (picture.life().after() == Use.PRESENT) {
            bench.tape.add(
                new Event.Acquire(bench.tape.image(images.get(index).handle()), frame.waitStage()));
          }
        });
  }

  /**
   * Uses each image as its {@code after} says, and then as the next frame's {@code before} does.
   */
  void useBetweenFrames(VkCommandBuffer commands) {
    for (Picture picture : sketch.pictures()) {
      Use exit = picture.life().exit();
      if (exit != null) {
        Image image = targets.image(compiled.type(picture.whole()));
        var cells = bench.tape.image(image.handle());
        OuterUse after = OuterUse.of(exit, picture.texel());
        bench.tape.command("the use after the frame", after.touches(cells));
        if (picture.life().before() != null && picture.life().before() != exit) {
          OuterUse before = OuterUse.of(picture.life().before(), picture.texel());
          barrier(commands, image, after, before);
          bench.tape.command("the use before the frame", before.touches(cells));
        }
      }
    }
  }

  /** Compares all that the last frame has handed over. The device has to be idle. */
  void check(Outcome outcome, String name) {
    for (Picture picture : sketch.pictures()) {
      Use use = picture.life().before() != null ? picture.life().before() : picture.life().after();
      // Multisampled depth is read by a resolve, which the software drivers make in layer 0 alone.
      if (use != null
          && (picture.texel().isColor() || picture.samples() == 1 || picture.layers() == 1)) {
        Image image = targets.image(compiled.type(picture.whole()));
        if (!picture.texel().isColor()
            && image.samples() > 1
            && (image.usage() & VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT) == 0) {
          continue; // Only transfers use it, so it cannot be resolved.
        }
        var pixels =
            IntStream.range(0, shapes.levels(picture))
                .mapToObj(
                    level ->
                        bench.headless.read(
                            image.level(level), OuterUse.of(use, picture.texel()).layout()))
                .toList();
        for (Contents.Spot spot : contents.spots(picture.whole(), List.of())) {
          Readback.compare(
              pixels.get(spot.mip()).layer(spot.layer()),
              contents.read(spot),
              picture.texel(),
              outcome,
              name + " leaves " + spot);
        }
      }
    }
  }

  @Override
  public void close() {
    targets.close();
    given.values().forEach(images -> images.forEach(Image::close));
  }

  private static void barrier(VkCommandBuffer commands, Image image, OuterUse from, OuterUse to) {
    try (MemoryStack stack = stackPush()) {
      var barrier = VkImageMemoryBarrier.calloc(1, stack).sType$Default().image(image.handle());
      barrier.srcAccessMask(from.writes()).dstAccessMask(to.reads() | to.writes());
      barrier.oldLayout(from.layout()).newLayout(to.layout());
      barrier
          .subresourceRange()
          .set(image.aspects(), 0, VK_REMAINING_MIP_LEVELS, 0, image.layerCount());
      vkCmdPipelineBarrier(commands, from.stages(), to.stages(), 0, null, null, barrier);
    }
  }

  private static Extent extent(Dice dice) {
    int most = dice.among(List.of(1, 2, 4, 9, 9, 9, 13));
    return new Extent(dice.between(1, most), dice.between(1, most));
  }

  private long[] startingWords(Dice dice) {
    long[] words = new long[sketch.hostReads().size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = Plane.texel(dice.random.nextInt(), 0);
      bench.buffers.get(i).words.put(Bench.WORD, (int) words[i]);
    }
    return words;
  }

  private void give(Object builder, Picture picture, int samples, Dice dice) {
    Use before = picture.life().before();
    boolean several = before == null && picture.life().after() != null;
    List<Image> images =
        Stream.generate(() -> create(picture, samples)).limit(several ? SWAPCHAIN : 1).toList();
    given.put(picture, images);
    Reflection.call(
        builder,
        Reflection.member(picture.name(), several ? "Images" : "Image"),
        several ? images : images.get(0));
    if (before != null) {
      Texel texel = picture.texel();
      int value = texel.random(dice.random);
      int stencil = texel == Texel.DEPTH_STENCIL ? dice.between(0, 255) : 0;
      double[] values =
          texel == Texel.DEPTH_STENCIL
              ? new double[] {texel.components(value)[0], stencil}
              : texel.components(value);
      for (int level = 0; level < shapes.levels(picture); level++) {
        bench.headless.prepare(
            images.get(0).level(level), OuterUse.of(before, texel).layout(), values);
      }
      contents.fill(picture, Plane.texel(value, stencil));
    }
  }

  private Image create(Picture picture, int samples) {
    boolean color = picture.texel().isColor();
    try (MemoryStack stack = stackPush()) {
      var info =
          VkImageCreateInfo.calloc(stack)
              .sType$Default()
              .flags(picture.cube() ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0)
              .imageType(VK_IMAGE_TYPE_2D)
              .format(picture.texel().format)
              .mipLevels(shapes.levels(picture))
              .arrayLayers(picture.layers())
              .samples(samples)
              .usage(
                  VK_IMAGE_USAGE_TRANSFER_SRC_BIT
                      | VK_IMAGE_USAGE_TRANSFER_DST_BIT
                      | VK_IMAGE_USAGE_SAMPLED_BIT
                      | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
                      | (color
                          ? VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
                          : VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT)
                      | (color && samples == 1 ? VK_IMAGE_USAGE_STORAGE_BIT : 0));
      info.extent().set(shapes.extent(picture, 0).width(), shapes.extent(picture, 0).height(), 1);
      return bench.headless.device().createImage(info);
    }
  }
}
