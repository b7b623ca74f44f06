package dev.passwright.processor.plan;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.sync.Layout;
import java.util.ArrayList;
import java.util.List;

/**
 * All that happens to an attachment in one subpass, loads and stores included.
 *
 * @param loads whether a load operation happens here
 * @param stores whether a store operation happens here
 */
public record Touch(Role role, Layout layout, Masks scope, boolean loads, boolean stores) {
  /** The number of the subpass. */
  public int index() {
    return role.subpass().index();
  }

  Touch in(Layout other) {
    return new Touch(role, other, scope, loads, stores);
  }

  /** The views of its subpass as a mask. Without multiview there is one. */
  int views() {
    return views(role.subpass());
  }

  static int views(Subpass subpass) {
    return subpass.viewMask() == 0 ? 1 : subpass.viewMask();
  }

  boolean has(int view) {
    return (views() & view) != 0;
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

  /** The role and its subpass, for the reason of a dependency. */
  static String phrase(Role role) {
    return words(role) + " in " + role.subpass().name();
  }
}
