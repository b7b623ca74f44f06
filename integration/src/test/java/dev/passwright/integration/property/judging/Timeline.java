package dev.passwright.integration.property.judging;

import dev.passwright.annotations.Access;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.Stage;
import dev.passwright.annotations.Store;
import dev.passwright.integration.property.generating.Aspect;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one back end does, in terms common to both. A position is the number of a subpass; -1 is
 * ahead of the pass, and the number of subpasses is behind it.
 */
public interface Timeline {
  public int FAR = 1 << 20;

  /** The subpass dependencies or barriers that hold for a view. */
  List<Sync> syncs(int view);

  /** All that happens to one view of an attachment, in order. */
  List<Step> steps(Attachment attachment, int view);

  /** The positions from {@code first} to {@code last}, and what in them a dependency covers. */
  public record Side(int first, int last, Set<Stage> stages, Set<Access> accesses) {
    public boolean has(int position) {
      return first <= position && position <= last;
    }

    Side shifted(int by) {
      return new Side(first + by, last + by, stages, accesses);
    }
  }

  /** A dependency or barrier. With an {@code image}, it orders all but flushes only that. */
  public record Sync(Side src, Side dst, boolean byRegion, @Nullable String image) {}

  sealed interface Step {}

  /** A change of layout, which follows the first side of some syncs and precedes the second. */
  public record Transition(
      String from, String to, Predicate<Sync> follows, Predicate<Sync> precedes) implements Step {}

  /** In this and the next two, {@code scope} is the position of the first subpass in the scope. */
  public record LoadOp(int position, int scope, Aspect aspect, Load op) implements Step {}

  public record StoreOp(int position, int scope, Aspect aspect, Store op) implements Step {}

  /** The draws and resolves of a subpass that uses or samples the attachment. */
  record Work(int position, int scope) implements Step {}

  /** The contents become undefined, because a subpass neither uses nor preserves them. */
  record NotPreserved(String subpass) implements Step {}
}
