package dev.passwright.integration.property.judging;

import static dev.passwright.integration.property.generating.Report.objects;
import static dev.passwright.integration.property.generating.Report.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.passwright.integration.property.generating.Aspect;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import dev.passwright.integration.property.generating.Report;
import dev.passwright.integration.property.generating.Written;
import java.util.ArrayList;
import java.util.List;

/** A pass as a device gets it: with an empty subpass for each late store that is not NONE there. */
record LateStores(Declaration pass, Report report) {
  static LateStores of(Declaration pass, Report report, boolean hasOpNone) {
    List<Subpass> subpasses = new ArrayList<>(pass.subpasses());
    var whole = new Report(report.json().deepCopy());
    for (JsonObject store : objects(whole.json(), "late_stores")) {
      String image = text(store, "attachment");
      String key = pass.shaderAspect(image) == Aspect.STENCIL ? "stencil_store" : "store";
      if (!hasOpNone || !text(report.attachment(image).json(), key).equals("NONE")) {
        addDependencies(whole, store, subpasses.size());
        whole.json().getAsJsonArray("subpasses").add(reported(report, image));
        subpasses.add(declared(pass, image));
      }
    }
    return new LateStores(
        new Declaration(pass.name(), pass.pass(), pass.attachments(), subpasses), whole);
  }

  private static void addDependencies(Report whole, JsonObject store, int subpass) {
    for (JsonObject dependency : objects(store, "dependencies")) {
      dependency.addProperty(text(dependency, "src").equals("STORE") ? "src" : "dst", subpass);
      whole.json().getAsJsonArray("dependencies").add(dependency);
    }
  }

  private static Subpass declared(Declaration pass, String image) {
    int views =
        pass.subpasses().stream()
            .filter(it -> it.uses(image))
            .mapToInt(Subpass::viewMask)
            .reduce(0, (a, b) -> a | b);
    return new Subpass("The store of " + image, new Written("Subpass").add("viewMask", views));
  }

  private static JsonObject reported(Report report, String image) {
    var reference = new JsonObject();
    reference.addProperty("attachment", image);
    reference.addProperty(
        "layout",
        report.subpasses().stream()
            .flatMap(it -> it.layoutOf(image).stream())
            .findFirst()
            .orElseThrow());
    var inputs = new JsonArray();
    inputs.add(reference);
    var subpass = new JsonObject();
    subpass.add("input", inputs);
    return subpass;
  }
}
