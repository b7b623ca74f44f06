package dev.passwright.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.passwright.processor.model.TypeRef;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;

/** What all pages share: the head, the style sheet and the script, which each page holds itself. */
final class Page {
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
  static Html header(String kind, TypeRef type, String summary) {
    Html html = new Html().open("header").open("nav").leaf("a", "All passes", "href", INDEX);
    html.leaf("a", "JSON", "href", URLEncoder.encode(type.qualifiedName(), UTF_8) + ".json");
    html.close("nav").leaf("h1", type.simpleName()).open("p").text(kind + " ");
    return html.leaf("code", type.qualifiedName()).text(" · " + summary).close("p", "header");
  }

  static String of(String kind, String title, Html body) {
    return start(kind)
        + """
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        """
        + new Html().leaf("title", title + " · Passwright")
        + ("\n<style>\n" + STYLE + "</style>\n</head>\n")
        + ("<body>\n" + body + "<script>\n" + SCRIPT + "</script>\n</body>\n</html>\n");
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
