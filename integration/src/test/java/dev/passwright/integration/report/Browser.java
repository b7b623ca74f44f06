package dev.passwright.integration.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A headless Chromium, driven by the DevTools protocol through a pipe. It is the one that {@code
 * bin/test} unpacks, or the one that the variable {@code CHROMIUM} names.
 */
final class Browser implements AutoCloseable {
  private static final Gson GSON = new Gson();

  private final Process process;
  private final InputStream replies;
  private final Path log;
  private final List<JsonObject> events = new ArrayList<>();
  private final String session;
  private int calls;

  Browser(Path scratch) throws IOException {
    String program =
        System.getenv().getOrDefault("CHROMIUM", "../.vulkan/chromium/chromium-headless-shell");
    log = scratch.resolve("chromium.log");
    process =
        new ProcessBuilder(
                "sh",
                "-c",
                // The protocol uses descriptors 3 and 4, which Java cannot hand to a child.
                "exec \"$0\" \"$@\" 3<&0 4>&1 1>&2 </dev/null",
                program,
                "--headless",
                "--remote-debugging-pipe",
                // The sandbox does not start as root, and these pages are our own.
                "--no-sandbox",
                "--disable-gpu",
                "--disable-software-rasterizer",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--hide-scrollbars",
                "--user-data-dir=" + scratch.resolve("profile"))
            .redirectError(log.toFile())
            .start();
    replies = new BufferedInputStream(process.getInputStream());
    JsonElement target = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .get("sessionId")
            .getAsString();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  /** Opens a file in a window of a width, with the colour scheme "light" or "dark". */
  void open(Path file, int width, String scheme) {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1200, "deviceScaleFactor", 1, "mobile", false));
    call(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    events.clear();
    call("Page.navigate", Map.of("url", file.toUri().toString()));
    awaitLoad();
  }

  /** Clicks a link, and waits for the page that it leads to. */
  void follow(String selector) {
    events.clear();
    eval("document.querySelector(" + GSON.toJson(selector) + ").click()");
    awaitLoad();
  }

  /** The value of a JavaScript expression, in which {@code all(selector)} gives an array. */
  JsonElement eval(String expression) {
    String script = "(all => (" + expression + "))(s => [...document.querySelectorAll(s)])";
    JsonObject reply =
        call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
    if (reply.has("exceptionDetails")) {
      throw new AssertionError(reply.toString());
    }
    return reply.getAsJsonObject("result").get("value");
  }

  List<String> strings(String expression) {
    return eval(expression).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** The text of each element as the reader sees it, on one line. */
  List<String> texts(String selector) {
    return strings(
        "all(" + GSON.toJson(selector) + ").map(e => e.innerText.replace(/\\s+/g, ' ').trim())");
  }

  /** Moves the mouse to the middle of an element. */
  void pointAt(String selector) {
    JsonObject box =
        eval("all(" + GSON.toJson(selector) + ")[0].getBoundingClientRect().toJSON()")
            .getAsJsonObject();
    double x = box.get("x").getAsDouble() + box.get("width").getAsDouble() / 2;
    double y = box.get("y").getAsDouble() + box.get("height").getAsDouble() / 2;
    call("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", x, "y", y));
  }

  /** Gives a field or a menu a value. */
  void enter(String id, String value) {
    eval(
        "all('#%s').map(e => (e.value = '%s', e.dispatchEvent(new Event('input', {bubbles: true}))))"
            .formatted(id, value));
  }

  /** The script errors and console messages of the page, and what it has asked for but itself. */
  List<JsonObject> complaints() {
    eval("0");
    return Stream.concat(
            events("Runtime.exceptionThrown", "Log.entryAdded"),
            events("Network.requestWillBeSent").skip(1))
        .toList();
  }

  /** Saves a picture of the page, from its top to the bottom of the last match. */
  void screenshot(String selector, Path file) throws IOException {
    JsonElement clip =
        eval(
            "{x: 0, y: 0, width: innerWidth, scale: 1, height: Math.ceil(scrollY + 12 + all("
                + GSON.toJson(selector)
                + ").at(-1).getBoundingClientRect().bottom)}");
    JsonObject shot =
        call("Page.captureScreenshot", Map.of("clip", clip, "captureBeyondViewport", true));
    Files.createDirectories(file.getParent());
    Files.write(file, Base64.getDecoder().decode(shot.get("data").getAsString()));
  }

  private Stream<JsonObject> events(String... methods) {
    return events.stream().filter(e -> List.of(methods).contains(e.get("method").getAsString()));
  }

  private void awaitLoad() {
    while (events("Page.loadEventFired").findAny().isEmpty()) {
      receive();
    }
  }

  private JsonObject call(String method, Map<String, ?> parameters) {
    JsonObject request =
        GSON.toJsonTree(Map.of("id", ++calls, "method", method, "params", parameters))
            .getAsJsonObject();
    if (!method.startsWith("Target.")) {
      request.addProperty("sessionId", session);
    }
    try {
      process.getOutputStream().write((request + "\0").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw ended(e);
    }
    JsonObject reply;
    do {
      reply = receive();
    } while (!reply.has("id"));
    if (reply.has("error")) {
      throw new AssertionError(method + ": " + reply);
    }
    return reply.getAsJsonObject("result");
  }

  private JsonObject receive() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      for (int next = replies.read(); next != 0; next = replies.read()) {
        if (next < 0) {
          throw new IOException("The pipe is closed.");
        }
        text.write(next);
      }
    } catch (IOException e) {
      throw ended(e);
    }
    JsonObject message = JsonParser.parseString(text.toString(UTF_8)).getAsJsonObject();
    if (message.has("method")) {
      events.add(message);
    }
    return message;
  }

  private AssertionError ended(IOException cause) {
    try {
      return new AssertionError(
          "Chromium does not run. Run bin/test once to fetch it, or set CHROMIUM.\n"
              + Files.readString(log),
          cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Chromium ends by itself when its pipe does, also if this JVM is killed. */
  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
  }
}
