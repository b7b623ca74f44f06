package dev.passwright.runtime.pipeline;

import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import dev.passwright.runtime.backend.DeviceFacts;
import dev.passwright.runtime.descriptor.DescriptorSets;
import dev.passwright.runtime.descriptor.PipelineLayout;
import dev.passwright.runtime.descriptor.PipelineLayout.Push;
import dev.passwright.runtime.descriptor.PipelineLayout.SetLayout;
import dev.passwright.runtime.lifetime.Cleanup;
import dev.passwright.runtime.shader.DerivedLayout;
import dev.passwright.runtime.shader.Descriptor;
import dev.passwright.runtime.shader.GivenLayout;
import dev.passwright.runtime.shader.LayoutRules;
import dev.passwright.runtime.shader.Program;
import dev.passwright.runtime.shader.SetLayouts;
import dev.passwright.runtime.shader.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lwjgl.vulkan.VkDevice;

/** What a builder was told of its pipeline's layout. The shaders supply the rest. */
public final class LayoutOptions {
  private final VkDevice vk;
  private final DeviceFacts facts;
  private final SetLayouts setLayouts;
  private final Step step;
  private final long stepSetLayout;
  private final List<Push> pushes = new ArrayList<>();
  private List<Long> sets = List.of();

  public LayoutOptions(
      VkDevice vk, DeviceFacts facts, SetLayouts setLayouts, Step step, long stepSetLayout) {
    this.vk = vk;
    this.facts = facts;
    this.setLayouts = setLayouts;
    this.step = step;
    this.stepSetLayout = stepSetLayout;
  }

  public void pushConstants(int stages, int size) {
    int offset = pushes.stream().mapToInt(Push::size).sum();
    int most = facts.limits.maxPushConstantsSize();
    require(
        size > 0 && size % Integer.BYTES == 0 && size <= most - offset,
        "push constants take a multiple of 4 bytes, up to maxPushConstantsSize ("
            + most
            + ") in all, not "
            + size
            + " more");
    require(
        stages != 0 && pushes.stream().allMatch(push -> (push.stages() & stages) == 0),
        "each range of push constants needs stages of its own");
    pushes.add(new Push(stages, offset, size));
  }

  public void setLayouts(long... layouts) {
    require(
        Arrays.stream(layouts).allMatch(set -> set != VK_NULL_HANDLE),
        "a set layout is VK_NULL_HANDLE");
    require(
        Arrays.stream(layouts).noneMatch(set -> set == stepSetLayout),
        "setLayouts inserts inputSetLayout() by itself, as set "
            + step.set()
            + ". Give only your own");
    sets = Arrays.stream(layouts).boxed().toList();
  }

  /** Throws if there are options beside a {@code VkPipelineLayout} of the user's own. */
  public void requireNoneBeside(long ownLayout) {
    require(
        ownLayout == VK_NULL_HANDLE || (sets.isEmpty() && pushes.isEmpty()),
        "give either a layout, or set layouts and push constants");
  }

  /**
   * Holds the shaders against the step and the layout, and then creates the layout, unless the user
   * has their own.
   */
  public PipelineLayout resolve(Program program, long ownLayout, Cleanup owner) {
    if (ownLayout != VK_NULL_HANDLE) {
      LayoutRules.check(step, program, new GivenLayout(GivenLayout.UNKNOWN, Map.of(), null));
      return PipelineLayout.foreign(ownLayout, step.name());
    }
    NavigableMap<Integer, Long> given = givenSets();
    LayoutRules.check(step, program, describe(given));
    NavigableMap<Integer, List<Descriptor>> derived =
        sets.isEmpty() ? DerivedLayout.sets(step, program, setLayouts.limits) : new TreeMap<>();
    // A range that nobody reads or asked for would keep the user's sets from staying bound between
    // this pipeline and those without it.
    List<Push> ranges =
        pushes.isEmpty()
            ? DerivedLayout.pushes(program, facts.limits.maxPushConstantsSize(), sets.isEmpty())
            : pushes;
    return owner.whileOpen(
        step.name(),
        () -> {
          derived.forEach((set, all) -> given.put(set, setLayouts.of(all, step.name())));
          return PipelineLayout.create(
              vk, facts.limits, filled(given, owner), ranges, step.name(), owner);
        });
  }

  /** The user's set layouts by number, with the step's among them. */
  private NavigableMap<Integer, Long> givenSets() {
    NavigableMap<Integer, Long> given = new TreeMap<>();
    int number = 0;
    for (long set : sets) {
      number += step.ownsSet(number) ? 1 : 0;
      given.put(number++, set);
    }
    if (step.ownsSet(step.set())) {
      given.put(step.set(), stepSetLayout);
    }
    return given;
  }

  private GivenLayout describe(NavigableMap<Integer, Long> given) {
    int count = sets.isEmpty() ? GivenLayout.DERIVED : given.lastKey() + 1;
    Map<Integer, List<Descriptor>> contents = new HashMap<>();
    for (int number = 0; number < count; number++) {
      Long set = given.get(number);
      List<Descriptor> known = set == null ? List.of() : setLayouts.contents(set);
      if (known != null) {
        contents.put(number, known);
      }
    }
    return new GivenLayout(count, contents, pushes.isEmpty() ? null : pushes);
  }

  /** A set layout for each number up to the last, empty where there is none. */
  private List<SetLayout> filled(NavigableMap<Integer, Long> byNumber, Cleanup owner) {
    List<SetLayout> all = new ArrayList<>();
    byNumber.forEach(
        (number, set) -> {
          while (all.size() < number) {
            long empty = DescriptorSets.createLayout(vk, List.of(), step.name(), owner);
            all.add(new SetLayout(empty, 0));
          }
          boolean ours = set == stepSetLayout || setLayouts.contents(set) != null;
          all.add(ours ? new SetLayout(set, 0) : SetLayout.foreign(set));
        });
    return all;
  }

  /** For the pipelines' {@code setLayout}. */
  public static long setLayout(PipelineLayout layout, int set, String owner) {
    List<SetLayout> sets = layout.sets();
    if (set < 0 || set >= sets.size()) {
      throw new IllegalArgumentException(
          owner
              + ": the pipeline knows no layout of set "
              + set
              + (sets.isEmpty()
                  ? ". Its shaders declare no set, or its VkPipelineLayout is your own."
                  : ". It has the sets up to " + (sets.size() - 1) + "."));
    }
    return sets.get(set).handle();
  }

  private void require(boolean condition, String problem) {
    if (!condition) {
      throw step.refuse(problem);
    }
  }
}
