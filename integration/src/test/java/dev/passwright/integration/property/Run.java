package dev.passwright.integration.property;

import static dev.passwright.integration.property.Reflection.call;
import static dev.passwright.integration.property.Reflection.member;
import static dev.passwright.integration.property.Texels.SIZE;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.annotations.Format;
import dev.passwright.annotations.Use;
import dev.passwright.integration.property.Declaration.Attachment;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Feature;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.Pass;
import dev.passwright.runtime.Targets;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandBufferInheritanceInfo;
import org.lwjgl.vulkan.VkRenderingInfo;

/** One declaration on one driver and back end. */
final class Run implements AutoCloseable {
  /** A third of the smallest step that a wrong sample makes in a mean. */
  private static final double TOLERANCE = 0.33;

  final Bench bench;
  final Declaration declaration;
  final Choices choices;
  final PixelModel model;

  private final Batch.Compiled compiled;
  private final HeadlessDevice headless;
  private final Pass pass;
  private final List<Runnable> cleanUps = new ArrayList<>();

  /** Creates the pass, which is where a device may refuse it. */
  Run(Bench bench, Batch.Compiled compiled, Choices choices, Backend backend) {
    this.bench = bench;
    this.compiled = compiled;
    this.choices = choices;
    headless = bench.headless;
    declaration = compiled.declaration();
    model = new PixelModel(declaration, choices, bench.driver);
    Object builder = call(compiled.load("RenderPass"), "on", headless.device());
    for (Attachment it : declaration.attachments()) {
      Format first = declaration.formats(it).get(0);
      if (it.written().has("format") && Texels.isRuntime(first)) {
        builder = call(builder, member(it.name(), "Format"), Texels.vk(choices.format(first)));
      }
    }
    if (declaration.hasRuntimeSamples()) {
      builder = call(builder, "samples", choices.samples());
    }
    pass = (Pass) call(call(builder, "backend", backend), "create");
  }

  /** Renders, and returns the values that are defined afterwards, each as the model predicts it. */
  List<Double> render() {
    Frames frames = frames();
    frames.drawn();
    for (int frame = 0; frame < Frames.COUNT; frame++) {
      bench.mailboxes.assertDelivered(declaration, frame);
    }
    List<Double> values = compare(frames.targets);
    frames.partlyDrawn(choices.variant());
    return values;
  }

  /** Runs all frames, and fails on any validation message. */
  void submit() {
    Frames frames = frames();
    frames.drawn();
    for (int first = 0; first < Math.max(1, frames.sharedImages()); first++) {
      bench.descriptors.freeSets();
      frames.partlyDrawn(first);
    }
  }

  private Frames frames() {
    return new Frames(this, pass, targets(), compiled.report());
  }

  private Targets targets() {
    Object builder = call(pass, "targets", SIZE, SIZE);
    if (choices.layers() > 1) {
      builder = call(builder, "layers", choices.layers());
    }
    for (Attachment it : declaration.attachments()) {
      if (!it.before().isEmpty() || it.after().contains(Use.PRESENT)) {
        Format format = Texels.format(pass.format(type(it.name())));
        Image image = image(format, it.samples(choices.samples()));
        builder = call(builder, member(it.name(), "Image"), image);
      }
    }
    return (Targets) call(builder, "create");
  }

  private List<Double> compare(Targets targets) {
    List<Double> values = new ArrayList<>();
    Map<String, Pixels> read = new HashMap<>();
    model.forEachPlane(
        (attachment, aspect, layer) -> {
          if (declaration.isKept(attachment, aspect) && !attachment.exit().isEmpty()) {
            String name = attachment.name();
            Pixels pixels = read.computeIfAbsent(name, key -> headless.read(targets, type(key)));
            String what = name + " " + aspect + " layer " + layer;
            compare(what, pixels.layer(layer), aspect, model.plane(name, aspect, layer), values);
          }
        });
    return values;
  }

  private static void compare(
      String what, Pixels pixels, Aspect aspect, Plane plane, List<Double> values) {
    Format format = Texels.format(pixels.format());
    int channels = aspect == Aspect.COLOR ? Texels.comparedChannels(format) : 1;
    for (int i = 0; i < Plane.PIXELS * channels; i++) {
      int pixel = i / channels;
      int channel = i % channels;
      double expected = plane.resolved(pixel, channel, PixelModel.defaultMode(format, aspect));
      if (!Double.isNaN(expected)) {
        double actual = stored(pixels, aspect, pixel, channel) * Texels.scale(format, aspect);
        if (!(Math.abs(actual - expected) < TOLERANCE)) {
          throw new AssertionError(
              (what + " (" + format + "), pixel " + pixel + ", channel " + channel)
                  + (" is " + actual + ", but the model has " + expected));
        }
        values.add(actual);
      }
    }
  }

  private static double stored(Pixels pixels, Aspect aspect, int pixel, int channel) {
    int x = pixel % SIZE;
    int y = pixel / SIZE;
    return switch (aspect) {
      case COLOR -> pixels.get(x, y, channel);
      case DEPTH -> pixels.depth(x, y);
      case STENCIL -> pixels.stencil(x, y);
    };
  }

  Class<?> type(String attachment) {
    return compiled.load("$" + attachment);
  }

  int waitStage() {
    return pass.waitStage();
  }

  Image image(Format format, int samples) {
    int layers = choices.imageLayers(declaration);
    Image image = headless.createImage(Texels.vk(format), SIZE, SIZE, samples, layers);
    cleanUps.add(image::close);
    return image;
  }

  VkCommandBuffer secondaryCommandBuffer() {
    VkCommandBuffer commands = headless.secondaryCommandBuffer();
    cleanUps.add(() -> headless.free(commands));
    if (choices.variant() % 2 == 1 && headless.device().has(Feature.DYNAMIC_RENDERING)) {
      giveRenderArea(commands);
    }
    return commands;
  }

  /**
   * The layer sees a secondary buffer's input reads only in the area of the last scope that the
   * buffer itself began, even in an earlier recording. A pass has to be clean whether or not it
   * does.
   */
  private static void giveRenderArea(VkCommandBuffer commands) {
    try (MemoryStack stack = stackPush()) {
      var begin = VkCommandBufferBeginInfo.calloc(stack).sType$Default();
      begin.pInheritanceInfo(VkCommandBufferInheritanceInfo.calloc(stack).sType$Default());
      vkBeginCommandBuffer(commands, begin);
      var scope = VkRenderingInfo.calloc(stack).sType$Default().layerCount(1);
      scope.renderArea().extent().set(SIZE, SIZE);
      vkCmdBeginRendering(commands, scope);
      vkCmdEndRendering(commands);
      vkEndCommandBuffer(commands);
    }
  }

  @Override
  public void close() {
    headless.waitIdle();
    pass.close();
    cleanUps.forEach(Runnable::run);
    bench.descriptors.freeSets();
  }
}
