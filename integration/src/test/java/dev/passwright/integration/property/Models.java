package dev.passwright.integration.property;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Applies the models of the specification to every plan in a report. */
final class Models {
  private Models() {}

  static List<String> faults(Declaration pass, Report report) {
    List<String> faults = new ArrayList<>(undefinedContents(pass, report));
    faults.addAll(hazards(pass, report));
    report
        .oneSample()
        .ifPresent(
            form ->
                faults(OneSample.of(pass), form).forEach(it -> faults.add("one sample, " + it)));
    return faults;
  }

  static List<String> undefinedContents(Declaration pass, Report report) {
    return apply(ContentsModel::faults, pass, timelines(pass, report));
  }

  static List<String> hazards(Declaration pass, Report report) {
    return apply(HazardModel::faults, pass, timelines(pass, report));
  }

  /** The numbers of the dependencies whose removal leaves no hazard. */
  static List<Integer> needlessDependencies(Declaration pass, Report report) {
    List<Integer> needless = new ArrayList<>();
    for (int i = 0; i < report.dependencies().size(); i++) {
      int index = i;
      Report without = report.edited(it -> it.json().getAsJsonArray("dependencies").remove(index));
      if (renderPasses(pass, without).values().stream()
          .allMatch(it -> HazardModel.faults(pass, it).isEmpty())) {
        needless.add(i);
      }
    }
    return needless;
  }

  private static Map<String, Timeline> renderPasses(Declaration pass, Report report) {
    Map<String, Timeline> all = new LinkedHashMap<>();
    all.put("render pass", new RenderPassTimeline(pass, report, true));
    all.put("render pass without op NONE", new RenderPassTimeline(pass, report, false));
    return all;
  }

  private static Map<String, Timeline> timelines(Declaration pass, Report report) {
    Map<String, Timeline> all = renderPasses(pass, report);
    for (String name : List.of("plain", "local_read")) {
      List<JsonObject> steps = report.schedule(name);
      if (!steps.isEmpty()) {
        all.put(name, new DynamicTimeline(pass, report, steps, true));
        all.put(name + " without op NONE", new DynamicTimeline(pass, report, steps, false));
      }
    }
    return all;
  }

  private static List<String> apply(
      BiFunction<Declaration, Timeline, List<String>> model,
      Declaration pass,
      Map<String, Timeline> timelines) {
    List<String> faults = new ArrayList<>();
    timelines.forEach(
        (name, timeline) ->
            model.apply(pass, timeline).forEach(it -> faults.add(name + ": " + it)));
    return faults;
  }
}
