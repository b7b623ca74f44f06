package dev.passwright.processor.report;

import dev.passwright.processor.model.TypeRef;
import java.util.Comparator;
import java.util.List;

/** The page that lists all reports of a folder. */
final class IndexPage {
  private IndexPage() {}

  static String of(List<IndexEntry> entries) {
    Html html = new Html().open("header").leaf("h1", "All passes").close("header").open("main");
    list(html, entries, "frame", "Frames");
    list(html, entries, "pass", "Passes");
    return Page.of("index", "All passes", html.close("main"));
  }

  private static void list(Html html, List<IndexEntry> entries, String kind, String title) {
    List<IndexEntry> listed =
        entries.stream()
            .filter(entry -> entry.kind().equals(kind))
            .sorted(Comparator.comparing(entry -> entry.type().qualifiedName()))
            .toList();
    if (listed.isEmpty()) {
      return;
    }
    html.section(kind, title).table("index", "Name", "Package", "Contents");
    for (IndexEntry entry : listed) {
      TypeRef type = entry.type();
      html.open("tr").open("th", "scope", "row").link(type.nestedName(), type.qualifiedName());
      html.close("th").open("td").leaf("code", type.packageName()).close("td");
      html.open("td").text(entry.contents() + " ");
      if (entry.warnings() > 0) {
        html.leaf("span", Html.count(entry.warnings(), "warning"), "class", "op alert");
      }
      html.close("td", "tr");
    }
    html.endTable().close("section");
  }
}
