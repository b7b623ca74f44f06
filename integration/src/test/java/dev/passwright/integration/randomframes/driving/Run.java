package dev.passwright.integration.randomframes.driving;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.property.generating.Reflection;
import dev.passwright.integration.randomframes.driving.Outcome.Count;
import dev.passwright.integration.randomframes.generating.Dice;
import dev.passwright.integration.randomframes.generating.Sketch;
import dev.passwright.integration.randomframes.generating.Step;
import dev.passwright.integration.randomframes.judging.Contents;
import dev.passwright.integration.randomframes.judging.Event;
import dev.passwright.integration.randomframes.judging.Walk;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.DeviceFrame;
import dev.passwright.runtime.FrameBuilder;
import dev.passwright.runtime.StepRecorder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * The life of an application with one frame: windows of several sizes, and in each some frames,
 * with no wait between them.
 */
public final class Run implements AutoCloseable {
  private static final int WINDOWS = 3;

  /** Paths come back, as they do in a game, so that what the targets remember of them is used. */
  private static final int PATHS = 4;

  private final Bench bench;
  private final Compiled compiled;
  private final Sketch sketch;
  private final int samples;
  private final Dice dice;
  private final DeviceFrame frame;
  private final Outcome outcome = new Outcome();
  private final List<Window> windows = new ArrayList<>();
  private final List<Letter> letters = new ArrayList<>();
  private final Map<String, Body> bodies = new HashMap<>();
  private final IdentityHashMap<VkCommandBuffer, StepRecorder> recorders = new IdentityHashMap<>();
  private String name = "";

  /**
   * Creates the frame.
   *
   * @param samples the run-time sample count, if the frame asks for one
   */
  public Run(Bench bench, Compiled compiled, Backend backend, int samples) {
    this.bench = bench;
    this.compiled = compiled;
    this.sketch = compiled.sketch();
    this.samples = samples;
    dice = new Dice(~sketch.seed());
    Object stage = Reflection.call(compiled.load("Frame"), "on", bench.headless.device());
    stage = stage instanceof FrameBuilder<?> ? stage : Reflection.call(stage, "samples", samples);
    frame = ((FrameBuilder<?>) stage).backend(backend).create();
  }

  public Outcome play() {
    int sharings = bench.tape.sharings();
    long paths = dice.random.nextLong();
    Window window = null;
    while (windows.size() < WINDOWS) {
      window = new Window(bench, compiled, frame, samples, dice, window);
      windows.add(window);
      var unused = bench.tape.take();
      outcome.events.addAll(window.preparations());
      int count = dice.between(2, 5);
      for (int number = 0; number < count; number++) {
        name =
            "frame "
                + number
                + " in window "
                + windows.size()
                + " ("
                + window.targets.width()
                + "x"
                + window.targets.height()
                + ")";
        if (dice.percent(20)) {
          giveUp(window, new Dice(paths + dice.between(0, PATHS)));
        } else if (dice.percent(5)) {
          window.targets.forgetHistory();
          sketch.pictures().stream()
              .filter(it -> it.life().before() == null)
              .forEach(window.contents::forget);
        }
        submit(window, new Dice(paths + dice.between(0, PATHS)));
      }
      if (windows.size() == WINDOWS || dice.percent(40)) {
        check(window);
      }
    }
    outcome.count(Count.TARGETS, WINDOWS);
    outcome.count(Count.SHARINGS, bench.tape.sharings() - sharings);
    outcome.count(
        Count.TRANSFERS,
        outcome.events.stream()
            .filter(it -> it instanceof Event.Command command && command.name().startsWith("vkCmd"))
            .count());
    outcome.messages.addAll(bench.headless.takeMessages());
    return outcome;
  }

  @Override
  public void close() {
    bench.headless.waitIdle();
    windows.forEach(Window::close);
    bodies.values().forEach(Body::close);
    frame.close();
    bench.tidy();
  }

  private void submit(Window window, Dice path) {
    VkCommandBuffer commands = bench.headless.beginCommands();
    int index = dice.between(0, window.indices() - 1);
    window.acquire(index);
    var walk = new Walk(sketch, window.contents, path, dice);
    var recording = new Recording(compiled, this::body, walk, outcome, name, samples);
    StepRecorder recorder = recorders.computeIfAbsent(commands, this::recorder);
    Reflection.call(recording.record(begin(recorder, window, index), sketch.nodes()), "end");
    outcome.expect(List.copyOf(walk.visits), List.of(), "what did not run in " + name);
    window.useBetweenFrames(commands);
    bench.headless.submit(commands);
    outcome.events.addAll(bench.tape.take());
    outcome.count(Count.FRAMES, 1);
    letters.addAll(recording.letters);
  }

  /** Records a frame that is never submitted: a body throws, or it is left open, or discarded. */
  private void giveUp(Window window, Dice path) {
    VkCommandBuffer commands = bench.headless.beginCommands();
    var walk = new Walk(sketch, window.contents.copy(), path, dice);
    var recording =
        new Recording(compiled, this::body, walk, new Outcome(), name + ", given up", samples);
    recording.mishapAfter = dice.percent(40) ? dice.between(0, walk.visits.size()) : -1;
    int nodes = dice.percent(60) ? sketch.nodes().size() : dice.between(0, sketch.nodes().size());
    StepRecorder recorder = recorder(commands);
    try {
      Object state =
          recording.record(
              begin(recorder, window, dice.between(0, window.indices() - 1)),
              sketch.nodes().subList(0, nodes));
      if (nodes == sketch.nodes().size()) {
        Reflection.call(state, "end");
        recorder.discard();
      } else if (dice.percent(50)) {
        recorder.reset();
      }
    } catch (Recording.Mishap expected) {
      // The recorder has given the frame up by itself.
    }
    recorders.remove(commands);
    bench.headless.free(commands);
    var unused = bench.tape.take();
    outcome.count(Count.GIVEN_UP, 1);
  }

  /** Waits, and compares what shaders have found and what the last frame has left. */
  private void check(Window window) {
    bench.headless.waitIdle();
    Contents contents = window.contents;
    for (int i = 0; i < contents.words.length; i++) {
      HostBuffer buffer = bench.buffers.get(i);
      if (sketch.hostReads().get(i)) {
        bench.tape.command(
            "the host",
            new OuterUse(0, VK_PIPELINE_STAGE_HOST_BIT, VK_ACCESS_HOST_READ_BIT, 0)
                .touches(List.of(bench.tape.buffer(buffer.handle))));
        outcome.compare(
            buffer.words.get(Bench.WORD), contents.words[i], () -> name + " leaves a buffer");
      }
    }
    outcome.events.addAll(bench.tape.take());
    outcome.events.add(new Event.Idle());
    letters.forEach(letter -> letter.check(outcome));
    letters.clear();
    window.check(outcome, name);
    var unused = bench.tape.take();
  }

  private Object begin(StepRecorder recorder, Window window, int index) {
    return window.indices() > 1
        ? Reflection.call(recorder, "begin", window.targets, index)
        : Reflection.call(recorder, "begin", window.targets);
  }

  private StepRecorder recorder(VkCommandBuffer commands) {
    return (StepRecorder) Reflection.call(frame, "recorder", commands);
  }

  private Body body(Step step) {
    return bodies.computeIfAbsent(step.name(), key -> new Body(bench, frame, step));
  }
}
