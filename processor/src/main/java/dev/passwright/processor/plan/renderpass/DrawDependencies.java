package dev.passwright.processor.plan.renderpass;

import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.image.AttachmentMasks;
import dev.passwright.processor.plan.image.Reason;
import java.util.ArrayList;
import java.util.List;

/**
 * The dependencies that the tracker does not give: the declared ones, and those of feedback loops.
 */
final class DrawDependencies {
  private DrawDependencies() {}

  static List<Dependency> of(PassModel pass) {
    List<Dependency> all = new ArrayList<>();
    for (Subpass subpass : pass.subpasses()) {
      subpass.dependencies().forEach(it -> all.add(declared(subpass, it)));
      subpass.outputs().stream()
          .map(output -> new Role(subpass, output))
          .filter(Role::feedback)
          .map(DrawDependencies::feedback)
          .reduce(Dependency::mergedWith)
          .ifPresent(all::add);
    }
    return all;
  }

  private static Dependency declared(Subpass subpass, DeclaredDependency it) {
    // A barrier inside a subpass with several views has to be view-local.
    boolean viewLocal = it.from() == it.to() && subpass.viewMask() != 0;
    List<Reason> causes = List.of(Reason.declared(it));
    return new Dependency(it.from(), it.to(), it.src(), it.dst(), it.byRegion(), viewLocal, causes);
  }

  private static Dependency feedback(Role role) {
    Subpass subpass = role.subpass();
    Masks src = AttachmentMasks.drawing(role).asSource();
    // The next draw's early tests may write depth that the shaders of this one still read.
    Masks dst =
        AttachmentMasks.INPUT.plus(
            role.color() ? Masks.NONE : Masks.of(Stage.EARLY_FRAGMENT_TESTS));
    String story = "written and read as input in " + subpass.name() + ", with barrier() between";
    List<Reason> causes = List.of(new Reason(role.attachment().name(), story));
    int index = subpass.index();
    return new Dependency(index, index, src, dst, true, subpass.viewMask() != 0, causes);
  }
}
