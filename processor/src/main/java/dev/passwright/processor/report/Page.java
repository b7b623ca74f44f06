package dev.passwright.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.model.TypeRef;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Stream;

/** What all pages share: the head, the style sheet and the script, which each page holds itself. */
public final class Page {
  /** No Java name has a hyphen, so no pass can have this file. */
  static final String INDEX = "all-passes.html";

  private static final String STYLE = resource("report.css");
  private static final String SCRIPT = resource("report.js");

  private Page() {}

  /** The bytes that a page of a kind starts with, by which ours are told from other files. */
  static String start(String kind) {
    return "<!DOCTYPE html>\n<html lang=\"en\" data-passwright=\"" + kind + "\">\n";
  }

  /** Starts the body of a pass's or frame's page. */
  public static Html header(String kind, TypeRef type, String summary) {
    Html html = new Html().open("header").open("nav").leaf("a", "All passes", "href", INDEX);
    html.leaf("a", "JSON", "href", URLEncoder.encode(type.qualifiedName(), UTF_8) + ".json");
    html.close("nav").leaf("h1", type.simpleName()).open("p").text(kind + " ");
    return html.leaf("code", type.qualifiedName()).text(" · " + summary).close("p", "header");
  }

  /** The section of warnings, if there are any. */
  public static void warnings(Html html, List<Finding> warnings) {
    if (!warnings.isEmpty()) {
      html.section("warnings", "Warnings");
      for (Finding warning : warnings) {
        html.open("p", "class", "warning").leaf("b", warning.tag().title());
        html.leaf("span", warning.text()).close("p");
      }
      html.close("section");
    }
  }

  /** A whole page. {@code more} names the style sheets and scripts that only this one needs. */
  public static String of(String kind, String title, Html body, String... more) {
    String style = STYLE + resources(more, ".css");
    String script = SCRIPT + resources(more, ".js");
    return start(kind)
        + """
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        """
        + new Html().leaf("title", title + " · Passwright")
        + ("\n<style>\n" + style + "</style>\n</head>\n")
        + ("<body>\n" + body + "<script>\n" + script + "</script>\n</body>\n</html>\n");
  }

  private static String resources(String[] names, String suffix) {
    return Stream.of(names)
        .filter(it -> it.endsWith(suffix))
        .map(Page::resource)
        .collect(joining());
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
