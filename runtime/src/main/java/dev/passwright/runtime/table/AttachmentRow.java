package dev.passwright.runtime.table;

import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_LOAD;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_STORE_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

import dev.passwright.runtime.spi.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One image of a pass. {@link Table.Attachment} says what each value means. */
public final class AttachmentRow {
  public final int index;
  public final String name;
  public final Class<?> type;
  public final List<Integer> candidates;
  public final int runtimeAspects;
  public final @Nullable String formatOf;

  /** The attachment of another pass whose image this is. */
  public final @Nullable Class<?> source;

  public final int samples;
  public final int load;
  public final int store;
  public final int stencilLoad;
  public final int stencilStore;

  /** The cleared aspects that a begin may load instead; 0 where there is no choice. */
  public final int loadableAspects;

  /** What takes the place of {@link #initialLayout} when the contents are to be kept; or 0. */
  public final int loadedLayout;

  public final int initialLayout;
  public final int finalLayout;
  public final int sampledLayout;
  public final int usage;

  /** Four components, or depth and stencil; empty if nothing clears the image. */
  public final List<Double> clear;

  public final boolean given;
  public final boolean continuable;
  public final @Nullable String replacement;

  /** Whether it still has an image, which is copied into its replacement ahead of the pass. */
  public final boolean copied;

  /** Whether a subpass has it as an attachment, and not just as a texture. */
  public final boolean attached;

  /** Whether it is another pass's attachment, which this pass only samples. */
  public final boolean foreign;

  /** The dependencies of the subpass that stores it late, with only their other ends set. */
  final List<BarrierRow> lateStore;

  /** That subpass itself, which tables of level 1 do not describe. */
  final @Nullable LateStoreRow lateSubpass;

  private AttachmentRow(Builder from) {
    index = from.index;
    name = from.name;
    type = from.type;
    candidates = from.candidates;
    runtimeAspects = from.runtimeAspects;
    formatOf = from.formatOf;
    source = from.source;

    samples = from.samples;
    load = from.load;
    store = from.store;
    stencilLoad = from.stencilLoad;
    stencilStore = from.stencilStore;
    loadableAspects = from.loadableAspects;
    loadedLayout = from.loadedLayout;
    initialLayout = from.initialLayout;
    finalLayout = from.finalLayout;
    sampledLayout = from.sampledLayout;
    usage = from.usage;
    clear = from.clear;
    given = from.given;
    continuable = from.continuable;
    replacement = from.replacement;
    copied = from.copied;
    attached = from.attached;
    foreign = from.foreign;
    lateStore = BarrierRow.buildAll(from.lateStore);
    lateSubpass = from.lateSubpass;
  }

  /** The usage that an image has to have. Being transient is a saving, not a need. */
  public int requiredUsage() {
    return usage & ~VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
  }

  /** Whether targets hold an image for it. */
  public boolean hasImage() {
    return usage != 0 && (replacement == null || copied);
  }

  /** Whether it is neither loaded nor kept. */
  public boolean isTransient() {
    return usage != requiredUsage();
  }

  /** What the load operation {@code op} on an aspect becomes when a begin chooses to load. */
  public int whenLoaded(int aspects, int op) {
    return op == VK_ATTACHMENT_LOAD_OP_CLEAR && (loadableAspects & aspects) != 0
        ? VK_ATTACHMENT_LOAD_OP_LOAD
        : op;
  }

  /** Receives the row from generated code. */
  static final class Builder implements Table.Attachment {
    final List<BarrierRow.Builder> lateStore = new ArrayList<>();
    @Nullable LateStoreRow lateSubpass;
    boolean attached;
    boolean foreign;
    private final int index;
    private final String name;
    private final Class<?> type;
    private List<Integer> candidates = List.of();
    private int runtimeAspects;
    private @Nullable String formatOf;
    private @Nullable Class<?> source;

    private int samples = 1;
    private int load = VK_ATTACHMENT_LOAD_OP_DONT_CARE;
    private int store = VK_ATTACHMENT_STORE_OP_DONT_CARE;
    private int stencilLoad = VK_ATTACHMENT_LOAD_OP_DONT_CARE;
    private int stencilStore = VK_ATTACHMENT_STORE_OP_DONT_CARE;
    private int loadableAspects;
    private int loadedLayout;
    private int initialLayout;
    private int finalLayout;
    private int sampledLayout;
    private int usage;
    private List<Double> clear = List.of();
    private boolean given;
    private boolean continuable;
    private @Nullable String replacement;
    private boolean copied;
    private @Nullable AttachmentRow built;

    Builder(int index, String name, Class<?> type) {
      this.index = index;
      this.name = name;
      this.type = type;
    }

    /** The row, which is the same object for all that refer to it. */
    AttachmentRow build() {
      if (built == null) {
        built = new AttachmentRow(this);
      }
      return built;
    }

    @Override
    public Builder format(int... candidates) {
      this.candidates = Arrays.stream(candidates).boxed().toList();
      return this;
    }

    @Override
    public Builder runtimeFormat(int aspects) {
      runtimeAspects = aspects;
      return this;
    }

    @Override
    public Builder formatOf(String attachment) {
      formatOf = attachment;
      return this;
    }

    @Override
    public Builder continues(Class<?> attachment) {
      source = attachment;
      return this;
    }

    @Override
    public Builder handBack(int stages, int access) {
      // Targets wait for all that an image's usage allows, which covers these.
      return this;
    }

    @Override
    public Builder samples(int count) {
      samples = count;
      return this;
    }

    @Override
    public Builder ops(int load, int store) {
      this.load = load;
      this.store = store;
      return this;
    }

    @Override
    public Builder stencilOps(int load, int store) {
      stencilLoad = load;
      stencilStore = store;
      return this;
    }

    @Override
    public Builder layouts(int initial, int last) {
      initialLayout = initial;
      finalLayout = last;
      return this;
    }

    @Override
    public Builder sampledIn(int layout) {
      sampledLayout = layout;
      return this;
    }

    @Override
    public Builder usage(int flags) {
      usage = flags;
      return this;
    }

    @Override
    public Builder clear(double... value) {
      clear = Arrays.stream(value).boxed().toList();
      return this;
    }

    @Override
    public Builder given() {
      given = true;
      return this;
    }

    @Override
    public Builder continuable() {
      continuable = true;
      return this;
    }

    @Override
    public Builder replacedBy(String attachment) {
      replacement = attachment;
      return this;
    }

    @Override
    public Builder copiedTo(String attachment) {
      copied = true;
      return replacedBy(attachment);
    }

    @Override
    public Builder orLoads(int aspects, int layout) {
      loadableAspects = aspects;
      loadedLayout = layout;
      return this;
    }
  }
}
