package dev.passwright.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.net.URLEncoder;

/** Builds markup. Tags and attribute names are ours; all text and all values are escaped. */
public final class Html {
  private final StringBuilder out = new StringBuilder();

  Html() {}

  /** Starts an element. Attributes are pairs of name and value; an empty value leaves one out. */
  public Html open(String tag, String... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        out.append(' ').append(attributes[i]).append("=\"");
        text(attributes[i + 1]);
        out.append('"');
      }
    }
    out.append('>');
    return this;
  }

  /** Ends elements, the innermost first. */
  public Html close(String... tags) {
    for (String tag : tags) {
      out.append("</").append(tag).append(tag.equals("tr") || tag.equals("section") ? ">\n" : ">");
    }
    return this;
  }

  /** An element that holds only text. */
  public Html leaf(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  public Html text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.append(c);
      }
    }
    return this;
  }

  /** A Vulkan name, which may wrap after an underscore. */
  public Html constant(String name) {
    open("code");
    String[] words = name.split("(?<=_)(?!ONLY)", -1);
    for (int i = 0; i < words.length; i++) {
      (i == 0 ? this : open("wbr")).text(words[i]);
    }
    return close("code");
  }

  /** A link to the page of a pass or frame. */
  Html link(String text, String qualifiedName) {
    return leaf("a", text, "href", URLEncoder.encode(qualifiedName, UTF_8) + ".html");
  }

  /** Data for the page's script. Gson escapes every character that could end the element. */
  public Html data(String id, JsonElement json) {
    open("script", "type", "application/json", "id", id);
    out.append(new GsonBuilder().serializeNulls().create().toJson(json));
    return close("script");
  }

  /** Starts a section of the page. */
  public Html section(String id, String title) {
    return open("section", "id", id).leaf("h2", title);
  }

  /** Starts a table that scrolls if it has to, up to its first row. {@link #endTable} ends it. */
  public Html table(String kind, String... headings) {
    open("div", "class", "card").open("table", "class", "list " + kind).open("thead").open("tr");
    for (String heading : headings) {
      leaf("th", heading, "scope", "col");
    }
    return close("tr", "thead").open("tbody");
  }

  public Html endTable() {
    return close("tbody", "table", "div");
  }

  public Html note(String text) {
    return leaf("p", text, "class", "note");
  }

  /** Says how much of a list that was too long for the page is left out, if any. */
  public Html omitted(int count, String noun) {
    return count <= 0
        ? this
        : leaf("p", "Not shown: " + count(count, noun) + ". The JSON has all.", "class", "omitted");
  }

  /** A number and its noun, as in "2 subpasses". */
  public static String count(long number, String noun) {
    if (number == 1) {
      return "1 " + noun;
    }
    String plural = noun.endsWith("s") ? noun + "es" : noun.replaceFirst("y$", "ie") + "s";
    return number + " " + plural;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
