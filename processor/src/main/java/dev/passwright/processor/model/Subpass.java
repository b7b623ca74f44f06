package dev.passwright.processor.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A subpass. Holes have no slot, so {@code colorCount} and {@code inputCount} give the lengths.
 * Accesses are as declared; {@link #access} gives the effective ones.
 */
public record Subpass(
    TypeRef type,
    int index,
    List<Slot> colors,
    int colorCount,
    List<Slot> inputs,
    int inputCount,
    @Nullable Attachment depth,
    AspectAccess depthAccess,
    AspectAccess stencilAccess,
    List<Resolve> resolves,
    List<Slot> sampled,
    boolean secondary,
    int viewMask,
    List<DeclaredDependency> dependencies) {
  /** The declared simple name. */
  public String name() {
    return type.simpleName();
  }

  /** A place in the declaration. */
  public Site site(Object... steps) {
    return Site.of(type, steps);
  }

  /** The colour at each location. */
  public List<Optional<Attachment>> colorLocations() {
    return spread(colors, colorCount);
  }

  /** The input at each index. */
  public List<Optional<Attachment>> inputIndices() {
    return spread(inputs, inputCount);
  }

  /** The colours, then depth. */
  public List<Attachment> outputs() {
    return Stream.concat(colors.stream().map(Slot::attachment), Stream.ofNullable(depth)).toList();
  }

  /** Whether the attachment is one of the colours. */
  public boolean hasColor(Attachment attachment) {
    return holds(colors, attachment);
  }

  /** Whether the attachment is one of the inputs. */
  public boolean hasInput(Attachment attachment) {
    return holds(inputs, attachment);
  }

  /** The input that shows this aspect of the attachment. */
  public Optional<Slot> input(Attachment attachment, Aspect aspect) {
    return inputs.stream()
        .filter(slot -> slot.attachment().equals(attachment) && slot.aspect() == aspect)
        .findFirst();
  }

  /** Where an input is named. */
  public Site inputSite(Slot input) {
    return input.stencil() ? site("stencilInput") : site("input", input.index());
  }

  /** Whether the attachment is one of the textures. */
  public boolean samples(Attachment attachment) {
    return holds(sampled, attachment);
  }

  /** The resolve whose source is the attachment. */
  public Optional<Resolve> resolveFrom(Attachment attachment) {
    return resolves.stream().filter(resolve -> resolve.from().equals(attachment)).findFirst();
  }

  /** The resolve whose target is the attachment. */
  public Optional<Resolve> resolveTo(Attachment attachment) {
    return resolves.stream().filter(resolve -> resolve.to().equals(attachment)).findFirst();
  }

  /** What pipelines may do to depth or stencil; never AUTO. */
  public AspectAccess access(Aspect aspect) {
    if (depth == null || aspect == Aspect.COLOR || !depth.has(aspect)) {
      return AspectAccess.NONE;
    }
    if (aspect == Aspect.STENCIL && stencilAccess != AspectAccess.AUTO) {
      return stencilAccess;
    }
    if (depthAccess != AspectAccess.AUTO) {
      boolean onlyRead =
          aspect != depth.mainAspect()
              && depthAccess == AspectAccess.WRITE
              && input(depth, aspect).isPresent();
      return onlyRead ? AspectAccess.READ : depthAccess;
    }
    return hasInput(depth) || samples(depth) ? AspectAccess.READ : AspectAccess.WRITE;
  }

  private static boolean holds(List<Slot> slots, Attachment attachment) {
    return slots.stream().anyMatch(slot -> slot.attachment().equals(attachment));
  }

  private static List<Optional<Attachment>> spread(List<Slot> slots, int count) {
    List<Optional<Attachment>> all = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
    slots.forEach(slot -> all.set(slot.index(), Optional.of(slot.attachment())));
    return all;
  }
}
