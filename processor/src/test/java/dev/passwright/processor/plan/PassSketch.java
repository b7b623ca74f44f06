package dev.passwright.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.ResolveMode;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.backends.BackEnds;
import dev.passwright.processor.plan.dynamic.Schedule;
import dev.passwright.processor.plan.dynamic.Step;
import dev.passwright.processor.plan.image.Images;
import dev.passwright.processor.plan.renderpass.Dependency;
import dev.passwright.processor.plan.renderpass.LateStore;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds the model of a pass in a few words, without a compiler. */
final class PassSketch {
  private static final Stem STEM = new Stem("demo", "P", false);

  private final Map<String, Attachment> images = new LinkedHashMap<>();
  private final List<Subpass> subpasses = new ArrayList<>();
  private int viewMask;

  /** Adds an image with no life outside the pass. */
  PassSketch image(String name) {
    return image(name, Set.of(), Set.of());
  }

  /** Adds an image. A name with "Depth" in it has depth, and one with "Many" has four samples. */
  PassSketch image(String name, Set<Use> before, Set<Use> after) {
    Format format = new Format(name.contains("Depth") ? "D32_SFLOAT" : "R8_UNORM");
    int samples = name.contains("Many") ? 4 : 1;
    images.put(
        name,
        new Attachment(
            type(name),
            STEM,
            List.of(format),
            null,
            null,
            samples,
            before,
            after,
            Load.AUTO,
            Load.AUTO,
            Store.AUTO,
            Store.AUTO,
            List.of(),
            0));
    return this;
  }

  /** Sets the views of the subpasses that follow. */
  PassSketch views(int mask) {
    viewMask = mask;
    return this;
  }

  /** Adds a subpass with uses such as "draws A", "reads A", "samples A" and "resolves A B". */
  PassSketch subpass(String name, String... uses) {
    List<Slot> colors = new ArrayList<>();
    List<Slot> inputs = new ArrayList<>();
    List<Slot> sampled = new ArrayList<>();
    List<Resolve> resolves = new ArrayList<>();
    Attachment depth = null;
    for (String use : uses) {
      String[] words = use.split(" ", -1);
      Attachment image = get(words[1]);
      switch (words[0]) {
        case "reads" -> inputs.add(new Slot(inputs.size(), image));
        case "samples" -> sampled.add(new Slot(sampled.size(), image));
        case "resolves" ->
            resolves.add(
                new Resolve(
                    Site.of(type(name)), image, get(words[2]), ResolveMode.AUTO, ResolveMode.AUTO));
        case "draws" -> {
          if (image.isColor()) {
            colors.add(new Slot(colors.size(), image));
          } else {
            depth = image;
          }
        }
        default -> throw new IllegalArgumentException(use);
      }
    }
    subpasses.add(
        new Subpass(
            type(name),
            subpasses.size(),
            colors,
            colors.size(),
            inputs,
            inputs.size(),
            depth,
            AspectAccess.AUTO,
            AspectAccess.AUTO,
            resolves,
            sampled,
            false,
            viewMask,
            List.of()));
    return this;
  }

  Attachment get(String name) {
    return requireNonNull(images.get(name), name);
  }

  PassModel model() {
    return PassModel.of(type("P"), STEM, List.copyOf(images.values()), subpasses, List.of(), 0);
  }

  PassPlan plan() {
    return Planner.plan(model());
  }

  /** The translation before any work-around. */
  BackEnds bySpecification() {
    PassModel pass = model();
    return BackEnds.translate(
        pass, pass.attachments().stream().map(it -> Images.plan(pass, it, false)).toList());
  }

  /** Each dependency as its ends and flags, such as "0>1 region" or "out>0". */
  static List<String> ends(List<Dependency> dependencies) {
    return dependencies.stream()
        .map(
            it ->
                end(it.from())
                    + ">"
                    + end(it.to())
                    + (it.byRegion() ? " region" : "")
                    + (it.viewLocal() ? " view" : ""))
        .toList();
  }

  /** Each step as a word, or as the image of its barrier. */
  static List<String> outline(Schedule schedule) {
    return schedule.steps().stream().map(PassSketch::word).toList();
  }

  private static String word(Step step) {
    if (step instanceof Step.ImageBarrier barrier) {
      return barrier.attachment().name();
    }
    return step instanceof Step.Draw draw ? draw.subpass().name() : step.getClass().getSimpleName();
  }

  private static String end(int subpass) {
    return subpass == Dependency.EXTERNAL
        ? "out"
        : subpass == LateStore.SUBPASS ? "store" : Integer.toString(subpass);
  }

  private static TypeRef type(String name) {
    return new TypeRef("demo", List.of("P", name));
  }
}
