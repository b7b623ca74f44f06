package dev.passwright.processor.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.passwright.processor.check.Finding;
import dev.passwright.processor.model.FrameModel;
import dev.passwright.processor.plan.PassPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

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
    replace(plan.pass().type().qualifiedName() + ".json", Json.text(PassJson.of(plan, warnings)));
  }

  /** Writes the report of a frame. */
  public void write(FrameModel frame) throws IOException {
    JsonObject json = Json.report("frame", frame.type());
    json.add("passes", Json.strings(frame.passes(), pass -> pass.type().qualifiedName()));
    replace(frame.type().qualifiedName() + ".json", Json.text(json));
  }

  private void replace(String name, String text) throws IOException {
    Files.createDirectories(folder);
    Path draft = folder.resolve(name + "." + ProcessHandle.current().pid() + ".part");
    try {
      Files.writeString(draft, text, UTF_8);
      Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
