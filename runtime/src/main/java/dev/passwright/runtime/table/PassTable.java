package dev.passwright.runtime.table;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.spi.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All the rows of one pass. */
public final class PassTable {
  public final String name;
  public final int inputSet;
  public final int waitStage;
  public final @Nullable Consumer<Table> singleSampledForm;
  public final @Nullable String singleSampleRefusal;

  /** The pass's own attachments in declaration order, then the textures of other passes. */
  public final List<AttachmentRow> attachments;

  public final List<SubpassRow> subpasses;
  public final List<BarrierRow> dependencies;
  public final List<BarrierRow> beforeCopy;
  public final List<BarrierRow> before;
  public final List<BarrierRow> after;
  public final ScheduleRows plain;
  public final @Nullable ScheduleRows localRead;

  private final int[] correlatedViews;
  private final Map<String, AttachmentRow> attachmentsByName = new HashMap<>();
  private final Map<Class<?>, AttachmentRow> attachmentsByType = new HashMap<>();

  private PassTable(TableBuilder from) {
    name = from.name;
    inputSet = from.inputSet;
    waitStage = from.waitStage;
    correlatedViews = from.correlatedViews;
    singleSampledForm = from.singleSampledForm;
    singleSampleRefusal = from.singleSampleRefusal;
    attachments = from.attachments.values().stream().map(AttachmentRow.Builder::build).toList();
    subpasses = from.subpasses.values().stream().map(SubpassRow.Builder::build).toList();
    dependencies = BarrierRow.buildAll(from.dependencies);
    beforeCopy = BarrierRow.buildAll(from.beforeCopy);
    before = BarrierRow.buildAll(from.before);
    after = BarrierRow.buildAll(from.after);
    plain = from.plain.build();
    localRead = from.localRead == null ? null : from.localRead.build();
    for (AttachmentRow row : attachments) {
      attachmentsByName.put(row.name, row);
      attachmentsByType.put(row.type, row);
    }
  }

  /** Runs a generated description. */
  public static PassTable of(Consumer<Table> description) {
    TableBuilder builder = new TableBuilder();
    description.accept(builder);
    return new PassTable(builder);
  }

  /** The masks of views that see nearly the same. */
  public int[] correlatedViews() {
    return correlatedViews.clone();
  }

  /** The row of a declared name. */
  public AttachmentRow row(String attachment) {
    return requireNonNull(attachmentsByName.get(attachment), attachment);
  }

  /** The row of an attachment or texture, if this pass has it. */
  public @Nullable AttachmentRow row(Class<?> type) {
    return attachmentsByType.get(type);
  }

  /** The name of an attachment in messages, such as {@code Deferred.Albedo}. */
  public String label(AttachmentRow row) {
    return name + "." + row.name;
  }

  /** The row whose image stands for {@code row}. */
  public AttachmentRow actual(AttachmentRow row) {
    return row.replacement == null ? row : row(row.replacement);
  }

  /** The rows that the render pass object and the framebuffer hold, in their order. */
  public List<AttachmentRow> attached() {
    return attachments.stream().filter(row -> row.attached).toList();
  }

  /** The dependencies of a subpass on itself. */
  public List<BarrierRow> selfDependencies(SubpassRow subpass) {
    return dependencies.stream()
        .filter(d -> d.from == subpass.index && d.to == subpass.index)
        .toList();
  }

  /** Whether the pass draws to several views; then all its subpasses do. */
  public boolean multiview() {
    return subpasses.get(0).viewMask != 0;
  }

  /** The number of layers that the views reach. */
  public int views() {
    int all = subpasses.stream().mapToInt(subpass -> subpass.viewMask).reduce(0, (a, b) -> a | b);
    return Integer.SIZE - Integer.numberOfLeadingZeros(all);
  }

  /** Whether any subpass resolves depth or stencil. */
  public boolean resolvesDepth() {
    return subpasses.stream().anyMatch(subpass -> subpass.depthResolve != null);
  }
}
