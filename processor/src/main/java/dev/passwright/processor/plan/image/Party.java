package dev.passwright.processor.plan.image;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Role;
import java.util.List;
import java.util.function.Predicate;

/**
 * Who accesses an image, for the tracker: a subpass, a rendering scope, or what is outside the
 * pass.
 *
 * @param roles those of one subpass or rendering scope; none for what is outside the subpasses
 * @param story the access in a few words, such as "read as input in Lighting", for a {@link Reason}
 */
public record Party(int subpass, List<Role> roles, String story) {
  /** A subpass. */
  public static Party of(Role role) {
    return of(List.of(role));
  }

  /** The subpasses of a rendering scope. */
  public static Party of(List<Role> roles) {
    String story =
        roles.stream()
            .map(role -> Touch.words(role) + " in " + role.subpass().name())
            .collect(joining(" and "));
    return new Party(roles.get(0).subpass().index(), roles, story);
  }

  /** What comes before or after the pass. */
  public static Party outside(String story) {
    return new Party(DeclaredDependency.EXTERNAL, List.of(), story);
  }

  /** Whether it has a role of that kind. */
  public boolean has(Predicate<Role> kind) {
    return roles.stream().anyMatch(kind);
  }
}
