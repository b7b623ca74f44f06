package dev.passwright.integration.property.judging;

import dev.passwright.annotations.Access;
import dev.passwright.annotations.Stage;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Report;
import dev.passwright.integration.property.generating.Report.Dependency;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the specification says that the reported render pass object does. It is stricter in one
 * point, as the validation layer is: the transitions at the two ends of the pass count only on the
 * external dependencies of the first and last use, and not on those of every use.
 */
final class RenderPassTimeline implements Timeline {
  private final Declaration pass;
  private final Report report;
  private final boolean hasOpNone;
  private final int count;

  RenderPassTimeline(Declaration pass, Report report, boolean hasOpNone) {
    this.pass = pass;
    this.report = report;
    this.hasOpNone = hasOpNone;
    count = pass.subpasses().size();
  }

  @Override
  public List<Sync> syncs(int view) {
    List<Sync> syncs = new ArrayList<>(report.outerSyncs());
    for (Dependency it : report.dependencies()) {
      int from = it.from();
      int to = it.to(count);
      if (!it.isViewLocal() || (hasView(from, view) && hasView(to, view))) {
        syncs.add(it.masks().sync(from < 0 ? -FAR : from, from, to, to == count ? FAR : to, null));
      }
    }
    pass.attachments().forEach(attachment -> addImplicit(attachment.name(), syncs));
    return syncs;
  }

  private boolean hasView(int subpass, int view) {
    return pass.subpasses().get(subpass).hasView(view);
  }

  /** A first or last transition with no external dependency gets one that waits for little. */
  private void addImplicit(String image, List<Sync> syncs) {
    List<Integer> users = users(image);
    if (users.isEmpty()) {
      return;
    }
    int first = users.get(0);
    int last = users.get(users.size() - 1);
    Report.Attachment reported = report.attachment(image);
    Set<Stage> all = Set.of(Stage.ALL_COMMANDS);
    if (!reported.initialLayout().equals(layout(first, image))
        && report.dependencies().stream().noneMatch(d -> d.from() < 0 && d.to(count) == first)) {
      var any = new Side(first, first, all, Set.of(Access.MEMORY_READ, Access.MEMORY_WRITE));
      syncs.add(new Sync(new Side(-FAR, -1, Set.of(), Set.of()), any, false, image));
    }
    if (!reported.finalLayout().equals(layout(last, image))
        && report.dependencies().stream()
            .noneMatch(d -> d.from() == last && d.to(count) == count)) {
      var any = new Side(last, last, all, Set.of(Access.MEMORY_WRITE));
      var end = new Side(count, FAR, Set.of(Stage.BOTTOM_OF_PIPE), Set.of());
      syncs.add(new Sync(any, end, false, image));
    }
  }

  private List<Integer> users(String image) {
    return IntStream.range(0, count)
        .filter(i -> report.subpasses().get(i).layoutOf(image).isPresent())
        .boxed()
        .toList();
  }

  private String layout(int subpass, String image) {
    return report.subpasses().get(subpass).layoutOf(image).orElseThrow();
  }

  @Override
  public List<Step> steps(Attachment attachment, int view) {
    String image = attachment.name();
    Report.Attachment reported = report.attachment(image);
    List<Integer> users = users(image);
    List<Integer> ofView = users.stream().filter(i -> hasView(i, view)).toList();
    List<Step> steps = new ArrayList<>(report.transitionsBefore(image));
    String layout = reported.initialLayout();
    for (int i = 0; i < count; i++) {
      if (users.contains(i) && !layout(i, image).equals(layout)) {
        steps.add(into(i, image, layout));
        layout = layout(i, image);
      }
      if (ofView.contains(i)) {
        if (i == ofView.get(0)) {
          steps.addAll(reported.ops().loads(pass, attachment, i, hasOpNone));
        } else {
          lostOnTheWay(attachment, i).forEach(name -> steps.add(new NotPreserved(name)));
        }
        steps.add(new Work(i, i));
        if (i == ofView.get(ofView.size() - 1)) {
          steps.addAll(reported.ops().stores(pass, attachment, i, i, hasOpNone));
        }
      } else if (pass.subpasses().get(i).sampled().contains(image) && hasView(i, view)) {
        steps.add(new Work(i, i));
      }
    }
    if (!users.isEmpty() && !layout.equals(reported.finalLayout())) {
      steps.add(
          new Transition(
              layout,
              reported.finalLayout(),
              sync -> leaves(sync, users, image),
              sync -> leaves(sync, users, image)));
    }
    steps.addAll(report.transitionsAfter(image));
    return steps;
  }

  private boolean leaves(Sync sync, List<Integer> users, String image) {
    return sync.dst().first() == count
        && sync.src().first() == users.get(users.size() - 1)
        && appliesTo(sync, image);
  }

  private static boolean appliesTo(Sync sync, String image) {
    return sync.image() == null || image.equals(sync.image());
  }

  /**
   * A transition lies inside each dependency that leads into a subpass with the new layout. One
   * from the initial layout follows only the external ones.
   */
  private Transition into(int subpass, String image, String from) {
    String to = layout(subpass, image);
    List<Integer> users = users(image);
    boolean initial = subpass == users.get(0);
    List<Integer> run =
        users.stream()
            .filter(i -> i >= subpass)
            .takeWhile(i -> layout(i, image).equals(to))
            .toList();
    return new Transition(
        from,
        to,
        sync ->
            sync.dst().last() == subpass
                && (!initial || sync.src().last() < 0)
                && appliesTo(sync, image),
        sync ->
            run.contains(sync.dst().last())
                && sync.src().last() < subpass
                && appliesTo(sync, image));
  }

  /** The subpasses on a chain of dependencies to this one in which contents become undefined. */
  private List<String> lostOnTheWay(Attachment attachment, int reader) {
    String image = attachment.name();
    boolean everDrawnTo =
        pass.subpasses().stream()
            .anyMatch(it -> it.drawnTo().contains(image) || it.resolveInto(image).isPresent());
    List<String> culprits = new ArrayList<>();
    Set<Integer> leading = new HashSet<>(Set.of(reader));
    int previous = users(image).get(users(image).indexOf(reader) - 1);
    for (int i = reader - 1; i >= 0 && everDrawnTo; i--) {
      int subpass = i;
      if (report.dependencies().stream()
          .anyMatch(d -> d.from() == subpass && leading.contains(d.to(count)))) {
        leading.add(subpass);
        boolean follows =
            report.dependencies().stream()
                .anyMatch(d -> d.to(count) == subpass && d.from() >= 0 && holds(d.from(), image));
        if (follows && !holds(subpass, image) && !isRewritten(attachment, subpass, previous)) {
          culprits.add(pass.subpasses().get(subpass).name());
        }
      }
    }
    return culprits;
  }

  private boolean isRewritten(Attachment attachment, int after, int upTo) {
    return IntStream.rangeClosed(after + 1, upTo)
        .anyMatch(i -> pass.subpasses().get(i).resolveInto(attachment.name()).isPresent());
  }

  private boolean holds(int subpass, String image) {
    Report.Subpass it = report.subpasses().get(subpass);
    return it.layoutOf(image).isPresent() || it.preserve().contains(image);
  }
}
