package dev.passwright.runtime.spi;

import java.util.function.Consumer;

/**
 * Receives a derived frame from generated code. Numbers are Vulkan's constants; images and slices
 * go by their declared names.
 *
 * <p>A work is what runs between two barriers. The uses and steps that follow one belong to it.
 */
public interface FrameTable {
  /** A sample count, size or number of turns that is given at run time. */
  int RUNTIME = -1;

  /** Every turn for which the slices exist. */
  int AUTO = 0;

  /** The turn of the nearest repeat, to which a small number may be added. */
  int TURN = 1 << 20;

  /** The turn of the outer of two repeats. */
  int OUTER_TURN = 1 << 21;

  /** What a use asks of the earlier contents. */
  enum Need {
    /** It replaces them. */
    NOTHING,
    /** It keeps them if there are any. */
    ANY,
    /** It reads them. */
    DEFINED
  }

  /** Names the frame, the descriptor set of its steps and the stages that wait for an acquire. */
  void frame(String name, int inputSet, int waitStage);

  /** Gives the table that replaces this one when the run-time sample count is 1. */
  void singleSampled(Consumer<FrameTable> form);

  /** Says why the run-time sample count cannot be 1. */
  void refuseSingleSample(String reason);

  /** Adds the next image. */
  Image image(String name, Class<?> type);

  /** Adds a slice of an image. */
  Slice slice(String name, Class<?> type, String image);

  /** Starts a group of steps. */
  Node group(String name);

  /** Ends the group that was started last. */
  void endGroup();

  /** Starts a work that is a render pass. */
  void renderPass(Consumer<Table> pass);

  /** Starts a work that is a compute step, whose shaders declare {@code glsl}. */
  void compute(String glsl);

  /** Starts a work that is a transfer between images, or a clear. */
  void transfer();

  /** Starts a transfer that takes a corner of its source. */
  void crop();

  /** Starts a transfer with a buffer at either end, whose commands the user records. */
  void bufferTransfer();

  /** Starts the work that ends the frame. */
  void end();

  /** Adds a step to the work. */
  Node step(String name, Class<?> type);

  /** Adds an attachment of the work's pass, which knows its layouts. */
  Use attachment(String part, Need need);

  /** Adds a texture. */
  Use texture(String part, int layout);

  /** Adds what is sampled if the last texture, and each stand-in before this one, is undefined. */
  Use standIn(String part, int layout);

  /** Adds a storage image. */
  Use storage(String part, Need need);

  /** Adds the source of a transfer. */
  Use source(String part);

  /** Adds the destination of a transfer. */
  Use destination(String part);

  /** Adds an image that is left for what follows the frame. */
  Use handOver(String image, int layout);

  /** Lets a transfer define what the last use would find undefined. */
  Use fill();

  /** Adds a source for the last fill. It takes the first that is defined, or else clears. */
  Use fillFrom(String part);

  /** Adds a memory barrier for a buffer. */
  Use buffer(String name);

  /** A row for an image. What is not set is one sample, level and layer at scale 1. */
  interface Image {
    /** The candidates, best first. */
    Image format(int... candidates);

    /** The format is given at run time, and has at least these aspects. */
    Image runtimeFormat(int aspects);

    /** The format is that of another image. */
    Image formatOf(String image);

    /** The sample count, or {@link FrameTable#RUNTIME}. */
    Image samples(int count);

    /** The size as a multiple of the targets' size. */
    Image scale(double scale);

    /** A fixed size, or {@link FrameTable#RUNTIME} twice. */
    Image size(int width, int height);

    /** The size of a 3D image. */
    Image size(int width, int height, int depth);

    /** The bounds for the number of mip levels. */
    Image mips(int least, int most);

    /** The number of layers. */
    Image layers(int count);

    /** The number of layers, which are the faces of cubes. */
    Image cube(int layers);

    /** Shaders see an array even of one layer or one cube. */
    Image array();

    /** The first clear value: four components, or depth and stencil. */
    Image clear(double... value);

    /** The usage flags that the image needs; none if it is not used. */
    Image usage(int flags);

    /** What is read in its place where it is undefined. */
    Image orElse(String part);

    /** The user gives the image, and each frame finds it in this layout. */
    Image given(int layout);

    /** The contents last into the next frame. */
    Image kept();

    /** The image needs its memory only from the first of these works to the last. */
    Image livesIn(int firstWork, int lastWork);

    /** What another image that takes over the memory has to wait for. */
    Image leaves(int stages, int access);

    /**
     * With one sample, draws go straight into that resolve target, up to the work of its resolve.
     */
    Image replacedBy(String part, int lastWork);
  }

  /** A row for a slice. What is not set is all levels and layers. */
  interface Slice {
    /** One level: a number, or a turn with an offset. */
    Slice mip(int index);

    /** One layer: a number, or a turn with an offset. */
    Slice layer(int index);

    /** It lies in the copy that the frame before wrote. */
    Slice previousFrame();

    /** It lies in the copy that the turn before wrote. */
    Slice previousTurn();

    /** It is sampled by comparison. */
    Slice compare();

    /** Shaders sample its stencil. */
    Slice stencil();
  }

  /** A row for a use, with the barrier ahead of it. */
  interface Use {
    /** The use counts as writing the part. */
    Use writes();

    /** What has to finish. */
    Use src(int stages, int access);

    /** What waits. */
    Use dst(int stages, int access);

    /** The barrier is needed even where the layout is right already. */
    Use always();
  }

  /** A row for a step or a group. */
  interface Node {
    /** Each frame chooses whether it runs. */
    Node skippable();

    /** It runs a number of times, {@link FrameTable#AUTO} or {@link FrameTable#RUNTIME}. */
    Node repeat(int turns);

    /** The same, with the turns counting down. */
    Node repeatDown(int turns);

    /** Adds a texture to the step's descriptor set. */
    Node sampler(int binding, String part);

    /** Adds a storage image to the step's descriptor set. */
    Node storageImage(int binding, String part, boolean reads, boolean writes);

    /** Stages before the fragment shader use the last binding too. */
    Node alsoBeforeFragments();
  }
}
