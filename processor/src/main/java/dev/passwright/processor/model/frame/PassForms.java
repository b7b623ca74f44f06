package dev.passwright.processor.model.frame;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Stem;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.model.Use;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives the images of a frame the form in which the rules and the planner of passes take them. */
public final class PassForms {
  private PassForms() {}

  /** An image as it was declared. */
  public static Attachment declared(
      TypeRef type,
      Stem frame,
      List<Format> formats,
      @Nullable Attachment formatOf,
      int samples,
      Set<Use> before,
      Set<Use> after,
      List<Double> clear,
      int clearStencil) {
    return new Attachment(
        type,
        frame,
        formats,
        formatOf,
        null,
        samples,
        before,
        after,
        Load.AUTO,
        Load.AUTO,
        Store.AUTO,
        Store.AUTO,
        clear,
        clearStencil);
  }

  /** An image under the name of one of its slices. */
  public static Attachment renamed(Attachment image, TypeRef slice) {
    return declared(
        slice,
        image.producer(),
        image.formats(),
        image.formatRoot(),
        image.samples(),
        image.before(),
        image.after(),
        image.clear(),
        image.clearStencil());
  }

  /** An attachment as shaders see it when the run-time sample count is 1. */
  public static Attachment withOneSample(Attachment image) {
    return declared(
        image.type(),
        image.producer(),
        image.formats(),
        image.formatRoot(),
        image.samples() == Attachment.RUNTIME_SAMPLES ? 1 : image.samples(),
        image.before(),
        image.after(),
        image.clear(),
        image.clearStencil());
  }

  /** An attachment of one of the frame's passes. The frame gives the pass its format. */
  public static Attachment inPass(Attachment part, Load load, Store store, Store stencilStore) {
    Set<Use> around = Set.of(Use.ATTACHMENT);
    return new Attachment(
        part.type(),
        part.producer(),
        part.formats(),
        null,
        null,
        part.samples(),
        around,
        around,
        load,
        Load.AUTO,
        store,
        stencilStore,
        part.clear(),
        part.clearStencil());
  }

  /** The clear value with its defaults: four components, or depth and stencil. */
  public static List<Double> clearValue(Attachment image) {
    List<Double> given = image.clear();
    if (!image.isColor()) {
      return List.of(given.isEmpty() ? 1 : given.get(0), (double) image.clearStencil());
    }
    double alpha = image.formats().get(0).numeric() == Format.Numeric.FLOAT ? 1 : 0;
    return IntStream.range(0, 4)
        .mapToObj(i -> i < given.size() ? given.get(i) : i == 3 ? alpha : 0.0)
        .toList();
  }

  /**
   * A subpass at another position, with other attachments.
   *
   * @param swap gives what stands for each attachment; a resolve whose ends become one is dropped
   * @param isAttachment whether the pass has a texture as an attachment too; others are dropped
   */
  public static Subpass moved(
      Subpass subpass,
      int index,
      UnaryOperator<Attachment> swap,
      Predicate<Attachment> isAttachment) {
    UnaryOperator<List<Slot>> slots =
        list -> list.stream().map(slot -> slot.with(swap.apply(slot.attachment()))).toList();
    return new Subpass(
        subpass.type(),
        index,
        slots.apply(subpass.colors()),
        subpass.colorCount(),
        slots.apply(subpass.inputs()),
        subpass.inputCount(),
        subpass.depth() == null ? null : swap.apply(subpass.depth()),
        subpass.depthAccess(),
        subpass.stencilAccess(),
        subpass.resolves().stream()
            .map(
                it ->
                    new Resolve(
                        it.site(),
                        swap.apply(it.from()),
                        swap.apply(it.to()),
                        it.mode(),
                        it.stencilMode()))
            .filter(it -> !it.from().equals(it.to()))
            .toList(),
        slots.apply(
            subpass.sampled().stream()
                .filter(slot -> isAttachment.test(slot.attachment()))
                .toList()),
        subpass.secondary(),
        subpass.viewMask(),
        subpass.dependencies().stream()
            .map(
                it ->
                    new DeclaredDependency(
                        it.site(), index, index, it.src(), it.dst(), it.byRegion()))
            .toList());
  }
}
