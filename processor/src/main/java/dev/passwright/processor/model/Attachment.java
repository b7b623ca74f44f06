package dev.passwright.processor.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An attachment. Its format, samples and {@code before} are the effective ones, also where they
 * come from another attachment.
 *
 * @param formats the candidates; empty only if an error was reported
 * @param formatOf the attachment of the same pass at which a chain of {@code formatOf} ends
 * @param producer the stem of the pass that declares this attachment
 * @param resolvedReversed whether depth that was cleared to 0 is resolved into it
 */
public record Attachment(
    TypeRef type,
    Stem producer,
    List<Format> formats,
    @Nullable Attachment formatOf,
    @Nullable Attachment continues,
    int samples,
    Set<Use> before,
    Set<Use> after,
    Load load,
    Load stencilLoad,
    Store store,
    Store stencilStore,
    List<Double> clear,
    int clearStencil,
    boolean resolvedReversed) {
  /** The value of {@link #samples} that stands for a count given at run time. */
  public static final int RUNTIME_SAMPLES = -1;

  /** An attachment into which no reversed depth is resolved. */
  public Attachment(
      TypeRef type,
      Stem producer,
      List<Format> formats,
      @Nullable Attachment formatOf,
      @Nullable Attachment continues,
      int samples,
      Set<Use> before,
      Set<Use> after,
      Load load,
      Load stencilLoad,
      Store store,
      Store stencilStore,
      List<Double> clear,
      int clearStencil) {
    this(
        type,
        producer,
        formats,
        formatOf,
        continues,
        samples,
        before,
        after,
        load,
        stencilLoad,
        store,
        stencilStore,
        clear,
        clearStencil,
        false);
  }

  /** The declared simple name. */
  public String name() {
    return type.simpleName();
  }

  /** A place in the declaration. */
  public Site site(Object... steps) {
    return Site.of(type, steps);
  }

  /** Whether every candidate has the aspect. */
  public boolean has(Aspect aspect) {
    return !formats.isEmpty() && formats.stream().allMatch(format -> format.has(aspect));
  }

  /** Whether the chosen format may have the aspect. */
  public boolean mayHave(Aspect aspect) {
    for (Format format : formats) {
      if (format.mayHave(aspect)) {
        return true;
      }
    }
    return false;
  }

  /** The aspects that the chosen format may have. */
  public List<Aspect> aspects() {
    // Every rule and plan asks, in a JVM too young to have made streams cheap.
    List<Aspect> aspects = new ArrayList<>(2);
    for (Aspect aspect : Aspect.values()) {
      if (mayHave(aspect)) {
        aspects.add(aspect);
      }
    }
    return Collections.unmodifiableList(aspects);
  }

  /** The aspect that shaders read: colour, or else depth, or else stencil. */
  public Aspect mainAspect() {
    return formats.isEmpty() ? Aspect.COLOR : aspects().get(0);
  }

  /** Whether this is a colour attachment. */
  public boolean isColor() {
    return mainAspect() == Aspect.COLOR;
  }

  /** Whether the image may have several samples. */
  public boolean multisampled() {
    return samples != 1;
  }

  /** The attachment of this pass that decides the format. */
  public Attachment formatRoot() {
    return formatOf == null ? this : formatOf;
  }

  /** The attachment, of any pass, that first has this image. */
  public Attachment origin() {
    return continues == null ? this : continues.origin();
  }

  /**
   * The uses for which the pass leaves the image. Without {@code after} it goes back as it came.
   */
  public Set<Use> exit() {
    return after.isEmpty() ? before : after;
  }

  /** The declared load operation of an aspect, with CLEAR for one that {@link #mayLoad}. */
  public Load load(Aspect aspect) {
    return mayLoad(aspect) ? Load.CLEAR : declaredLoad(aspect);
  }

  /** Whether each begin chooses between clearing the aspect and loading it. */
  public boolean mayLoad(Aspect aspect) {
    return declaredLoad(aspect) == Load.CLEAR_OR_LOAD;
  }

  /** The aspects that {@link #mayLoad}. */
  public List<Aspect> loadableAspects() {
    return aspects().stream().filter(this::mayLoad).toList();
  }

  /** Whether the aspect starts with the image's earlier contents, in some frames at least. */
  public boolean needsContents(Aspect aspect) {
    return mayLoad(aspect) || load(aspect) == Load.AUTO || load(aspect) == Load.LOAD;
  }

  /** The declared {@code clear}, or else the one that the contents which it gets began with. */
  public List<Double> inheritedClear() {
    if (clear.isEmpty() && resolvedReversed) {
      return List.of(0.0);
    }
    return clear.isEmpty() && continues != null && needsContents(mainAspect())
        ? continues.inheritedClear()
        : clear;
  }

  /** Stencil follows {@code load}. */
  private Load declaredLoad(Aspect aspect) {
    return aspect == Aspect.STENCIL && stencilLoad != Load.AUTO ? stencilLoad : load;
  }

  /** The declared store operation of an aspect. Stencil follows {@code store}. */
  public Store store(Aspect aspect) {
    return aspect == Aspect.STENCIL && stencilStore != Store.AUTO ? stencilStore : store;
  }

  // The type identifies an attachment, and comparing it alone keeps lookups cheap.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attachment that && type.equals(that.type);
  }

  @Override
  public int hashCode() {
    return type.hashCode();
  }
}
