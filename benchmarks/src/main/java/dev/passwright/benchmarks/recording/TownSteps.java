package dev.passwright.benchmarks.recording;

import static dev.passwright.benchmarks.recording.HandStep.Access.*;
import static dev.passwright.benchmarks.recording.WholeFrame.HEIGHT;
import static dev.passwright.benchmarks.recording.WholeFrame.WIDTH;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.recording.HandStep.Access;
import dev.passwright.benchmarks.recording.HandStep.Attachment;
import dev.passwright.benchmarks.recording.HandStep.Kind;
import dev.passwright.benchmarks.recording.HandStep.Part;
import dev.passwright.benchmarks.recording.HandStep.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One frame of {@link Town}, worked out by hand for the switches of {@link WholeFrame}. Its handles
 * are mere numbers, as only the empty driver gets them.
 */
final class TownSteps {
  private static final int MIPS = 5;
  private static final int LAST = MIPS - 1;

  private final List<HandStep> steps = new ArrayList<>();
  private final List<Transition> pending = new ArrayList<>();
  private final Map<Object, Long> handles = new HashMap<>();

  private final Part shadow = image("shadow", VK_IMAGE_ASPECT_DEPTH_BIT);
  private final Part depth = image("depth", VK_IMAGE_ASPECT_DEPTH_BIT);
  private final Part albedo = image("albedo");
  private final Part normal = image("normal");
  private final Part hdr = image("hdr");
  private final Part glow = image("glow");

  private TownSteps() {}

  /** The steps of a frame. The swapchain's images and the two of the history take turns. */
  static HandStep[] ofFrame(int number) {
    TownSteps town = new TownSteps();
    Part smooth = town.image("smooth" + number % 2);
    town.geometry();
    town.lighting();
    town.glass();
    town.post(smooth, town.image("smooth" + (number + 1) % 2));
    town.bloom(smooth);
    town.present(smooth, town.image("screen" + number % WholeFrame.SWAPCHAIN));
    return town.steps.toArray(HandStep[]::new);
  }

  private void geometry() {
    HandStep reset = step(Kind.FILL);
    reset.target = handle("draws");
    reset.waitsForBuffers = true;
    for (int i = 0; i < 4; i++) {
      move(shadow.layers(i, 1), NONE, DEPTH);
      draw("shadows", false, 64, 64).depth = cleared(shadow.layers(i, 1));
    }
    move(depth, NONE, DEPTH);
    draw("occluders", false, WIDTH, HEIGHT).depth = cleared(depth);
    Part pyramid = image("pyramid");
    move(depth, DEPTH, DEPTH_TEXTURE).move(pyramid, NONE, STORAGE).dispatch("seed");
    for (int i = 1; i < MIPS; i++) {
      move(pyramid.mip(i - 1), STORAGE, TEXTURE)
          .move(pyramid.mip(i), NONE, STORAGE)
          .dispatch("reduce");
    }
    move(pyramid.mips(0, LAST), TEXTURE, TEXTURE).move(pyramid.mip(LAST), STORAGE, TEXTURE);
    dispatch("cull").waitsForBuffers = true;
    move(albedo, NONE, COLOR).move(normal, NONE, COLOR).move(depth, DEPTH_TEXTURE, DEPTH);
    HandStep geometry = draw("geometry", false, WIDTH, HEIGHT, cleared(albedo), cleared(normal));
    geometry.depth = loaded(depth);
    geometry.waitsForBuffers = true;
  }

  private void lighting() {
    Part noisy = image("noisy");
    Part occlusion = image("occlusion");
    move(depth, DEPTH, DEPTH_TEXTURE)
        .move(normal, COLOR, TEXTURE)
        .move(noisy, NONE, STORAGE)
        .dispatch("probe");
    move(noisy, STORAGE, TEXTURE).move(occlusion, NONE, STORAGE).dispatch("denoise");
    move(hdr, NONE, COLOR).move(albedo, COLOR, TEXTURE).move(normal, TEXTURE, TEXTURE);
    move(depth, DEPTH_TEXTURE, DEPTH_TEXTURE).move(shadow.layers(0, 4), DEPTH, DEPTH_TEXTURE);
    move(occlusion, STORAGE, TEXTURE).draw("lighting", true, WIDTH, HEIGHT, cleared(hdr));
  }

  private void glass() {
    Part behind = image("behind");
    move(hdr, COLOR, SOURCE).move(behind, NONE, TARGET).transfer(Kind.COPY, hdr, behind);
    for (int i = 1; i < MIPS; i++) {
      move(behind.mip(i - 1), TARGET, SOURCE)
          .move(behind.mip(i), NONE, TARGET)
          .transfer(Kind.BLIT, behind, behind.mip(i));
    }
    move(hdr, SOURCE, COLOR).move(depth, DEPTH_TEXTURE, DEPTH);
    move(behind.mips(0, LAST), SOURCE, TEXTURE).move(behind.mip(LAST), TARGET, TEXTURE);
    HandStep glass = draw("glass", true, WIDTH, HEIGHT, loaded(hdr));
    glass.depth =
        new Attachment(handle(depth), VK_ATTACHMENT_LOAD_OP_LOAD, VK_ATTACHMENT_STORE_OP_DONT_CARE);
    glass.secondPipeline = handle("sparks");
  }

  private void post(Part smooth, Part history) {
    move(hdr, COLOR, TEXTURE)
        .move(history, TEXTURE, TEXTURE)
        .move(smooth, NONE, STORAGE)
        .dispatch("taa");
    move(smooth, STORAGE, TEXTURE).dispatch("meter").waitsForBuffers = true;
  }

  private void bloom(Part smooth) {
    move(glow, NONE, COLOR)
        .move(smooth, TEXTURE, TEXTURE)
        .draw("bright", true, WIDTH / 2, HEIGHT / 2, cleared(glow));
    for (int i = 1; i < MIPS; i++) {
      move(glow.mip(i), NONE, COLOR).move(glow.mip(i - 1), COLOR, TEXTURE);
      draw("shrink", true, WIDTH >> (i + 1), HEIGHT >> (i + 1), cleared(glow.mip(i)));
    }
    for (int i = LAST - 1; i >= 0; i--) {
      move(glow.mip(i), TEXTURE, COLOR).move(glow.mip(i + 1), COLOR, TEXTURE);
      draw("grow", true, WIDTH >> (i + 1), HEIGHT >> (i + 1), loaded(glow.mip(i)));
    }
  }

  private void present(Part smooth, Part screen) {
    Part ldr = image("ldr");
    move(ldr, NONE, COLOR).move(smooth, TEXTURE, TEXTURE).move(glow, COLOR, TEXTURE);
    draw("tonemap", true, WIDTH, HEIGHT, cleared(ldr)).waitsForBuffers = true;
    move(screen, NONE, COLOR).move(ldr, COLOR, TEXTURE);
    draw("sharpen", true, WIDTH, HEIGHT, cleared(screen)).secondPipeline = handle("menu");
    move(screen, COLOR, SOURCE).step(Kind.HAND_OVER);
  }

  private TownSteps move(Part part, Access from, Access to) {
    pending.add(new Transition(part, from, to));
    return this;
  }

  private HandStep draw(String name, boolean samples, int width, int height, Attachment... colors) {
    HandStep step = bind(Kind.DRAW, name, samples);
    step.width = width;
    step.height = height;
    step.colors = colors;
    return step;
  }

  private HandStep dispatch(String name) {
    return bind(Kind.DISPATCH, name, true);
  }

  private void transfer(Kind kind, Part from, Part to) {
    HandStep step = step(kind);
    step.source = from.image();
    step.target = to.image();
    step.level = to.mip();
    step.width = WIDTH >> to.mip();
    step.height = HEIGHT >> to.mip();
  }

  private HandStep bind(Kind kind, String name, boolean hasSet) {
    HandStep step = step(kind);
    step.pipeline = handle(name);
    step.layout = handle(name + " layout");
    step.set = hasSet ? handle(step) : VK_NULL_HANDLE;
    return step;
  }

  private HandStep step(Kind kind) {
    HandStep step = new HandStep(kind);
    step.transitions = pending.toArray(Transition[]::new);
    pending.clear();
    steps.add(step);
    return step;
  }

  private Attachment cleared(Part part) {
    return new Attachment(handle(part), VK_ATTACHMENT_LOAD_OP_CLEAR, VK_ATTACHMENT_STORE_OP_STORE);
  }

  private Attachment loaded(Part part) {
    return new Attachment(handle(part), VK_ATTACHMENT_LOAD_OP_LOAD, VK_ATTACHMENT_STORE_OP_STORE);
  }

  private Part image(String name) {
    return image(name, VK_IMAGE_ASPECT_COLOR_BIT);
  }

  private Part image(String name, int aspect) {
    return new Part(handle(name), aspect, 0, 1, 0, 1);
  }

  private long handle(Object of) {
    return handles.computeIfAbsent(of, first -> handles.size() + 1L);
  }
}
