package dev.passwright.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.passwright.processor.check.Finding;
import dev.passwright.processor.model.PassListModel;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.report.frame.FrameJson;
import dev.passwright.processor.report.frame.StepsPage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;

/** The folder of reports. Each file in it is either the old one or the new one, never a part. */
public final class Reports {
  /** The option that names the folder. */
  public static final String OPTION = "passwright.report";

  private final Path folder;

  /** Reports into a folder, which is made when the first is written. */
  public Reports(Path folder) {
    this.folder = folder;
  }

  /** Writes the report of a pass. */
  public void write(PassPlan plan, List<Finding> warnings) throws IOException {
    write(plan.pass().type(), PassJson.of(plan, warnings), PassPage.of(plan, warnings));
  }

  /** Writes the report of a frame. */
  public void write(PassListModel frame) throws IOException {
    JsonObject json = Json.report("frame", frame.type(), frame.stem());
    json.add("passes", Json.strings(frame.passes(), pass -> pass.type().qualifiedName()));
    write(frame.type(), json, FramePage.of(frame, pass -> isPage(file(pass, ".html"), "pass")));
  }

  /** Writes the report of a frame that declares its steps. */
  public void write(FramePlan plan, List<Finding> warnings) throws IOException {
    write(plan.frame().type(), FrameJson.of(plan, warnings), StepsPage.of(plan, warnings));
  }

  private void write(TypeRef type, JsonObject json, String page) throws IOException {
    Files.createDirectories(folder);
    replace(file(type.qualifiedName(), ".json"), Json.text(json));
    replace(file(type.qualifiedName(), ".html"), page);
  }

  /**
   * Deletes the reports of declarations that are gone, and lists all others in the index.
   *
   * @param gone takes a declaration and its stem
   */
  public void index(BiPredicate<TypeRef, String> gone) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    Set<IndexEntry> present = entries();
    for (IndexEntry entry : List.copyOf(present)) {
      if (gone.test(entry.type(), entry.stem())) {
        present.remove(entry);
        Files.deleteIfExists(file(entry.type().qualifiedName(), ".json"));
        Files.deleteIfExists(file(entry.type().qualifiedName(), ".html"));
      }
    }
    // Another module may report here meanwhile, and the last to write has to have seen everything.
    Set<IndexEntry> listed;
    do {
      listed = present;
      String page = IndexPage.of(List.copyOf(listed));
      replace(folder.resolve(Page.INDEX), page);
      // This name may belong to a pass called index, or to the user's own site.
      Path usual = folder.resolve("index.html");
      if (!Files.exists(usual) || isPage(usual, "index")) {
        replace(usual, page);
      }
      present = entries();
    } while (!present.equals(listed));
  }

  private Set<IndexEntry> entries() throws IOException {
    Set<IndexEntry> entries = new HashSet<>();
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(folder, "*.html")) {
      for (Path page : pages) {
        if (isPage(page, "pass") || isPage(page, "frame")) {
          String name = page.getFileName().toString().replaceFirst("\\.html$", "");
          IndexEntry.read(file(name, ".json")).ifPresent(entries::add);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getMessage(), e);
    }
    return entries;
  }

  private static boolean isPage(Path file, String kind) {
    byte[] start = Page.start(kind).getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(start, in.readNBytes(start.length));
    } catch (IOException e) {
      return false;
    }
  }

  private Path file(String qualifiedName, String suffix) {
    return folder.resolve(qualifiedName + suffix);
  }

  private void replace(Path file, String text) throws IOException {
    // Not createTempFile, whose files only their owner may read.
    Path draft = folder.resolve(UUID.randomUUID() + ".part");
    try {
      Files.writeString(draft, text, UTF_8);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
