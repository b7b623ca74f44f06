package dev.passwright.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.sync.Layout;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What is derived for one attachment.
 *
 * @param ops the operations of each aspect that the format may have
 * @param initialLayout the layout in which the pass finds the image, or UNDEFINED to discard it
 * @param finalLayout the layout in which the pass leaves the image
 * @param views the views of the whole pass, as a mask; its transitions apply to them all
 */
public record ImagePlan(
    Attachment attachment,
    Map<Aspect, Ops> ops,
    Layout initialLayout,
    Layout finalLayout,
    Set<Usage> usage,
    List<Touch> touches,
    int views) {
  /** The operations on colour or depth. */
  public Ops mainOps() {
    return ops.getOrDefault(attachment.isColor() ? Aspect.COLOR : Aspect.DEPTH, Ops.ABSENT);
  }

  /** The operations on stencil. */
  public Ops stencilOps() {
    return ops.getOrDefault(Aspect.STENCIL, Ops.ABSENT);
  }

  /** Whether the render pass object has the attachment; one that is only sampled it has not. */
  public boolean attached() {
    return touches.stream().anyMatch(touch -> touch.role().attached());
  }

  /** Whether this pass samples the image. It then has one layout throughout. */
  public boolean sampled() {
    return touches.stream().anyMatch(touch -> touch.role().sampled());
  }

  /** The layout in which the render pass object finds the image, behind any barrier of ours. */
  public Layout innerInitialLayout() {
    return touches.isEmpty() || first().role().attached() ? initialLayout : first().layout();
  }

  /** The layout in which the render pass object leaves the image, ahead of any barrier of ours. */
  public Layout innerFinalLayout() {
    return touches.isEmpty() || last().role().attached() ? finalLayout : last().layout();
  }

  /** Whether the user has to supply the image, because it has a life outside the pass. */
  public boolean given() {
    return !attachment.before().isEmpty() || attachment.after().contains(Use.PRESENT);
  }

  /** The aspects that start as a clear value which can be seen. */
  public List<Aspect> cleared() {
    return ops.keySet().stream()
        .filter(attachment::has)
        .filter(aspect -> requireNonNull(ops.get(aspect)).load() == Load.CLEAR)
        .toList();
  }

  /** The declared clear value with its defaults: four components, or depth and stencil. */
  public List<Double> clearValue() {
    List<Double> given = attachment.clear();
    if (!attachment.isColor()) {
      return List.of(given.isEmpty() ? 1 : given.get(0), (double) attachment.clearStencil());
    }
    double alpha = attachment.formats().get(0).numeric() == Format.Numeric.FLOAT ? 1 : 0;
    return IntStream.range(0, 4)
        .mapToObj(i -> i < given.size() ? given.get(i) : i == 3 ? alpha : 0.0)
        .toList();
  }

  /**
   * The later uses of a continued image that its first pass does not wait for in the next frame.
   * That pass waits for attachment output, which follows every shader stage of a draw.
   */
  public Masks handBack() {
    if (attachment.continues() == null) {
      return Masks.NONE;
    }
    Masks later = Outside.scope(attachment, attachment.exit()).asSource();
    Masks known = Outside.scope(attachment, attachment.origin().after());
    boolean covered =
        known.access().containsAll(later.access())
            && later.stages().stream().allMatch(s -> s.isGraphics() || known.stages().contains(s));
    return covered ? Masks.NONE : later;
  }

  /** What happens in one subpass, which has to use the attachment. */
  public Touch touch(Subpass subpass) {
    return touches.stream().filter(t -> t.index() == subpass.index()).findFirst().orElseThrow();
  }

  /** What happens in a use if the store is late. */
  Masks withoutStore(Touch touch) {
    Masks load = touch.loads() ? Scopes.load(attachment, ops.values()) : Masks.NONE;
    return Scopes.of(touch.role()).and(load);
  }

  Touch first() {
    return touches.get(0);
  }

  Touch last() {
    return touches.get(touches.size() - 1);
  }

  /** Whether the render pass object has the last use, and another use follows the pass. */
  boolean handsOn() {
    return !touches.isEmpty() && last().role().attached() && !attachment.exit().isEmpty();
  }

  /** Whether a store in its usual place would race with reads as a texture, or spoil them. */
  boolean storesLate() {
    boolean spoils = mainStore() == Store.DONT_CARE;
    boolean stored = false;
    for (Touch touch : touches) {
      stored |= touch.stores();
      if (touch.role().sampled() && (touch.stores() || (stored && spoils))) {
        return true;
      }
    }
    return false;
  }

  /** Whether no declared subpass writes it on any device, as each store is NONE or late. */
  boolean isOnlyRead() {
    return storesLate()
        && (mainStore() != Store.NONE
            || ops.values().stream().allMatch(it -> it.store() == Store.NONE))
        && ops.values().stream().noneMatch(it -> it.load().discards())
        && touches.stream().noneMatch(it -> Scopes.of(it.role()).writes());
  }

  /** The uses that need only the barrier ahead of the pass, where its first use is as a texture. */
  List<Touch> readsBehindBarrier() {
    return first().role().attached()
        ? List.of()
        : touches.stream().takeWhile(touch -> !touch.scope().writes()).toList();
  }

  /** Whether fragment shaders can sample its earlier contents with no dependency at all. */
  boolean entersAsTexture() {
    return !first().role().attached()
        || (initialLayout == first().layout()
            && attachment.before().contains(Use.SAMPLED)
            && !outside().writes());
  }

  /** The declared uses, of which those after the pass may still run for the frame before. */
  private Masks outside() {
    return Outside.scope(attachment, attachment.before())
        .and(Outside.scope(attachment, attachment.after()));
  }

  /** The store operation on the aspect that shaders read. */
  Store mainStore() {
    return ops.getOrDefault(attachment.mainAspect(), Ops.ABSENT).store();
  }

  /** Whether all uses have the same views. */
  boolean sameViews() {
    return touches.stream().mapToInt(t -> t.role().subpass().viewMask()).distinct().count() <= 1;
  }

  /** What the first use waits for: the declared uses, and this pass in the frame before. */
  Masks earlier() {
    Masks store = attached() ? Scopes.store(attachment) : Masks.NONE;
    // Where the pass hands the image on, its outgoing dependency chains its own uses to those.
    return (attachment.exit().isEmpty() ? last().scope() : outside().and(store)).asSource();
  }

  /** What waits for the last use. */
  Masks later() {
    return Outside.scope(attachment, attachment.exit());
  }
}
