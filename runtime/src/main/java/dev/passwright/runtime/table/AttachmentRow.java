package dev.passwright.runtime.table;

import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_LOAD_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_ATTACHMENT_STORE_OP_DONT_CARE;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

import dev.passwright.runtime.spi.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One image of a pass. */
public final class AttachmentRow implements Table.Attachment {
  public final int index;
  public final String name;
  public final Class<?> type;
  public List<Integer> candidates = List.of();
  public int runtimeAspects;
  public @Nullable String formatOf;

  /** The attachment of another pass whose image this is. */
  public @Nullable Class<?> source;

  public int handBackStages;
  public int handBackAccess;
  public int samples = 1;
  public int load = VK_ATTACHMENT_LOAD_OP_DONT_CARE;
  public int store = VK_ATTACHMENT_STORE_OP_DONT_CARE;
  public int stencilLoad = VK_ATTACHMENT_LOAD_OP_DONT_CARE;
  public int stencilStore = VK_ATTACHMENT_STORE_OP_DONT_CARE;
  public int initialLayout;
  public int finalLayout;
  public int sampledLayout;
  public int usage;
  public double[] clear = {};
  public boolean given;
  public boolean continuable;
  public @Nullable String replacement;

  /** The dependencies of the subpass that stores it late, with only their other ends set. */
  final List<BarrierRow> lateStore = new ArrayList<>();

  /** Whether a subpass has it as an attachment, and not just as a texture. */
  public boolean attached;

  /** Whether it is another pass's attachment, which this pass only samples. */
  public boolean foreign;

  AttachmentRow(int index, String name, Class<?> type) {
    this.index = index;
    this.name = name;
    this.type = type;
  }

  /** The usage that an image has to have. Being transient is a saving, not a need. */
  public int requiredUsage() {
    return usage & ~VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
  }

  @Override
  public AttachmentRow format(int... candidates) {
    this.candidates = Arrays.stream(candidates).boxed().toList();
    return this;
  }

  @Override
  public AttachmentRow runtimeFormat(int aspects) {
    runtimeAspects = aspects;
    return this;
  }

  @Override
  public AttachmentRow formatOf(String attachment) {
    formatOf = attachment;
    return this;
  }

  @Override
  public AttachmentRow continues(Class<?> attachment) {
    source = attachment;
    return this;
  }

  @Override
  public AttachmentRow handBack(int stages, int access) {
    handBackStages = stages;
    handBackAccess = access;
    return this;
  }

  @Override
  public AttachmentRow samples(int count) {
    samples = count;
    return this;
  }

  @Override
  public AttachmentRow ops(int load, int store) {
    this.load = load;
    this.store = store;
    return this;
  }

  @Override
  public AttachmentRow stencilOps(int load, int store) {
    stencilLoad = load;
    stencilStore = store;
    return this;
  }

  @Override
  public AttachmentRow layouts(int initial, int last) {
    initialLayout = initial;
    finalLayout = last;
    return this;
  }

  @Override
  public AttachmentRow sampledIn(int layout) {
    sampledLayout = layout;
    return this;
  }

  @Override
  public AttachmentRow usage(int flags) {
    usage = flags;
    return this;
  }

  @Override
  public AttachmentRow clear(double... value) {
    clear = value.clone();
    return this;
  }

  @Override
  public AttachmentRow given() {
    given = true;
    return this;
  }

  @Override
  public AttachmentRow continuable() {
    continuable = true;
    return this;
  }

  @Override
  public AttachmentRow replacedBy(String attachment) {
    replacement = attachment;
    return this;
  }
}
