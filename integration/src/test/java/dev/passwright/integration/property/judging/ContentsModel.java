package dev.passwright.integration.property.judging;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.ResolveMode;
import dev.passwright.annotations.Store;
import dev.passwright.integration.property.generating.Aspect;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import dev.passwright.integration.property.judging.Timeline.*;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds contents that a declaration relies on but the specification leaves undefined. A software
 * driver keeps them regardless, so pixels cannot show this.
 */
final class ContentsModel {
  /** Where contents came from, and the subpasses that have drawn over them since. */
  private record History(String origin, boolean defined, String draws) {
    static final History PREVIOUS = new History("what the image held", true, "");
    static final History CLEARED = new History("the clear value", true, "");

    static History undefined(String cause) {
      return new History("undefined by " + cause, false, "");
    }

    History then(Subpass subpass, String attachment, Aspect aspect) {
      if (subpass.resolvesInto(attachment, aspect)) {
        return new History("the resolve of " + subpass.name(), true, "");
      }
      return subpass.writes(attachment, aspect)
          ? new History(origin, defined, draws + ", drawn to by " + subpass.name())
          : this;
    }

    boolean satisfies(History promised) {
      return promised.defined ? equals(promised) : draws.endsWith(promised.draws);
    }

    @Override
    public String toString() {
      return origin + draws;
    }
  }

  private final Declaration pass;
  private final Attachment attachment;
  private final Aspect aspect;
  private final List<String> faults;
  private History promised;
  private History actual;
  private @Nullable History untouched;
  private boolean written;

  private ContentsModel(
      Declaration pass, Attachment attachment, Aspect aspect, List<String> faults) {
    this.pass = pass;
    this.attachment = attachment;
    this.aspect = aspect;
    this.faults = faults;
    actual = attachment.before().isEmpty() ? History.undefined("being new") : History.PREVIOUS;
    promised = loaded(pass.start(attachment, aspect), History.PREVIOUS);
  }

  static List<String> faults(Declaration pass, Timeline timeline) {
    List<String> faults = new ArrayList<>();
    for (Attachment attachment : pass.attachments()) {
      for (int view : pass.views()) {
        List<Step> steps = timeline.steps(attachment, view);
        // A view that no subpass has is not cleared, and nothing promises that it is.
        boolean used = !pass.users(attachment, view).isEmpty();
        for (Aspect aspect : pass.aspects(attachment)) {
          if (used || pass.start(attachment, aspect) == Load.LOAD) {
            new ContentsModel(pass, attachment, aspect, faults).follow(steps);
          }
        }
      }
    }
    return faults;
  }

  private void follow(List<Step> steps) {
    for (Step step : steps) {
      if (step instanceof Transition it && it.from().equals("UNDEFINED")) {
        actual = History.undefined("a transition from UNDEFINED");
      } else if (step instanceof NotPreserved it) {
        actual = History.undefined(it.subpass() + ", which does not preserve it");
      } else if (step instanceof LoadOp it && it.aspect() == aspect) {
        untouched = it.op() == Load.NONE ? actual : null;
        actual = loaded(it.op(), actual);
        written = it.op() == Load.CLEAR || it.op() == Load.DONT_CARE;
      } else if (step instanceof StoreOp it && it.aspect() == aspect) {
        store(it.op());
      } else if (step instanceof Work it) {
        work(pass.subpasses().get(it.position()));
      }
    }
    if (pass.isKept(attachment, aspect)) {
      compare("after the pass");
    }
  }

  private static History loaded(Load op, History held) {
    return switch (op) {
      case LOAD -> held;
      case CLEAR -> History.CLEARED;
      default -> History.undefined("load op " + op);
    };
  }

  private void store(Store op) {
    if (op == Store.DONT_CARE || (op == Store.NONE && written)) {
      actual = History.undefined("store op " + op);
    } else if (op == Store.NONE && untouched != null) {
      actual = untouched;
    }
  }

  private void work(Subpass subpass) {
    String name = attachment.name();
    boolean read =
        (subpass.shaderReads().contains(name) && pass.shaderAspect(name) == aspect)
            || (aspect != Aspect.COLOR && subpass.access(name, aspect) != AspectAccess.NONE)
            || subpass.resolves().stream()
                .anyMatch(it -> it.from().equals(name) && it.mode(aspect) != ResolveMode.NONE);
    if (read) {
      compare("in " + subpass.name());
    }
    promised = promised.then(subpass, name, aspect);
    actual = actual.then(subpass, name, aspect);
    written |= subpass.writes(name, aspect);
  }

  private void compare(String when) {
    if (!actual.satisfies(promised)) {
      faults.add(
          attachment.name() + " " + aspect + " " + when + " is " + actual + "; not " + promised);
    }
  }
}
