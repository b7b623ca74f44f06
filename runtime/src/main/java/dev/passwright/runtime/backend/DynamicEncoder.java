package dev.passwright.runtime.backend;

import dev.passwright.runtime.table.AttachmentRow;
import dev.passwright.runtime.table.ScheduleRows;
import dev.passwright.runtime.table.ScopeRow;
import dev.passwright.runtime.table.SubpassRow;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkRenderingInfo;

/** Records a schedule of rendering scopes and barriers. */
final class DynamicEncoder extends Encoder {
  /**
   * The commands ahead of one subpass; {@code scope} is null where the open scope goes on. Entries
   * are linked, since HotSpot's set-up of a loop over an array costs more than its one or two
   * turns.
   */
  private record Entry(
      @Nullable Barriers barriers,
      @Nullable RenderingInfo scope,
      long locations,
      long inputs,
      @Nullable Entry next) {}

  private final CommandWriter writer;
  private final Entry[] entries;
  private final Entry first;
  private final @Nullable Barriers last;

  DynamicEncoder(SettledPass settled, ScheduleRows schedule, CommandWriter writer, Memory memory) {
    this.writer = writer;

    entries = new Entry[schedule.scopes.size()];
    for (int i = entries.length - 1; i >= 0; i--) {
      SubpassRow subpass = settled.table().subpasses.get(i);
      ScopeRow scope = schedule.scopes.get(subpass.index);
      Remapping remapping = Remapping.of(settled, scope, subpass, memory);
      entries[subpass.index] =
          new Entry(
              Barriers.of(settled, schedule.barriers.get(subpass.index), writer, memory),
              scope.subpasses.get(0) == subpass ? new RenderingInfo(settled, scope, memory) : null,
              remapping.locations(),
              remapping.inputs(),
              i + 1 < entries.length ? entries[i + 1] : null);
    }
    first = entries[0];
    last = Barriers.of(settled, schedule.barriers.get(entries.length), writer, memory);
  }

  @Override
  public void setTargets(TargetHandles handles) {
    for (Entry entry = first; entry != null; entry = entry.next) {
      if (entry.barriers != null) {
        entry.barriers.setTargets(handles);
      }
      if (entry.scope != null) {
        entry.scope.setTargets(handles);
      }
    }
    if (last != null) {
      last.setTargets(handles);
    }
  }

  @Override
  public void setArea(int x, int y, int width, int height) {
    for (Entry entry = first; entry != null; entry = entry.next) {
      if (entry.scope != null) {
        putRect(entry.scope.address + VkRenderingInfo.RENDERAREA, x, y, width, height);
      }
    }
  }

  @Override
  public void setClear(AttachmentRow row, long value) {
    for (Entry entry = first; entry != null; entry = entry.next) {
      if (entry.scope != null) {
        entry.scope.setClear(row, value);
      }
    }
  }

  @Override
  public void setLoaded(BitSet loaded) {
    for (Entry entry = first; entry != null; entry = entry.next) {
      if (entry.barriers != null) {
        entry.barriers.setLoaded(loaded);
      }
      if (entry.scope != null) {
        entry.scope.setLoaded(loaded);
      }
    }
  }

  @Override
  public void begin() {
    enter(first);
  }

  @Override
  public void next(int subpass, boolean secondary) {
    Entry entry = entries[subpass];
    if (entry.scope != null) {
      writer.endRendering();
    }
    enter(entry);
  }

  @Override
  public void end() {
    writer.endRendering();
    if (last != null) {
      last.record();
    }
  }

  private void enter(Entry entry) {
    if (entry.barriers != null) {
      entry.barriers.record();
    }
    if (entry.scope != null) {
      writer.beginRendering(entry.scope.address);
    }
    if (entry.locations != 0) {
      writer.setRenderingAttachmentLocations(entry.locations);
    }
    if (entry.inputs != 0) {
      writer.setRenderingInputAttachmentIndices(entry.inputs);
    }
  }
}
