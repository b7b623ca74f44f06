package dev.passwright.runtime.spi;

import java.util.function.Consumer;

/**
 * Receives a derived pass from generated code. Numbers are Vulkan's constants; attachments and
 * subpasses go by their declared names.
 */
public interface Table {
  /** The end of a dependency that lies outside the pass. */
  String EXTERNAL = "";

  /** A sample count that is given when the pass is created. */
  int RUNTIME_SAMPLES = -1;

  /** Names the pass, its input descriptor set and the stages at which a submission waits. */
  void pass(String name, int inputSet, int waitStage);

  /** Gives the masks of views that see nearly the same. */
  void correlatedViews(int... masks);

  /** Gives the table that replaces this one when the run-time sample count is 1. */
  void singleSampled(Consumer<Table> form);

  /** Says why the run-time sample count cannot be 1. */
  void refuseSingleSample(String reason);

  /** Adds the next attachment. */
  Attachment attachment(String name, Class<?> type);

  /** Adds another pass's attachment, which is sampled in {@code layout}. */
  void texture(String name, Class<?> type, int layout);

  /** Adds the next subpass. */
  Subpass subpass(String name);

  /** Adds a subpass dependency. */
  Barrier dependency(String from, String to);

  /**
   * Adds a dependency from {@code subpass} to an empty one at the end. That one stores an
   * attachment which is also a texture, and exists only where the store is not NONE.
   */
  Barrier beforeLateStore(String attachment, String subpass);

  /** Gives the views of that empty subpass, and the other attachments that it preserves. */
  default void lateStore(String attachment, int viewMask, String... preserved) {}

  /** Adds the dependency from that empty subpass to what follows the pass. */
  Barrier afterLateStore(String attachment);

  /** Adds a barrier ahead of the pass, for an image whose first use is not as an attachment. */
  Barrier before(String attachment);

  /** Adds a barrier ahead of the copies, which in turn precede those of {@link #before}. */
  Barrier beforeCopy(String attachment);

  /** Adds a barrier behind the pass, for an image that no dependency can hand on. */
  Barrier after(String attachment);

  /** The schedule for dynamic rendering without local read. */
  Schedule schedule();

  /** The schedule that is preferred where the device has local read. */
  Schedule localReadSchedule();

  /** A row for an image. What is not set is DONT_CARE, UNDEFINED or one sample. */
  interface Attachment {
    /** The candidates, best first. */
    Attachment format(int... candidates);

    /** The format is given at run time, and has at least these aspects. */
    Attachment runtimeFormat(int aspects);

    /** The format is that of another attachment. */
    Attachment formatOf(String attachment);

    /** Image, format and samples are those of an earlier pass's attachment. */
    Attachment continues(Class<?> attachment);

    /** Level 1 only: uses after this pass, which the image's first pass waits for in any case. */
    Attachment handBack(int stages, int access);

    /** The sample count, or {@link Table#RUNTIME_SAMPLES}. */
    Attachment samples(int count);

    /** The operations on colour or depth. */
    Attachment ops(int load, int store);

    /** The operations on stencil. */
    Attachment stencilOps(int load, int store);

    /** The layouts in which the render pass object finds and leaves the image. */
    Attachment layouts(int initial, int last);

    /**
     * Lets each begin choose to load these aspects, which the table clears. The image is then found
     * in {@code layout}, in place of the initial layout and of UNDEFINED in its barriers. So is a
     * slice of a 3D image, even without such aspects, as UNDEFINED would discard the other slices.
     */
    Attachment orLoads(int aspects, int layout);

    /** The layout in which this pass samples the image. */
    Attachment sampledIn(int layout);

    /** The usage flags that the image needs. */
    Attachment usage(int flags);

    /** The first clear value: four components, or depth and stencil. */
    Attachment clear(double... value);

    /** The image cannot be allocated here, because it is presented or has earlier uses. */
    Attachment given();

    /** A later pass may continue the image, in roles that are not known here. */
    Attachment continuable();

    /** With one sample, draws go straight into the resolve target. */
    Attachment replacedBy(String attachment);

    /** Like {@link #replacedBy}, and what an earlier pass drew is first copied into the target. */
    Attachment copiedTo(String attachment);
  }

  /** A row for a subpass. */
  interface Subpass {
    /** Adds the next colour location. */
    Subpass color(String attachment, int layout);

    /** Leaves the next colour location empty. */
    Subpass unusedColor();

    /** Resolves the colour that was added last. */
    Subpass resolveTo(String attachment, int layout);

    /** Adds the next input index. */
    Subpass input(String attachment, int layout);

    /** Adds the next input index, which shows the attachment's stencil. */
    Subpass stencilInput(String attachment, int layout);

    /**
     * Adds the next binding behind the inputs, a texture whose descriptor the targets own.
     *
     * @param format one that the image may have, which tells the type of its values; or UNDEFINED
     * @param stages the shader stages that may sample it
     */
    Subpass texture(
        String attachment, int viewType, int aspect, int format, int samples, int stages);

    /** Like {@link #texture}, sampled by comparison. */
    Subpass shadowTexture(
        String attachment,
        int viewType,
        int aspect,
        int format,
        int samples,
        int stages,
        int compareOp);

    /** Leaves the next input index empty. */
    Subpass unusedInput();

    /** The depth and stencil attachment, and the aspects that pipelines may test and write. */
    Subpass depth(String attachment, int layout, int tested, int written);

    /** Resolves depth and stencil. */
    Subpass resolveDepthTo(String attachment, int layout, int depthMode, int stencilMode);

    /** The attachments whose contents outlast this subpass without being used in it. */
    Subpass preserve(String... attachments);

    /** The commands come from secondary buffers. */
    Subpass secondary();

    /** The views that each draw goes to. */
    Subpass viewMask(int mask);

    /** The GLSL declarations of the outputs and inputs. */
    Subpass glsl(String source);
  }

  /** A dependency or a pipeline barrier. */
  interface Barrier {
    /** What has to finish. */
    Barrier src(int stages, int access);

    /** What waits. */
    Barrier dst(int stages, int access);

    /** The dependency flags. */
    Barrier flags(int flags);

    /** The transition of an image barrier. */
    Barrier layouts(int from, int to);
  }

  /** The commands of dynamic rendering, in order. */
  interface Schedule {
    /** Says why the pass cannot run this way. */
    void refuse(String reason);

    /** Says what this schedule loads or stores that the render pass object does not. */
    void costs(String reason);

    /** Adds an image barrier. */
    Barrier barrier(String attachment);

    /** Adds a memory barrier. */
    Barrier memoryBarrier();

    /** Begins a rendering scope. */
    Scope beginRendering();

    /** The place of a subpass's own commands. */
    void draw(String subpass);

    /** Ends the rendering scope. */
    void endRendering();
  }

  /** The attachments of a rendering scope. */
  interface Scope {
    /** Adds the next colour slot. */
    Scope color(String attachment, int layout, int load, int store);

    /** Leaves the next colour slot empty. */
    Scope unusedColor();

    /** Resolves the colour that was added last. */
    Scope resolveTo(String attachment, int layout);

    /** The depth and stencil attachment, with the operations on depth. */
    Scope depth(String attachment, int layout, int load, int store);

    /** The operations on stencil. */
    Scope stencilOps(int load, int store);

    /** Resolves depth and stencil. */
    Scope resolveDepthTo(String attachment, int layout, int depthMode, int stencilMode);
  }
}
