package dev.passwright.processor.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.plan.sync.Layout;
import java.util.Collection;
import java.util.function.Function;

/** The pieces that the JSON reports are made of. */
public final class Json {
  /** The version of the format. Keys may be added within a version. */
  private static final int VERSION = 1;

  private Json() {}

  /** The keys that every report starts with. */
  public static JsonObject report(String kind, TypeRef type, Stem stem) {
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.addProperty("kind", kind);
    json.addProperty("name", type.simpleName());
    json.addProperty("qualified_name", type.qualifiedName());
    json.addProperty("package", type.packageName());
    json.addProperty("stem", stem.name());
    return json;
  }

  static String text(JsonObject json) {
    return new GsonBuilder().setPrettyPrinting().serializeNulls().create().toJson(json) + "\n";
  }

  public static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> each) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(each.apply(item)));
    return array;
  }

  public static <T> JsonArray strings(Collection<T> items, Function<T, String> each) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(each.apply(item)));
    return array;
  }

  static JsonObject reference(Attachment attachment, Layout layout) {
    JsonObject json = new JsonObject();
    json.addProperty("attachment", attachment.name());
    json.addProperty("layout", layout.name());
    return json;
  }

  static JsonObject hole() {
    JsonObject json = new JsonObject();
    json.add("attachment", JsonNull.INSTANCE);
    json.addProperty("layout", Layout.UNDEFINED.name());
    return json;
  }

  static JsonObject resolve(Resolve resolve, Layout layout) {
    JsonObject json = reference(resolve.to(), layout);
    if (!resolve.to().isColor()) {
      json.addProperty("mode", resolve.mode(Aspect.DEPTH).name());
      json.addProperty("stencil_mode", resolve.mode(Aspect.STENCIL).name());
    }
    return json;
  }

  static void ops(JsonObject json, Ops main, Ops stencil) {
    json.addProperty("load", main.load().name());
    json.addProperty("store", main.store().name());
    json.addProperty("stencil_load", stencil.load().name());
    json.addProperty("stencil_store", stencil.store().name());
  }

  public static void masks(
      JsonObject json, Masks src, Masks dst, boolean byRegion, boolean viewLocal, String reason) {
    json.add("src_stage", bits(src.stages()));
    json.add("dst_stage", bits(dst.stages()));
    json.add("src_access", bits(src.access()));
    json.add("dst_access", bits(dst.access()));
    JsonArray flags = new JsonArray();
    if (byRegion) {
      flags.add("BY_REGION_BIT");
    }
    if (viewLocal) {
      flags.add("VIEW_LOCAL_BIT");
    }
    json.add("flags", flags);
    json.addProperty("reason", reason);
  }

  public static <E extends Enum<E>> JsonArray bits(Collection<E> bits) {
    return strings(bits, bit -> bit.name() + "_BIT");
  }
}
