package dev.passwright.integration.property.generating;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.passwright.annotations.Access;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.Stage;
import dev.passwright.annotations.Store;
import dev.passwright.integration.property.judging.Timeline;
import dev.passwright.integration.property.judging.Timeline.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON report of a pass. */
public record Report(JsonObject json) {
  public static Report parse(String text) {
    return new Report(JsonParser.parseString(text).getAsJsonObject());
  }

  /** A copy with a fault put in, for a model to find. */
  public Report edited(Consumer<Report> edit) {
    var copy = new Report(json.deepCopy());
    edit.accept(copy);
    return copy;
  }

  /** The plan for a run-time sample count of 1, where that is another one. */
  public Optional<Report> oneSample() {
    return objects(json, "one_sample").stream().findFirst().map(Report::new);
  }

  public Attachment attachment(String name) {
    return objects(json, "attachments").stream()
        .filter(it -> text(it, "name").equals(name))
        .map(Attachment::new)
        .findFirst()
        .orElseThrow();
  }

  public List<Subpass> subpasses() {
    return objects(json, "subpasses").stream().map(Subpass::new).toList();
  }

  public List<Dependency> dependencies() {
    return objects(json, "dependencies").stream().map(Dependency::new).toList();
  }

  /** Those of the declared subpasses, and then those of the late stores. */
  public List<Dependency> everyDependency() {
    return dependencyLists()
        .flatMap(it -> it.asList().stream())
        .map(it -> new Dependency(it.getAsJsonObject()))
        .toList();
  }

  /** A copy that lacks the nth of {@link #everyDependency}. */
  public Report without(int dependency) {
    return edited(
        copy -> {
          JsonObject gone = copy.everyDependency().get(dependency).json();
          copy.dependencyLists().forEach(list -> removeInstance(list, gone));
        });
  }

  @SuppressWarnings("ReferenceEquality") // An equal dependency has to stay.
  private static void removeInstance(JsonArray list, JsonElement element) {
    list.asList().removeIf(it -> it == element);
  }

  private Stream<JsonArray> dependencyLists() {
    return Stream.concat(Stream.of(json), objects(json, "late_stores").stream())
        .map(it -> it.getAsJsonArray("dependencies"));
  }

  /** The steps of the schedule named {@code plain} or {@code local_read}; none if it is refused. */
  public List<JsonObject> schedule(String name) {
    return objects(json.getAsJsonObject("dynamic_rendering").getAsJsonObject(name), "steps");
  }

  /** The layout in which the pass expects an image. */
  public String entryLayout(String image) {
    return objects(json, "barriers_before").stream()
        .filter(it -> text(it, "attachment").equals(image))
        .map(it -> text(it, "old_layout"))
        .findFirst()
        .orElse(attachment(image).initialLayout());
  }

  /** The barriers that both back ends record round the pass. */
  public List<Sync> outerSyncs() {
    return Stream.concat(
            objects(json, "barriers_before").stream().map(it -> outer(it, 0)),
            objects(json, "barriers_after").stream().map(it -> outer(it, subpasses().size())))
        .toList();
  }

  public List<Step> transitionsBefore(String image) {
    return outerTransitions("barriers_before", 0, image);
  }

  public List<Step> transitionsAfter(String image) {
    return outerTransitions("barriers_after", subpasses().size(), image);
  }

  private List<Step> outerTransitions(String key, int position, String image) {
    return objects(json, key).stream()
        .flatMap(it -> transitions(it, image, outer(it, position)).stream())
        .toList();
  }

  private static Sync outer(JsonObject barrier, int position) {
    return new Masks(barrier)
        .sync(-Timeline.FAR, position - 1, position, Timeline.FAR, text(barrier, "attachment"));
  }

  /** The change of layout, if any, that a barrier makes to an image. */
  public static List<Step> transitions(JsonObject barrier, String image, Sync sync) {
    String from = text(barrier, "old_layout");
    String to = text(barrier, "new_layout");
    return from.equals(to) || !text(barrier, "attachment").equals(image)
        ? List.of()
        : List.of(new Timeline.Transition(from, to, sync::equals, sync::equals));
  }

  public record Attachment(JsonObject json) {
    public String initialLayout() {
      return text(json, "initial_layout");
    }

    public String finalLayout() {
      return text(json, "final_layout");
    }

    public Ops ops() {
      return new Ops(json);
    }
  }

  public record Subpass(JsonObject json) {
    /** The layout of an attachment that this subpass uses. */
    public Optional<String> layoutOf(String attachment) {
      return Stream.of("color", "resolve", "input", "depth_stencil", "depth_resolve")
          .flatMap(role -> objects(json, role).stream())
          .filter(it -> text(it, "attachment").equals(attachment))
          .map(it -> text(it, "layout"))
          .findFirst();
    }

    public List<String> preserve() {
      return texts(json, "preserve");
    }
  }

  public record Dependency(JsonObject json) {
    public int from() {
      return text(json, "src").equals("EXTERNAL") ? -1 : json.get("src").getAsInt();
    }

    public int to(int external) {
      return text(json, "dst").equals("EXTERNAL") ? external : json.get("dst").getAsInt();
    }

    /** Whether any part of it is more than what a {@code @Dependency} asks. */
    boolean isDerived() {
      return !text(json, "reason").matches("(Declared on \\w+(; )?)+");
    }

    public boolean isViewLocal() {
      return texts(json, "flags").contains("VIEW_LOCAL_BIT");
    }

    public Masks masks() {
      return new Masks(json);
    }
  }

  /** The stages, accesses and flags of a dependency or barrier. */
  public record Masks(JsonObject json) {
    public Sync sync(int srcFirst, int srcLast, int dstFirst, int dstLast, @Nullable String image) {
      boolean byRegion = texts(json, "flags").contains("BY_REGION_BIT");
      return new Sync(
          side("src", srcFirst, srcLast), side("dst", dstFirst, dstLast), byRegion, image);
    }

    private Side side(String end, int first, int last) {
      return new Side(
          first, last, bits(end + "_stage", Stage.class), bits(end + "_access", Access.class));
    }

    private <E extends Enum<E>> Set<E> bits(String key, Class<E> kind) {
      return texts(json, key).stream()
          .map(bit -> Enum.valueOf(kind, bit.replace("_BIT", "")))
          .collect(Collectors.toSet());
    }
  }

  /** The load and store ops of an attachment, or of its place in a rendering scope. */
  public record Ops(JsonObject json) {
    public List<Step> loads(
        Declaration pass, Declaration.Attachment of, int at, boolean hasOpNone) {
      List<Step> steps = new ArrayList<>();
      for (Aspect aspect : pass.possibleAspects(of)) {
        Load op = Load.valueOf(op(aspect, "load"));
        if (op == Load.NONE && !hasOpNone) {
          op = of.before().isEmpty() ? Load.DONT_CARE : Load.LOAD;
        }
        steps.add(new LoadOp(at, at, aspect, op));
      }
      return steps;
    }

    public List<Step> stores(
        Declaration pass, Declaration.Attachment of, int at, int scope, boolean hasOpNone) {
      List<Step> steps = new ArrayList<>();
      for (Aspect aspect : pass.possibleAspects(of)) {
        Store op = Store.valueOf(op(aspect, "store"));
        steps.add(
            new StoreOp(at, scope, aspect, op == Store.NONE && !hasOpNone ? Store.STORE : op));
      }
      return steps;
    }

    private String op(Aspect aspect, String key) {
      return text(json, aspect == Aspect.STENCIL ? "stencil_" + key : key);
    }
  }

  /** The string under a key; empty for null or none. */
  public static String text(JsonObject object, String key) {
    return object.has(key) && !object.get(key).isJsonNull() ? object.get(key).getAsString() : "";
  }

  public static List<String> texts(JsonObject object, String key) {
    return elements(object, key).map(JsonElement::getAsString).toList();
  }

  /** The objects under a key, which may hold one, none or an array. */
  public static List<JsonObject> objects(JsonObject object, String key) {
    return elements(object, key).map(JsonElement::getAsJsonObject).toList();
  }

  private static Stream<JsonElement> elements(JsonObject object, String key) {
    return Stream.ofNullable(object.get(key))
        .flatMap(it -> it.isJsonArray() ? it.getAsJsonArray().asList().stream() : Stream.of(it))
        .filter(it -> !it.isJsonNull());
  }
}
