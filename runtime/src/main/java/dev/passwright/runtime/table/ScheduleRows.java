package dev.passwright.runtime.table;

import static java.util.Objects.requireNonNull;

import dev.passwright.runtime.spi.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dynamic-rendering schedule, cut up at its subpasses. */
public final class ScheduleRows implements Table.Schedule {
  public final boolean localRead;
  public @Nullable String refusal;
  public @Nullable String cost;

  /** The scope of each subpass. */
  public final List<ScopeRow> scopes = new ArrayList<>();

  /** The barriers ahead of each subpass, then those behind the last. */
  public final List<List<BarrierRow>> barriers = new ArrayList<>(List.of(new ArrayList<>()));

  private final PassTable table;
  private @Nullable ScopeRow open;

  ScheduleRows(PassTable table, boolean localRead) {
    this.table = table;
    this.localRead = localRead;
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
    return BarrierRow.add(barriers.get(scopes.size()), table.row(attachment));
  }

  @Override
  public Table.Barrier memoryBarrier() {
    return BarrierRow.add(barriers.get(scopes.size()), null);
  }

  @Override
  public Table.Scope beginRendering() {
    open = new ScopeRow(table);
    return open;
  }

  @Override
  public void draw(String subpass) {
    ScopeRow scope = requireNonNull(open);
    scope.subpasses.add(table.subpassRow(subpass));
    scopes.add(scope);
    barriers.add(new ArrayList<>());
  }

  @Override
  public void endRendering() {
    open = null;
  }
}
