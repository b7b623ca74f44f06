package dev.passwright.processor.plan.renderpass;

import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.image.Crossing;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Party;
import dev.passwright.processor.plan.image.Reason;
import dev.passwright.processor.plan.image.Touch;
import dev.passwright.processor.plan.sync.Answer;
import dev.passwright.processor.plan.sync.ResourceAccess;
import dev.passwright.processor.plan.sync.ResourceState;
import java.util.ArrayList;
import java.util.List;

/** Takes one image through the subpasses, and turns each wait into a dependency. */
public final class SubpassOrder {
  private final PassModel pass;
  private final ImagePlan image;

  /** The order of the accesses to {@code image}. */
  public SubpassOrder(PassModel pass, ImagePlan image) {
    this.pass = pass;
    this.image = image;
  }

  /** Whether all subpasses draw the same views. */
  public static boolean hasOneViewMask(PassModel pass) {
    return pass.subpasses().stream().mapToInt(Subpass::viewMask).distinct().count() == 1;
  }

  /** The dependencies of an attached image, those of its late store included. */
  List<Dependency> dependencies() {
    List<Dependency> all = new ArrayList<>();
    ResourceState<Party> state = image.arrival(image.first().layout());
    for (Touch touch : image.touches()) {
      ResourceAccess<Party> access = touch.access();
      Answer<Party> answer;
      if (touch.loads() || touch.masks().writes()) {
        // A load must precede all other uses, even if it only reads. A store counts as a write.
        answer = state.exclusive(access);
      } else {
        // Subpasses may run side by side, so each reader needs a dependency of its own.
        answer = state.withNothingVisible().access(access);
      }
      all.addAll(dependencies(answer, access));
      state = answer.next();
    }
    all.addAll(leave(state));
    if (LateStore.isNeeded(image)) {
      ResourceAccess<Party> store = LateStore.access(image);
      Answer<Party> answer = state.exclusive(store);
      all.addAll(dependencies(answer, store));
      all.addAll(leave(answer.next()));
    }
    return all;
  }

  /**
   * The dependencies out of the pass. They cover its reads too, because whoever writes the image
   * next waits only for the uses in {@code after}.
   */
  private List<Dependency> leave(ResourceState<Party> state) {
    return image.exit() == Crossing.BACK_END
        ? dependencies(state.exclusive(image.later()), image.later())
        : List.of();
  }

  private List<Dependency> dependencies(Answer<Party> answer, ResourceAccess<Party> access) {
    return answer.waits().stream().map(wait -> dependency(wait.who(), wait.src(), access)).toList();
  }

  /**
   * The dependency of an access on an earlier party, by region and view-local where that is safe.
   */
  public Dependency dependency(Party from, Masks src, ResourceAccess<Party> access) {
    Party to = access.who();
    Reason cause = Reason.between(image.attachment(), from, to);
    if (from.roles().isEmpty() || to.roles().isEmpty()) {
      return Dependency.global(from.subpass(), to.subpass(), src, access.masks(), cause);
    }
    // A shader may sample any pixel of any view, so a dependency for a texture is global. It can
    // stay by region if no subpass writes the image before its late store.
    boolean texture = from.has(Role::sampled) || to.has(Role::sampled);
    boolean byRegion = !texture || LateStore.isOnlyWrite(image);
    // A layout transition covers all views of the pass, so a view-local dependency is enough
    // only if every subpass has all of them.
    boolean viewLocal = !texture && pass.subpasses().get(0).viewMask() != 0 && hasOneViewMask(pass);
    return new Dependency(
        from.subpass(),
        to.subpass(),
        src.asSource(),
        access.masks(),
        byRegion,
        viewLocal,
        List.of(cause));
  }
}
