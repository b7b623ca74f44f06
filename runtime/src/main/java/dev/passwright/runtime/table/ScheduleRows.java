package dev.passwright.runtime.table;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.spi.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A dynamic-rendering schedule, cut up at its subpasses. */
public final class ScheduleRows {
  public final boolean localRead;
  public final @Nullable String refusal;
  public final @Nullable String cost;

  /** The scope of each subpass. */
  public final List<ScopeRow> scopes;

  /** The barriers ahead of each subpass, then those behind the last. */
  public final List<List<BarrierRow>> barriers;

  private ScheduleRows(Builder from) {
    localRead = from.localRead;
    refusal = from.refusal;
    cost = from.cost;
    scopes = from.scopes.stream().map(ScopeRow.Builder::build).toList();
    barriers = from.barriers.stream().map(BarrierRow::buildAll).toList();
  }

  private ScheduleRows(ScheduleRows from, List<ScopeRow> scopes) {
    localRead = from.localRead;
    refusal = from.refusal;
    cost = from.cost;
    this.scopes = scopes;
    barriers = from.barriers;
  }

  /** The same, with an unused colour slot in each scope that has no slot. */
  public ScheduleRows withColorSlots() {
    return new ScheduleRows(this, scopes.stream().map(ScopeRow::withColorSlot).toList());
  }

  /** The layouts in which the scopes attach an image or resolve into it, in their order. */
  public IntStream layouts(AttachmentRow row) {
    return scopes.stream()
        .flatMap(ScopeRow::references)
        .filter(it -> it.row() == row)
        .mapToInt(Reference::layout);
  }

  /** Receives the rows from generated code. */
  static final class Builder implements Table.Schedule {
    private final TableBuilder table;
    private final boolean localRead;
    private final List<ScopeRow.Builder> scopes = new ArrayList<>();
    private final List<List<BarrierRow.Builder>> barriers =
        new ArrayList<>(List.of(new ArrayList<>()));
    private @Nullable String refusal;
    private @Nullable String cost;
    private ScopeRow.@Nullable Builder open;

    Builder(TableBuilder table, boolean localRead) {
      this.table = table;
      this.localRead = localRead;
    }

    ScheduleRows build() {
      return new ScheduleRows(this);
    }

    @Override
    public void refuse(String reason) {
      refusal = reason;
    }

    @Override
    public void costs(String reason) {
      cost = reason;
    }

    @Override
    public Table.Barrier barrier(String attachment) {
      return table.imageBarrier(attachment).addTo(barriers.get(scopes.size()));
    }

    @Override
    public Table.Barrier memoryBarrier() {
      return new BarrierRow.Builder().addTo(barriers.get(scopes.size()));
    }

    @Override
    public Table.Scope beginRendering() {
      open = new ScopeRow.Builder(table);
      return open;
    }

    @Override
    public void draw(String subpass) {
      ScopeRow.Builder scope = requireNonNull(open);
      scope.subpasses.add(table.subpassRow(subpass));
      scopes.add(scope);
      barriers.add(new ArrayList<>());
    }

    @Override
    public void endRendering() {
      open = null;
    }
  }
}
