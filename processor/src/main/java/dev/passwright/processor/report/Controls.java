package dev.passwright.processor.report;

import java.util.List;

/** The fields in which a reader gives what is only known at run time. */
public final class Controls {
  private Controls() {}

  /** The size of the window and, if {@code samples}, the run-time sample count. */
  public static void window(Html html, boolean samples) {
    html.open("select", "id", "preset", "aria-label", "Resolution");
    for (String size : List.of("1280×720", "1920×1080", "2560×1440", "3840×2160", "2048×2048")) {
      html.leaf("option", size);
    }
    html.leaf("option", "Other").close("select");
    size(html, "", "", "1920", "1080");
    if (samples) {
      html.open("label").text("Run-time samples ").open("select", "id", "samples");
      for (int count = 2; count <= 64; count *= 2) {
        html.leaf("option", Integer.toString(count), "selected", count == 4 ? "selected" : "");
      }
      html.close("select", "label");
    }
  }

  /** Two fields, whose ids are {@code id} behind "width" and "height". */
  public static void size(Html html, String id, String owner, String width, String height) {
    side(html.open("span", "class", "size"), "width" + id, "Width" + owner, width);
    side(html.text(" × "), "height" + id, "Height" + owner, height);
    html.close("span");
  }

  private static void side(Html html, String id, String label, String value) {
    html.open(
        "input",
        "id",
        id,
        "aria-label",
        label,
        "value",
        value,
        "type",
        "number",
        "min",
        "1",
        "max",
        "65536");
  }
}
