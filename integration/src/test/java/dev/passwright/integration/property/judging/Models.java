package dev.passwright.integration.property.judging;

import com.google.gson.JsonObject;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.OneSample;
import dev.passwright.integration.property.generating.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Applies the models of the specification to every plan in a report. */
public final class Models {
  /** One way in which a device runs a pass. */
  private record Form(String name, Declaration pass, Timeline timeline) {}

  private Models() {}

  public static List<String> faults(Declaration pass, Report report) {
    List<String> faults = new ArrayList<>(undefinedContents(pass, report));
    faults.addAll(hazards(pass, report));
    faults.addAll(racingAspects(pass, report));
    report
        .oneSample()
        .ifPresent(
            form ->
                faults(OneSample.of(pass), form).forEach(it -> faults.add("one sample, " + it)));
    return faults;
  }

  static List<String> undefinedContents(Declaration pass, Report report) {
    return apply(ContentsModel::faults, forms(pass, report));
  }

  static List<String> hazards(Declaration pass, Report report) {
    return apply(HazardModel::faults, forms(pass, report));
  }

  /** Shaders may read depth while stencil is drawn in one layout only. */
  static List<String> racingAspects(Declaration pass, Report report) {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < pass.subpasses().size(); i++) {
      Declaration.Subpass subpass = pass.subpasses().get(i);
      subpass
          .depth()
          .filter(image -> pass.drawsStencilBesideReads(subpass, image))
          .flatMap(report.subpasses().get(i)::layoutOf)
          .filter(layout -> !layout.equals("DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL"))
          .ifPresent(it -> faults.add(subpass.name() + " reads depth and draws stencil in " + it));
    }
    return faults;
  }

  /** The places in {@link Report#everyDependency} of those whose removal leaves no hazard. */
  public static List<Integer> needlessDependencies(Declaration pass, Report report) {
    return IntStream.range(0, report.everyDependency().size())
        .filter(i -> apply(HazardModel::faults, renderPasses(pass, report.without(i))).isEmpty())
        .boxed()
        .toList();
  }

  private static List<Form> renderPasses(Declaration pass, Report report) {
    return List.of(
        renderPass("render pass", pass, report, true),
        renderPass("render pass without op NONE", pass, report, false));
  }

  private static Form renderPass(String name, Declaration pass, Report report, boolean hasOpNone) {
    LateStores whole = LateStores.of(pass, report, hasOpNone);
    return new Form(
        name, whole.pass(), new RenderPassTimeline(whole.pass(), whole.report(), hasOpNone));
  }

  private static List<Form> forms(Declaration pass, Report report) {
    List<Form> all = new ArrayList<>(renderPasses(pass, report));
    for (String name : List.of("plain", "local_read")) {
      List<JsonObject> steps = report.schedule(name);
      if (!steps.isEmpty()) {
        all.add(new Form(name, pass, new DynamicTimeline(pass, report, steps, true)));
        all.add(
            new Form(
                name + " without op NONE", pass, new DynamicTimeline(pass, report, steps, false)));
      }
    }
    return all;
  }

  private static List<String> apply(
      BiFunction<Declaration, Timeline, List<String>> model, List<Form> forms) {
    List<String> faults = new ArrayList<>();
    for (Form form : forms) {
      model.apply(form.pass(), form.timeline()).forEach(it -> faults.add(form.name() + ": " + it));
    }
    return faults;
  }
}
