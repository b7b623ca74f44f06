package dev.passwright.runtime.shader;

import dev.passwright.runtime.descriptor.PipelineLayout.Push;
import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.EntryPoint.PushMember;
import dev.passwright.runtime.spirv.EntryPoint.Resource;
import dev.passwright.runtime.spirv.Reach;
import java.util.List;

/** The descriptors and push constants that shaders use, against the step and the user's layout. */
public final class LayoutRules {
  private LayoutRules() {}

  /** Refuses what the layout lacks or has otherwise, as far as it is known. */
  public static void check(Step step, Program program, GivenLayout layout) {
    for (EntryPoint shader : program.shaders()) {
      ImageRules images = new ImageRules(step, shader, layout);
      for (Resource resource : shader.resources()) {
        if (resource.used().is(Reach.STATIC)) {
          images.check(resource);
          if (layout.sets() != GivenLayout.DERIVED) {
            requireDescriptor(step, shader, resource, layout);
          }
        }
      }
      for (PushMember member : shader.pushConstants()) {
        if (layout.pushes() != null && member.used().is(Reach.STATIC)) {
          requireBytes(step, shader, member, layout.pushes());
        }
      }
    }
  }

  /** VUID-VkGraphicsPipelineCreateInfo-layout-07988, -07990 and -07991, and those for compute. */
  private static void requireDescriptor(
      Step step, EntryPoint shader, Resource resource, GivenLayout layout) {
    if (resource.set() >= layout.sets()) {
      throw step.refuse(
          uses(shader, resource)
              + ", but the pipeline's layout has "
              + (layout.sets() == 0 ? "no sets" : "only the sets up to " + (layout.sets() - 1))
              + (step.ownsSet(resource.set())
                  ? ". Give it inputSetLayout() as set " + step.set()
                  : ". Give a set layout for it, or give none and have them all derived"));
    }
    List<Descriptor> contents = layout.contents().get(resource.set());
    if (contents == null) {
      return;
    }
    Descriptor found =
        contents.stream().filter(it -> it.binding() == resource.binding()).findAny().orElse(null);
    if (found == null
        || !Descriptor.serves(found.type(), resource.descriptorType())
        || found.count() < resource.count()
        || (found.stages() & shader.stage().bit) == 0) {
      throw step.refuse(
          uses(shader, resource)
              + " as "
              + describe(resource.descriptorType(), resource.count())
              + ", but the set layout that was given has "
              + (found == null || (found.stages() & shader.stage().bit) == 0
                  ? "nothing there for that stage"
                  : describe(found.type(), found.count()) + " there")
              + ". Give another set layout, or give none and have them all derived");
    }
  }

  /** VUID-VkGraphicsPipelineCreateInfo-layout-07987 and -10069, and those for compute. */
  private static void requireBytes(
      Step step, EntryPoint shader, PushMember member, List<Push> pushes) {
    Push range = null;
    for (Push push : pushes) {
      range = (push.stages() & shader.stage().bit) != 0 ? push : range;
    }
    if (range == null
        || member.offset() < range.offset()
        || member.end() > (long) range.offset() + range.size()) {
      throw step.refuse(
          "the "
              + shader.stage()
              + " reads "
              + Words.at(
                  member.name(), "push constant bytes " + member.offset() + " to " + member.end())
              + ", but the pipeline has "
              + (range == null ? "no push constants for that stage" : "only " + range)
              + ". Correct the range, or give none and have it derived");
    }
  }

  private static String uses(EntryPoint shader, Resource resource) {
    return "the " + shader.stage() + " uses " + Words.of(resource);
  }

  private static String describe(int type, int count) {
    return Words.descriptor(type) + (count > 1 ? ", " + count + " times" : "");
  }
}
