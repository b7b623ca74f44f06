package dev.passwright.runtime.shader;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.descriptor.PipelineLayout.Push;
import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.EntryPoint.PushMember;
import dev.passwright.runtime.spirv.EntryPoint.Resource;
import dev.passwright.runtime.spirv.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Derives set layouts and push constants.
 *
 * <p>Vulkan binds a set only to a pipeline whose layout of it is identical. So a layout holds all
 * that the shaders declare, for all stages, and pipelines that include the same declarations share
 * their sets whatever they use of them. Only where that exceeds the device's limits is it cut down
 * to what is used.
 */
public final class DerivedLayout {
  /** Drivers allocate by the largest binding number. */
  private static final int LARGEST_BINDING = 0xFFFF;

  private final Step step;
  private final NavigableMap<Integer, NavigableMap<Integer, Descriptor>> sets = new TreeMap<>();

  private DerivedLayout(Step step) {
    this.step = step;
  }

  /** The bindings of each set that has any, but for the step's own. */
  public static NavigableMap<Integer, List<Descriptor>> sets(
      Step step, Program program, DescriptorLimits limits) {
    NavigableMap<Integer, List<Descriptor>> all = new DerivedLayout(step).collect(program, true);
    if (all.isEmpty() || limits.exceededBy(step, all) == null) {
      return all;
    }
    NavigableMap<Integer, List<Descriptor>> used = new DerivedLayout(step).collect(program, false);
    limits.require(step, used);
    return used;
  }

  /**
   * One range from byte 0, for all stages that have a block; or none.
   *
   * @param unusedToo whether blocks count where no shader reads any
   */
  public static List<Push> pushes(Program program, int mostBytes, boolean unusedToo) {
    int stages = 0;
    long end = 0;
    boolean used = false;
    for (EntryPoint shader : program.shaders()) {
      for (PushMember member : shader.pushConstants()) {
        boolean needed = member.used().is(Reach.STATIC);
        if (needed || member.end() <= Integer.toUnsignedLong(mostBytes)) {
          stages |= shader.stage().bit;
          end = Math.max(end, member.end());
          used |= needed;
        }
      }
    }
    int size = (int) (Math.min(end + 3, Integer.MAX_VALUE) & ~3);
    return stages != 0 && (used || unusedToo) ? List.of(new Push(stages, 0, size)) : List.of();
  }

  private NavigableMap<Integer, List<Descriptor>> collect(Program program, boolean declared) {
    DerivedLayout unused = new DerivedLayout(step);
    for (EntryPoint shader : program.shaders()) {
      for (Resource resource : shader.resources()) {
        if (step.ownsSet(resource.set())) {
          continue;
        }
        if (resource.used().is(Reach.STATIC)) {
          String problem = add(resource, declared ? VK_SHADER_STAGE_ALL : shader.stage().bit);
          if (problem != null) {
            throw step.refuse(
                "the " + shader.stage() + " uses " + Words.of(resource) + ", " + problem);
          }
        } else if (declared && resource.descriptorType() < VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT) {
          // The later types may need a feature, and what cannot be derived is not missed.
          unused.add(resource, VK_SHADER_STAGE_ALL);
        }
      }
    }
    // Other entry points of a module may have other things at the same bindings.
    unused.sets.forEach((number, set) -> set.forEach(set(number)::putIfAbsent));
    NavigableMap<Integer, List<Descriptor>> lists = new TreeMap<>();
    for (Map.Entry<Integer, NavigableMap<Integer, Descriptor>> set : sets.entrySet()) {
      lists.put(set.getKey(), new ArrayList<>(set.getValue().values()));
    }
    return lists;
  }

  /** Returns why the variable cannot be added, or null. */
  private @Nullable String add(Resource resource, int stages) {
    int type = resource.descriptorType();
    if (resource.count() == Resource.UNKNOWN) {
      return "an array whose size the shader does not state, so no layout can be derived. Give your"
          + " own with setLayouts";
    }
    if (type == Resource.UNKNOWN
        || type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT
        || resource.binding() > LARGEST_BINDING) {
      return "for which no layout can be derived. Give your own with setLayouts";
    }
    Descriptor old = set(resource.set()).get(resource.binding());
    if (old != null && old.type() != type) {
      if (!Descriptor.isPartOfCombined(old.type()) || !Descriptor.isPartOfCombined(type)) {
        return "as %s, but another variable at that binding is %s. Give each a binding of its own"
            .formatted(Words.descriptor(type), Words.descriptor(old.type()));
      }
      type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    }
    set(resource.set())
        .put(
            resource.binding(),
            new Descriptor(
                resource.binding(),
                type,
                Math.max(resource.count(), old == null ? 0 : old.count()),
                stages | (old == null ? 0 : old.stages())));
    return null;
  }

  private NavigableMap<Integer, Descriptor> set(int number) {
    return sets.computeIfAbsent(number, unused -> new TreeMap<>());
  }
}
