package dev.passwright.processor.plan.image;

import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.Use;
import dev.passwright.processor.plan.sync.Layout;
import dev.passwright.processor.plan.sync.ResourceAccess;
import dev.passwright.processor.plan.sync.ResourceState;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What is derived for one attachment.
 *
 * @param ops the operations of each aspect that the format may have
 * @param entry how the image gets from its earlier uses to its first touch
 * @param exit how it gets from its last touch to its later uses
 */
public record ImagePlan(
    Attachment attachment,
    Map<Aspect, Ops> ops,
    Set<Usage> usage,
    List<Touch> touches,
    Crossing entry,
    Crossing exit) {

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

  /** Whether this pass samples the aspect. */
  public boolean sampled(Aspect aspect) {
    return touches.stream().anyMatch(it -> it.role().sampled() && it.role().shaderReads(aspect));
  }

  /** The layout in which the pass finds the image, or UNDEFINED to discard it. */
  public Layout initialLayout() {
    if (entry == Crossing.NONE && !touches.isEmpty()) {
      return first().layout();
    }
    boolean discarded = !ops.isEmpty() && Layouts.loaded(ops).equals(ops.keySet());
    return discarded ? Layout.UNDEFINED : OuterUses.layout(attachment, attachment.before());
  }

  /** The layout in which the pass leaves the image. */
  public Layout finalLayout() {
    return exit == Crossing.NONE && !touches.isEmpty()
        ? last().layout()
        : OuterUses.layout(attachment, attachment.exit());
  }

  /** The layout in which a back end finds the image, behind any barrier round the pass. */
  public Layout innerInitialLayout() {
    return entry == Crossing.BACK_END || touches.isEmpty() ? initialLayout() : first().layout();
  }

  /** The layout in which a back end leaves the image, ahead of any barrier round the pass. */
  public Layout innerFinalLayout() {
    return exit == Crossing.BACK_END || touches.isEmpty() ? finalLayout() : last().layout();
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

  /** What happens in one subpass, which has to use the attachment. */
  public Touch touch(Subpass subpass) {
    return touches.stream().filter(t -> t.index() == subpass.index()).findFirst().orElseThrow();
  }

  /** This plan with other layouts or masks. */
  public ImagePlan withTouches(UnaryOperator<Touch> change) {
    return new ImagePlan(
        attachment, ops, usage, touches.stream().map(change).toList(), entry, exit);
  }

  /** This plan with another {@link #entry} and {@link #exit}. */
  public ImagePlan withCrossings(Crossing in, Crossing out) {
    return new ImagePlan(attachment, ops, usage, touches, in, out);
  }

  /** The first touch, which has to exist. */
  public Touch first() {
    return touches.get(0);
  }

  /** The last touch, which has to exist. */
  public Touch last() {
    return touches.get(touches.size() - 1);
  }

  /** Whether all uses have the same views. */
  public boolean sameViews() {
    return touches.stream().mapToInt(t -> t.role().subpass().viewMask()).distinct().count() <= 1;
  }

  /** Every stage and access by which the pass may touch the image, on either back end. */
  public Masks allMasks() {
    Masks store = attached() ? AttachmentMasks.store(attachment) : Masks.NONE;
    return touches.stream().map(Touch::masks).reduce(store, Masks::plus);
  }

  /**
   * What precedes the pass, as one access: the uses in {@code before}, those in {@code after} from
   * the frame before, and the pass's own run in that frame.
   */
  public ResourceAccess<Party> earlier() {
    Masks masks = allMasks();
    if (!attachment.exit().isEmpty()) {
      // The uses in after have waited for the last run, so waiting for them is enough. But the
      // user may skip them in some frame, so the last run's store is waited for as well.
      Masks store = attached() ? AttachmentMasks.store(attachment) : Masks.NONE;
      masks =
          OuterUses.masks(attachment, attachment.before())
              .plus(OuterUses.masks(attachment, attachment.after()))
              .plus(store);
    }
    boolean clears = entry == Crossing.BACK_END && !cleared().isEmpty();
    String story = OuterUses.earlier(attachment) + (clears ? ", cleared" : "");
    return new ResourceAccess<>(Party.outside(story), initialLayout(), masks);
  }

  /** What follows the pass. */
  public ResourceAccess<Party> later() {
    Masks masks = OuterUses.masks(attachment, attachment.exit());
    return new ResourceAccess<>(Party.outside(OuterUses.later(attachment)), finalLayout(), masks);
  }

  /**
   * The tracker's first state for a back end. If a barrier round the pass or a frame brings the
   * image in, there is nothing left to wait for, and it is in the layout {@code first}.
   */
  public ResourceState<Party> arrival(Layout first) {
    return entry == Crossing.BACK_END ? ResourceState.after(earlier()) : ResourceState.idle(first);
  }
}
