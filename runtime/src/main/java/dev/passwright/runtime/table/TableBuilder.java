package dev.passwright.runtime.table;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_EXTERNAL;

import dev.passwright.runtime.spi.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Receives a pass from generated code. {@link PassTable} is the finished form. */
final class TableBuilder implements Table {
  final Map<String, AttachmentRow.Builder> attachments = new LinkedHashMap<>();
  final Map<String, SubpassRow.Builder> subpasses = new LinkedHashMap<>();
  final List<BarrierRow.Builder> dependencies = new ArrayList<>();
  final List<BarrierRow.Builder> before = new ArrayList<>();
  final List<BarrierRow.Builder> beforeCopy = new ArrayList<>();
  final List<BarrierRow.Builder> after = new ArrayList<>();
  final ScheduleRows.Builder plain = new ScheduleRows.Builder(this, false);
  ScheduleRows.@Nullable Builder localRead;
  String name = "";
  int inputSet;
  int waitStage;
  int[] correlatedViews = {};
  @Nullable Consumer<Table> singleSampledForm;
  @Nullable String singleSampleRefusal;

  AttachmentRow.Builder row(String attachment) {
    return requireNonNull(attachments.get(attachment), attachment);
  }

  SubpassRow.Builder subpassRow(String subpass) {
    return requireNonNull(subpasses.get(subpass), subpass);
  }

  /** Notes a use as attachment. */
  Reference.Pending reference(String attachment, int layout) {
    AttachmentRow.Builder row = row(attachment);
    row.attached = true;
    return new Reference.Pending(row, layout, false);
  }

  BarrierRow.Builder imageBarrier(String attachment) {
    return new BarrierRow.Builder(row(attachment)::build);
  }

  private int end(String subpass) {
    return subpass.equals(EXTERNAL) ? VK_SUBPASS_EXTERNAL : subpassRow(subpass).index;
  }

  @Override
  public void pass(String name, int inputSet, int waitStage) {
    this.name = name;
    this.inputSet = inputSet;
    this.waitStage = waitStage;
  }

  @Override
  public void correlatedViews(int... masks) {
    correlatedViews = masks.clone();
  }

  @Override
  public void singleSampled(Consumer<Table> form) {
    singleSampledForm = form;
  }

  @Override
  public void refuseSingleSample(String reason) {
    singleSampleRefusal = reason;
  }

  @Override
  public AttachmentRow.Builder attachment(String name, Class<?> type) {
    var row = new AttachmentRow.Builder(attachments.size(), name, type);
    attachments.put(name, row);
    return row;
  }

  @Override
  public void texture(String name, Class<?> type, int layout) {
    AttachmentRow.Builder row = attachment(name, type);
    row.continues(type)
        .layouts(layout, layout)
        .sampledIn(layout)
        .usage(VK_IMAGE_USAGE_SAMPLED_BIT)
        .given();
    row.foreign = true;
  }

  @Override
  public Subpass subpass(String name) {
    var row = new SubpassRow.Builder(this, subpasses.size(), name);
    subpasses.put(name, row);
    return row;
  }

  @Override
  public Barrier dependency(String from, String to) {
    if (from.equals(to)) {
      subpassRow(to).dependsOnItself = true;
    }
    return new BarrierRow.Builder().between(end(from), end(to)).addTo(dependencies);
  }

  @Override
  public void lateStore(String attachment, int viewMask, String... preserved) {
    row(attachment).lateSubpass = new LateStoreRow(viewMask, List.of(preserved));
  }

  @Override
  public Barrier beforeLateStore(String attachment, String subpass) {
    return new BarrierRow.Builder().between(end(subpass), 0).addTo(row(attachment).lateStore);
  }

  @Override
  public Barrier afterLateStore(String attachment) {
    return new BarrierRow.Builder()
        .between(0, VK_SUBPASS_EXTERNAL)
        .addTo(row(attachment).lateStore);
  }

  @Override
  public Barrier before(String attachment) {
    return imageBarrier(attachment).addTo(before);
  }

  @Override
  public Barrier beforeCopy(String attachment) {
    return imageBarrier(attachment).addTo(beforeCopy);
  }

  @Override
  public Barrier after(String attachment) {
    return imageBarrier(attachment).addTo(after);
  }

  @Override
  public Schedule schedule() {
    return plain;
  }

  @Override
  public Schedule localReadSchedule() {
    if (localRead == null) {
      localRead = new ScheduleRows.Builder(this, true);
    }
    return localRead;
  }
}
