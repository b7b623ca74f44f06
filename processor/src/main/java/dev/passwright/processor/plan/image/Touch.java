package dev.passwright.processor.plan.image;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.plan.sync.Layout;
import dev.passwright.processor.plan.sync.ResourceAccess;
import java.util.ArrayList;
import java.util.List;

/**
 * All that happens to an attachment in one subpass: its {@code Role}, with the layout that this
 * needs, and the stages and accesses of its draws, load and store.
 *
 * @param loads whether it is the first use as an attachment, of some view
 * @param stores whether it is the last use as an attachment, of some view
 */
public record Touch(Role role, Layout layout, Masks masks, boolean loads, boolean stores) {
  /** The number of the subpass. */
  public int index() {
    return role.subpass().index();
  }

  /** This touch in another layout, with more accesses. */
  public Touch with(Layout other, Masks more) {
    return new Touch(role, other, masks.plus(more), loads, stores);
  }

  /** This touch as the tracker takes it. */
  public ResourceAccess<Party> access() {
    boolean onlyTheStoreWrites = stores && !AttachmentMasks.of(role).writes();
    String note = onlyTheStoreWrites ? " (whose store operation counts as a write)" : "";
    Party party = new Party(index(), List.of(role), Party.of(role).story() + note);
    return new ResourceAccess<>(party, layout, masks);
  }

  /** The role in a few words, such as "read as input". */
  public static String words(Role role) {
    List<String> words = new ArrayList<>();
    if (role.color()) {
      words.add("written as colour");
    }
    if (role.depth()) {
      List<String> written =
          role.attachment().aspects().stream().filter(role::draws).map(Aspect::word).toList();
      words.add(written.isEmpty() ? "tested" : "written as " + String.join(" and ", written));
    }
    if (role.input()) {
      words.add("read as input");
    }
    if (role.sampled()) {
      words.add("sampled");
    }
    if (role.resolveSource()) {
      words.add("resolved");
    }
    if (role.resolveTarget()) {
      words.add("written by a resolve");
    }
    return String.join(" and ", words);
  }
}
