package dev.passwright.integration.property.driving;

import static dev.passwright.integration.property.generating.Reflection.call;
import static dev.passwright.integration.property.generating.Reflection.member;
import static dev.passwright.integration.property.generating.Texels.SIZE;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.passwright.annotations.Format;
import dev.passwright.annotations.Use;
import dev.passwright.integration.property.generating.Batch;
import dev.passwright.integration.property.generating.Choices;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Texels;
import dev.passwright.integration.property.judging.Comparison;
import dev.passwright.integration.property.judging.PixelModel;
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
public final class Run implements AutoCloseable {
  final Bench bench;
  public final Declaration declaration;
  public final Choices choices;
  final PixelModel model;

  private final Batch.Compiled compiled;
  private final HeadlessDevice headless;
  private final Pass pass;
  private final List<Runnable> cleanUps = new ArrayList<>();

  /** Creates the pass, which is where a device may refuse it. */
  public Run(Bench bench, Batch.Compiled compiled, Choices choices, Backend backend) {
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

  /** Renders, and fails unless each value that is defined afterwards is the model's. */
  public Comparison render() {
    Frames frames = frames();
    frames.drawn();
    for (int frame = 0; frame < Frames.COUNT; frame++) {
      bench.mailboxes.assertDelivered(declaration, frame);
    }
    Map<String, Pixels> images = new HashMap<>();
    Comparison comparison =
        Comparison.of(
            declaration,
            model,
            name -> images.computeIfAbsent(name, key -> headless.read(frames.targets, type(key))));
    frames.partlyDrawn(choices.variant());
    return comparison;
  }

  /** Runs all frames, and fails on any validation message. */
  public void submit() {
    Frames frames = frames();
    frames.drawn();
    for (int first = 0; first < Math.max(1, frames.sharedImages()); first++) {
      bench.descriptors.freeSets();
      frames.partlyDrawn(first);
    }
  }

  private Frames frames() {
    return new Frames(this, pass, targets(SIZE), targets(SIZE - 1), compiled.report());
  }

  private Targets targets(int size) {
    Object builder = call(pass, "targets", size, size);
    if (choices.layers() > 1) {
      builder = call(builder, "layers", choices.layers());
    }
    for (Attachment it : declaration.attachments()) {
      if (!it.before().isEmpty() || it.after().contains(Use.PRESENT)) {
        Format format = Texels.format(pass.format(type(it.name())));
        Image image = image(format, size, it.samples(choices.samples()));
        builder = call(builder, member(it.name(), "Image"), image);
      }
    }
    return (Targets) call(builder, "create");
  }

  public Class<?> type(String attachment) {
    return compiled.load("$" + attachment);
  }

  int waitStage() {
    return pass.waitStage();
  }

  public Image image(Format format, int size, int samples) {
    int layers = choices.imageLayers(declaration);
    Image image = headless.createImage(Texels.vk(format), size, size, samples, layers);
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
