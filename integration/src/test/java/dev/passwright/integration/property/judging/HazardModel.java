package dev.passwright.integration.property.judging;

import static dev.passwright.integration.property.judging.Touch.Kind.*;

import dev.passwright.annotations.Access;
import dev.passwright.annotations.Stage;
import dev.passwright.annotations.Use;
import dev.passwright.integration.property.generating.Aspect;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import dev.passwright.integration.property.generating.Written;
import dev.passwright.integration.property.judging.Ordering.At;
import dev.passwright.integration.property.judging.Ordering.Change;
import dev.passwright.integration.property.judging.Ordering.Event;
import dev.passwright.integration.property.judging.Timeline.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds accesses and layout transitions that nothing orders, by the specification's rules: within
 * the pass, against the uses before and after it, and against the same pass in the next frame.
 */
final class HazardModel {
  /** A swapchain's semaphores, which vkQueueSubmit2 may both await and signal at this stage. */
  private static final Touch SEMAPHORE =
      new Touch(OUTSIDE, Stage.COLOR_ATTACHMENT_OUTPUT, Access.MEMORY_READ);

  private final Declaration pass;
  private final Attachment attachment;
  private final List<Step> steps;
  private final Ordering ordering;
  private final List<String> faults;
  private final List<Event> writes = new ArrayList<>();
  private final List<At> reads = new ArrayList<>();

  /** Reads ahead of the pass, to which some unknown earlier write has been made visible. */
  private final List<At> witnesses = new ArrayList<>();

  /** Leaves out stencil, so that writes to it hide nothing that a texture of depth has to see. */
  private boolean depthAlone;

  private HazardModel(
      Declaration pass, Attachment attachment, Timeline timeline, int view, List<String> faults) {
    this.pass = pass;
    this.attachment = attachment;
    this.faults = faults;
    steps = timeline.steps(attachment, view);
    ordering = new Ordering(attachment.name(), timeline.syncs(view), period());
  }

  static List<String> faults(Declaration pass, Timeline timeline) {
    List<String> faults = new ArrayList<>();
    for (Attachment it : pass.attachments()) {
      for (int view : pass.views()) {
        new HazardModel(pass, it, timeline, view, faults).amongItsUses();
        if (pass.subpasses().stream().anyMatch(subpass -> subpass.sampled().contains(it.name()))) {
          var texture = new HazardModel(pass, it, timeline, view, faults);
          texture.depthAlone = true;
          texture.amongItsUses();
        }
        boolean repeats =
            it.before().isEmpty()
                ? !it.after().contains(Use.PRESENT)
                : it.before().contains(Use.ATTACHMENT) && it.exit().contains(Use.ATTACHMENT);
        if (repeats) {
          new HazardModel(pass, it, timeline, view, faults).twice();
        }
      }
    }
    List<Sync> syncs = pass.views().stream().flatMap(v -> timeline.syncs(v).stream()).toList();
    for (Subpass subpass : pass.subpasses()) {
      checkFeedback(pass, subpass, syncs, faults);
      subpass.dependencies().forEach(it -> checkDeclared(pass, subpass, it, syncs, faults));
    }
    return faults.stream().distinct().toList();
  }

  private int period() {
    return pass.subpasses().size() + 1;
  }

  private void amongItsUses() {
    // The uses that follow the previous frame may be in flight too.
    List<Use> earlier =
        Stream.concat(attachment.before().stream(), attachment.after().stream()).toList();
    for (At it : outside(earlier, -1)) {
      if (it.touch().writes()) {
        writes.add(it);
      } else {
        reads.add(it);
      }
    }
    List<At> before = outside(attachment.before(), -1);
    if (before.stream().noneMatch(it -> it.touch().writes())) {
      witnesses.addAll(before);
    }
    if (earlier.contains(Use.PRESENT)) {
      reads.add(new At(-1, -1, SEMAPHORE));
    }
    frame(0);

    if (attachment.exit().contains(Use.PRESENT)) {
      var signal = new At(period() - 1, period() - 1, SEMAPHORE);
      writes.forEach(write -> require(ordering.executes(write, signal), write, signal));
    }
    List<At> later = outside(attachment.exit(), period() - 1);
    later.stream().filter(it -> !it.touch().writes()).forEach(this::checkAwaitsReads);
    together(later);
  }

  /** The next writer waits for a later use that reads, and knows nothing of the pass's reads. */
  private void checkAwaitsReads(At use) {
    Set<Stage> awaited = Stages.andEarlier(Set.of(use.touch().stage()));
    for (At read : reads) {
      if (read.touch().kind() != OUTSIDE && !awaited.contains(read.touch().stage())) {
        require(ordering.executes(read, use), read, use);
      }
    }
  }

  private void twice() {
    frame(0);
    frame(1);
  }

  private List<At> outside(List<Use> uses, int position) {
    Aspect aspect = pass.shaderAspect(attachment.name());
    return uses.stream()
        .flatMap(use -> Touch.of(use, aspect).stream())
        .map(touch -> new At(position, position, touch))
        .toList();
  }

  private void frame(int frame) {
    int by = frame * period();
    String name = attachment.name();
    List<At> group = new ArrayList<>();
    int sampledIn = -1;
    for (Step step : steps) {
      if (step instanceof Work it && pass.subpasses().get(it.position()).sampled().contains(name)) {
        sampledIn = it.scope();
      } else if (step instanceof StoreOp it && it.scope() == sampledIn && writesTexture(it)) {
        faults.add(name + ": nothing orders its reads as a texture and " + it);
      }
      List<At> next = accesses(step, by);
      boolean moved =
          !next.isEmpty() && !group.isEmpty() && next.get(0).position() != group.get(0).position();
      if (moved || step instanceof Transition) {
        together(group);
        group.clear();
      }
      if (step instanceof Transition transition) {
        var change = new Change(frame, transition);
        check(change, true);
        replaceHistory(List.of(change));
      }
      group.addAll(next);
    }
    together(group);
  }

  private boolean writesTexture(StoreOp store) {
    return store.aspect() == pass.shaderAspect(attachment.name()) && !Touch.of(store).isEmpty();
  }

  private List<At> accesses(Step step, int by) {
    if (step instanceof LoadOp it) {
      return at(it.position() + by, it.scope() + by, Touch.of(it));
    }
    if (step instanceof Work it) {
      Subpass subpass = pass.subpasses().get(it.position());
      return at(it.position() + by, it.scope() + by, Touch.of(pass, subpass, attachment));
    }
    if (step instanceof StoreOp it) {
      // A store of NONE writes only after draws that did, and those are checked themselves.
      return at(it.position() + by, it.scope() + by, Touch.of(it));
    }
    return List.of();
  }

  private List<At> at(int position, int scope, List<Touch> touches) {
    return touches.stream()
        .filter(touch -> !depthAlone || !isBesideTexture(touch))
        .map(touch -> new At(position, scope, touch))
        .toList();
  }

  private boolean isBesideTexture(Touch touch) {
    return touch.aspect() == Aspect.STENCIL && pass.shaderAspect(attachment.name()) == Aspect.DEPTH;
  }

  /** The accesses of one subpass, which its own order and its barriers keep apart. */
  private void together(List<At> group) {
    group.forEach(it -> check(it, it.touch().writes()));
    boolean stored = group.stream().anyMatch(it -> it.touch().kind() == STORE);
    // A store follows the commands that use the attachment, so waiting for it is enough.
    List<At> last =
        group.stream()
            .filter(it -> !stored || Set.of(STORE, RESOLVE, TEXTURE).contains(it.touch().kind()))
            .toList();
    List<At> written = last.stream().filter(it -> it.touch().writes()).toList();
    if (!written.isEmpty()) {
      replaceHistory(written);
    }
    last.stream().filter(it -> !it.touch().writes()).forEach(reads::add);
  }

  private void replaceHistory(List<? extends Event> written) {
    writes.clear();
    writes.addAll(written);
    reads.clear();
    witnesses.clear();
  }

  private void check(Event event, boolean isWrite) {
    if (isWrite) {
      for (At read : reads) {
        require(inOrder(read, event) || ordering.executes(read, event), read, event);
      }
    } else if (!witnesses.isEmpty()) {
      boolean visible =
          witnesses.stream()
              .anyMatch(
                  it -> isAlike(it.touch(), ((At) event).touch()) || ordering.shows(it, event));
      require(visible, witnesses.get(0), event);
    }
    for (Event write : writes) {
      // A read in between has seen the write, which is therefore out of the way.
      boolean flushed = isWrite && reads.stream().anyMatch(read -> isLater(read, write));
      // Transitions of an image keep their order, which shows in a view that no subpass uses.
      boolean successive = write instanceof Change && event instanceof Change && reads.isEmpty();
      require(
          flushed || successive || inOrder(write, event) || ordering.shows(write, event),
          write,
          event);
    }
  }

  private static boolean isAlike(Touch one, Touch other) {
    return one.stage() == other.stage() && one.access() == other.access();
  }

  private static boolean isLater(At read, Event write) {
    return !(write instanceof At at) || at.position() < read.position();
  }

  /** Whether two accesses in one subpass or rendering scope need no barrier. */
  private boolean inOrder(Event first, Event second) {
    if (!(first instanceof At one && second instanceof At other) || one.scope() != other.scope()) {
      return false;
    }
    Touch.Kind from = one.touch().kind();
    Touch.Kind to = other.touch().kind();
    if (from == TEXTURE || to == TEXTURE) {
      return isBesideTexture(one.touch()) || isBesideTexture(other.touch());
    }
    return from == LOAD || to == STORE || (from != INPUT && to != INPUT);
  }

  private void require(boolean ordered, Event first, Event second) {
    if (!ordered) {
      faults.add(attachment.name() + ": nothing orders " + first + " and " + second);
    }
  }

  private static void checkFeedback(
      Declaration pass, Subpass subpass, List<Sync> syncs, List<String> faults) {
    int at = pass.subpasses().indexOf(subpass);
    for (String input : subpass.inputs()) {
      if (pass.isFeedback(subpass, input)) {
        List<Touch> touches = Touch.of(pass, subpass, pass.attachment(input));
        Touch read = touches.get(0);
        for (Touch write : touches.stream().filter(Touch::writes).toList()) {
          if (between(syncs, at, at).stream()
              .noneMatch(s -> Ordering.covers(s.src(), write) && Ordering.covers(s.dst(), read))) {
            faults.add(input + ": " + subpass.name() + " can have no barrier after " + write);
          }
        }
      }
    }
  }

  private static void checkDeclared(
      Declaration pass, Subpass subpass, Written declared, List<Sync> syncs, List<String> faults) {
    List<String> names = pass.subpasses().stream().map(Subpass::name).toList();
    int from = names.indexOf(declared.name("from").orElse(subpass.name()));
    int to = declared.has("to") ? names.size() : names.indexOf(subpass.name());
    boolean byRegion = declared.names("byRegion").contains("true");
    if (between(syncs, from, to).stream()
        .filter(sync -> sync.image() == null && (byRegion || !sync.byRegion()))
        .noneMatch(s -> holds(s.src(), declared, "src") && holds(s.dst(), declared, "dst"))) {
      faults.add(subpass.name() + ": nothing does what " + declared + " asks");
    }
  }

  private static List<Sync> between(List<Sync> syncs, int from, int to) {
    return syncs.stream().filter(sync -> sync.src().has(from) && sync.dst().has(to)).toList();
  }

  private static boolean holds(Side side, Written declared, String end) {
    return side.stages().containsAll(declared.constants(end + "Stage", Stage.class))
        && side.accesses().containsAll(declared.constants(end + "Access", Access.class));
  }
}
