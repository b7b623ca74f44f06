package dev.passwright.processor.report;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.AspectAccess;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Labels;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Slot;
import dev.passwright.processor.model.Subpass;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.image.ImagePlan;
import dev.passwright.processor.plan.image.Usage;
import dev.passwright.processor.plan.sync.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The grid of attachments by subpasses, between a column for before the pass and one for after. */
final class GridHtml {
  /** In a wider grid, neighbouring cells that say the same are joined. */
  private static final int MOST_SEPARATE = 12;

  /** No row is started beyond this many cells, which keeps the largest pass quick to open. */
  private static final int MOST_CELLS = 4096;

  private final Html html;
  private final PassPlan plan;
  private final PassModel pass;
  private final List<Set<Attachment>> preserved;
  private int cells;

  /** What a subpass does with an image. No words mean that it does not use it. */
  private record Cell(String kind, List<String> words, Optional<Layout> layout) {}

  private GridHtml(Html html, PassPlan plan) {
    this.html = html;
    this.plan = plan;
    this.pass = plan.pass();
    this.preserved = pass.subpasses().stream().map(s -> Set.copyOf(plan.preserved(s))).toList();
  }

  static void write(Html html, PassPlan plan) {
    new GridHtml(html, plan).write();
  }

  private void write() {
    html.section("grid", "Attachments by subpasses");
    Cells.startGrid(html, "Attachment", pass.subpasses().size() + 2);
    html.open("th", "scope", "col").leaf("b", "Before").leaf("small", "load").close("th");
    pass.subpasses().forEach(this::heading);
    html.open("th", "scope", "col").leaf("b", "After").leaf("small", "store");
    html.close("th", "tr", "thead").open("tbody");
    int omitted = 0;
    for (Attachment attachment : pass.roles().keySet()) {
      if (cells < MOST_CELLS) {
        row(attachment);
      } else {
        omitted++;
      }
    }
    html.close("tbody");
    DependencyHtml.arrows(html, plan);
    html.close("table", "div").omitted(omitted, "attachment");
    DependencyHtml.selection(html, plan);
    html.close("section");
  }

  private void heading(Subpass subpass) {
    String remarks = (subpass.secondary() ? "secondary " : "subpass ") + subpass.index();
    if (subpass.viewMask() != 0) {
      remarks += " · views 0x" + Integer.toHexString(subpass.viewMask());
    }
    html.open("th", "scope", "col").leaf("b", subpass.name()).leaf("small", remarks).close("th");
  }

  private void row(Attachment attachment) {
    String name = Labels.of(pass, attachment);
    html.open("tr", "data-image", name);
    ImagePlan image = plan.images().get(attachment);
    Map<Integer, Cell> uses = new HashMap<>();
    if (image == null) {
      Layout layout = plan.textureLayout(attachment);
      Cells.image(html, name, attachment, "from " + attachment.type().enclosing().simpleName());
      pass.roles(attachment).forEach(role -> uses.put(role.subpass().index(), use(role, layout)));
      Cells.layout(html.open("td", "class", "edge"), layout).close("td");
      subpasses(attachment, uses);
      Cells.layout(html.open("td", "class", "edge"), layout).close("td");
    } else {
      Cells.image(html, name, attachment, remark(image));
      image.touches().forEach(touch -> uses.put(touch.index(), use(touch.role(), touch.layout())));
      edge(image, Ops::load, image.initialLayout());
      subpasses(attachment, uses);
      edge(image, Ops::store, image.finalLayout());
    }
    html.close("tr");
  }

  private static String remark(ImagePlan image) {
    Attachment continued = image.attachment().continues();
    if (continued != null) {
      return "continues " + continued.type().nestedName();
    }
    return image.usage().contains(Usage.TRANSIENT_ATTACHMENT) ? "transient" : "";
  }

  private void edge(ImagePlan image, Function<Ops, Enum<?>> op, Layout layout) {
    html.open("td", "class", "edge");
    if (image.attached()) {
      Cells.ops(html, image.attachment(), image.mainOps(), image.stencilOps(), op);
    }
    Cells.layout(html, layout).close("td");
  }

  private void subpasses(Attachment attachment, Map<Integer, Cell> uses) {
    List<Cell> row = new ArrayList<>();
    for (int i = 0; i < preserved.size(); i++) {
      String idle = preserved.get(i).contains(attachment) ? "preserved" : "";
      row.add(uses.getOrDefault(i, new Cell(idle, List.of(), Optional.empty())));
    }
    int start = 0;
    while (start < row.size()) {
      Cell cell = row.get(start);
      boolean joins = cell.words().isEmpty() || row.size() > MOST_SEPARATE;
      int end = start + 1;
      while (joins && end < row.size() && row.get(end).equals(cell)) {
        end++;
      }
      cell(cell, end - start);
      start = end;
    }
  }

  private void cell(Cell cell, int span) {
    cells++;
    if (cell.words().isEmpty()) {
      Cells.idle(html, span, cell.kind());
      return;
    }
    html.open("td", "colspan", Cells.span(span)).open("div", "class", "use " + cell.kind());
    cell.words().forEach(word -> html.leaf("b", word));
    cell.layout().ifPresent(layout -> Cells.layout(html, layout));
    html.close("div", "td");
  }

  private static Cell use(Role role, Layout layout) {
    Subpass subpass = role.subpass();
    Attachment attachment = role.attachment();
    List<String> words = new ArrayList<>(slots("colour ", subpass.colors(), attachment));
    if (role.depth()) {
      for (Aspect aspect : attachment.aspects()) {
        if (subpass.access(aspect) != AspectAccess.NONE) {
          words.add(aspect.word() + (role.draws(aspect) ? " write" : " test"));
        }
      }
      if (words.isEmpty()) {
        words.add("attached");
      }
    }
    words.addAll(slots("input ", subpass.inputs(), attachment));
    if (role.sampled()) {
      words.add("sampled");
    }
    subpass.resolveFrom(attachment).ifPresent(resolve -> words.add("→ " + resolve.to().name()));
    if (role.resolveTarget()) {
      words.add("resolve");
    }
    return new Cell(kind(role), words, Optional.of(layout));
  }

  private static List<String> slots(String word, List<Slot> slots, Attachment attachment) {
    return slots.stream()
        .filter(slot -> slot.attachment().equals(attachment))
        .map(slot -> (slot.stencil() ? "stencil " : "") + word + slot.index())
        .toList();
  }

  private static String kind(Role role) {
    if (role.feedback()) {
      return "feedback";
    } else if (role.color()) {
      return "color";
    } else if (role.resolveTarget()) {
      return "resolve";
    } else if (role.input()) {
      return "input";
    }
    return role.depth() ? "depth" : "sampled";
  }
}
