package dev.passwright.processor.plan;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.model.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The uses of an image from which synchronization validation wants a dependency straight out of the
 * pass. It applies such a dependency only if it saw an access to the image in that subpass, and
 * neither a depth test nor a store of NONE is one. So the last access that it sees needs one, and
 * which that is depends on the device and on whether a subpass draws anything.
 */
final class LayerExits {
  private final ImagePlan image;
  private final Chains chains;
  private final List<Touch> seen;
  private final Set<Touch> exits = new HashSet<>();

  /** Whether the layer may see no access at all to some view or aspect. */
  private boolean untouched;

  /** Whether it may or may not see what a secondary buffer reads ahead of the last use. */
  private boolean unsure;

  /** Finds the uses, erring towards too many as no dependency is known yet. */
  LayerExits(ImagePlan image) {
    this(image, new Chains());
  }

  /** Finds the uses, given the dependencies into and inside the pass. */
  LayerExits(ImagePlan image, Chains chains) {
    this.image = image;
    this.chains = chains;
    seen = LayerNeeds.seen(image);
    Touch last = LayerNeeds.last(image);
    if (last.layout() != image.finalLayout()) {
      // The transition is the last access to all views and aspects.
      exits.add(last);
      return;
    }
    for (int views = image.views(); views != 0; views &= views - 1) {
      for (Map.Entry<Aspect, Ops> it : image.ops().entrySet()) {
        int view = Integer.lowestOneBit(views);
        // A store of depth hides earlier accesses to stencil too, though not the other way round.
        Store store = image.mainStore() == Store.NONE ? it.getValue().store() : Store.STORE;
        lookBack(view, it.getKey(), new Ops(it.getValue().load(), store));
        if (!image.storesLate()) {
          // STORE stands in for NONE on a device without it.
          lookBack(view, it.getKey(), new Ops(it.getValue().load(), Store.STORE));
        }
      }
    }
  }

  List<Touch> touches() {
    return exits.stream().sorted(Comparator.comparingInt(Touch::index)).toList();
  }

  /** Whether no dependency will do, so that only a barrier can hand the image to its later uses. */
  boolean needBarrier() {
    Set<Use> uses = image.attachment().exit();
    boolean sameReader =
        uses.size() == 1 && uses.equals(image.attachment().before()) && !image.later().writes();
    return unsure || (untouched && !sameReader);
  }

  /** Whether the layer wants dependencies of which the specification knows nothing. */
  boolean areExtra() {
    return LayerNeeds.last(image).layout() == image.finalLayout()
        && exits.stream().anyMatch(touch -> !touch.equals(image.last()));
  }

  /** Goes back from the end of the pass to the last access that happens with no draw at all. */
  private void lookBack(int view, Aspect aspect, Ops ops) {
    List<Touch> uses = seen.stream().filter(touch -> touch.has(view)).toList();
    List<Touch> secondaries = new ArrayList<>();
    boolean loaded = false;
    for (int i = image.touches().size() - 1; i >= 0; i--) {
      Touch touch = image.touches().get(i);
      Role role = touch.role();
      // A load only reads, so it does not hide the reads as a texture ahead of it.
      if (loaded && !role.sampled()) {
        continue;
      }
      int use = uses.indexOf(touch);
      boolean loads = use == 0 && ops.load() != Load.NONE;
      boolean stores = use >= 0 && use == uses.size() - 1 && ops.store() != Store.NONE;
      boolean resolves = touch.has(view) && (role.resolvesInto(aspect) || role.resolveSource());
      if (stores || resolves || (loads && ops.load().discards())) {
        exits.add(touch);
        return;
      }
      if (touch.has(view) && role.draws(aspect) && !role.subpass().secondary()) {
        exits.add(touch);
      } else if (role.shaderReads(aspect) && !laterUsesAwaitShaders()) {
        (role.subpass().secondary() && !role.sampled() ? secondaries : exits).add(touch);
      }
      boolean moves = moves(touch);
      if (moves || loads) {
        if (!isReadyForLaterUses(touch, moves, loads) && !leavesWithTheLastUse(touch, view)) {
          exits.add(touch);
        }
        if (moves) {
          return;
        }
        loaded = true;
      }
    }
    untouched |= !loaded;
    // The layer forgets the input reads of a secondary buffer if it knows of a write to the image.
    if (image.initialLayout() == image.first().layout()) {
      unsure |= secondaries.stream().anyMatch(touch -> !touch.equals(image.last()));
    }
  }

  /** Whether the layer has a transition into this use, be it one that it repeats. */
  private boolean moves(Touch touch) {
    int at = seen.indexOf(touch);
    if (at <= 0) {
      return at == 0 && touch.layout() != image.innerInitialLayout();
    }
    Set<Integer> sources = chains.sources(touch.index());
    return sources.isEmpty()
        ? touch.layout() != seen.get(at - 1).layout()
        : sources.stream()
            .flatMap(source -> lastSeen(source).stream())
            .anyMatch(it -> it.layout() != touch.layout());
  }

  /** The layer passes a layout on only from the latest subpass that another depends on. */
  private Optional<Touch> lastSeen(int subpass) {
    return seen.stream()
        .filter(it -> it.index() == subpass)
        .findFirst()
        .or(() -> chains.sources(subpass).stream().max(Integer::compare).flatMap(this::lastSeen));
  }

  private boolean entersAsTexture() {
    return chains.from(Dependency.EXTERNAL).stream()
        .anyMatch(it -> it.to() == image.first().index() && it.dst().covers(Scopes.TEXTURE));
  }

  /** Whoever waits for the later uses has then waited for fragment shaders and depth loads too. */
  private boolean laterUsesAwaitShaders() {
    Set<Use> uses = image.attachment().exit();
    return uses.contains(Use.SAMPLED) && Set.of(Use.SAMPLED, Use.ATTACHMENT).containsAll(uses);
  }

  /** Whether the transition of a view that is not drawn already reaches the next pass's draws. */
  private boolean leavesWithTheLastUse(Touch touch, int view) {
    return !touch.has(view)
        && image.attachment().exit().equals(Set.of(Use.ATTACHMENT))
        && touch.scope().covers(image.later())
        && chains.ofAllViews().lead(touch.index(), touch.scope(), image.last());
  }

  private boolean isReadyForLaterUses(Touch touch, boolean moves, boolean loads) {
    Attachment attachment = image.attachment();
    boolean unchanged = !moves && !image.first().role().resolveTarget();
    boolean visible =
        image.first().role().sampled()
            || touch.role().sampled()
            || (moves && entersAsTexture() && touch.equals(seen.get(0)))
            || (unchanged && attachment.before().equals(attachment.exit()));
    return laterUsesAwaitShaders() && visible && !(loads && attachment.isColor());
  }
}
