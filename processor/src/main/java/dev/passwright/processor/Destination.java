package dev.passwright.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.PassListModel;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.plan.frame.FramePlan;
import dev.passwright.processor.report.Reports;
import dev.passwright.processor.write.Output;
import dev.passwright.processor.write.Writers;
import dev.passwright.processor.write.frame.FrameFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Puts generated files through the compiler's filer, and reports into their folder. */
final class Destination {
  private static final String REPORT_FIX =
      "Point -A" + Reports.OPTION + " at a folder that can be written to.";

  private final Filer filer;
  private final Diagnostics diagnostics;
  private final Census census;
  private final Set<String> written = new HashSet<>();
  private final List<URI> placeholders = new ArrayList<>();
  private @Nullable Reports reports;

  private interface Writing {
    void to(Reports reports) throws IOException;
  }

  Destination(ProcessingEnvironment environment, Diagnostics diagnostics) {
    this.filer = environment.getFiler();
    this.diagnostics = diagnostics;
    this.census = new Census(environment);
    if (environment.getOptions().containsKey(Reports.OPTION)) {
      String folder = environment.getOptions().get(Reports.OPTION);
      try {
        reports = folder == null || folder.isBlank() ? null : new Reports(Path.of(folder));
      } catch (InvalidPathException e) {
        reports = null;
      }
      if (reports == null) {
        diagnostics.error(
            "[BadOption] -A"
                + Reports.OPTION
                + " needs the path of a folder, as in -A"
                + Reports.OPTION
                + "=target/passes.");
      }
    }
  }

  void write(TypeElement origin, PassPlan plan, List<Finding> warnings) {
    TypeRef type = plan.pass().type();
    if (write(origin, type, Writers.write(plan))) {
      report(origin, type, to -> to.write(plan, warnings));
    }
  }

  void write(TypeElement origin, FramePlan plan, List<Finding> warnings) {
    TypeRef type = plan.frame().type();
    if (write(origin, type, FrameFiles.write(plan))) {
      report(origin, type, to -> to.write(plan, warnings));
    }
  }

  void write(TypeElement origin, PassListModel frame) {
    if (write(origin, frame.type(), Writers.write(frame))) {
      report(origin, frame.type(), to -> to.write(frame));
    }
  }

  /** Writes a class for this compilation alone, unless a real one has its name. */
  void writePlaceholder(TypeElement origin, Output file) {
    try {
      if (!written.contains(file.qualifiedName())) {
        placeholders.add(put(origin, file));
      }
    } catch (IOException | InvalidPathException e) {
      // The build fails anyway, and this would only have spared it some lines.
    }
  }

  private void deletePlaceholders() {
    for (URI placeholder : placeholders) {
      try {
        if ("file".equals(placeholder.getScheme())) {
          Files.deleteIfExists(Path.of(placeholder));
        }
      } catch (IOException | IllegalArgumentException e) {
        // The next build that succeeds writes over it.
      }
    }
  }

  /** Ends a round. After the last, the index of the reports is brought up to date. */
  void finish(RoundEnvironment round) {
    if (round.processingOver()) {
      deletePlaceholders();
    }
    if (reports == null) {
      return;
    }
    census.count(round.getRootElements());
    try {
      if (round.processingOver()) {
        reports.index(census::isGone);
      }
    } catch (IOException | InvalidPathException e) {
      diagnostics.error(
          "["
              + Tag.CANNOT_WRITE.title()
              + "] The index of the reports cannot be written: "
              + cause(e)
              + ".\n"
              + REPORT_FIX);
    }
  }

  private boolean write(TypeElement origin, TypeRef type, List<Output> files) {
    for (Output file : files) {
      try {
        put(origin, file);
      } catch (IOException | InvalidPathException e) {
        Finding finding =
            e instanceof FilerException
                ? Tag.NAME_CLASH.at(
                    Site.of(type),
                    type.simpleName() + " generates " + file.name() + ", which exists already.",
                    "If an earlier build left it, run a clean build. Otherwise rename one of them.")
                : Tag.CANNOT_WRITE.at(
                    Site.of(type),
                    file.name() + " cannot be written: " + e.getMessage() + ".",
                    "Check the output folder, and that the system's locale can spell the name.");
        diagnostics.report(origin, List.of(finding));
        return false;
      }
    }
    return true;
  }

  private URI put(TypeElement origin, Output file) throws IOException {
    if (file.isJava()) {
      written.add(file.qualifiedName());
      FileObject source = filer.createSourceFile(file.qualifiedName(), origin);
      // Through a writer, as the compiler reads the file back in the user's encoding.
      try (Writer out = source.openWriter()) {
        out.write(file.text());
      }
      return source.toUri();
    }
    FileObject resource =
        filer.createResource(
            StandardLocation.CLASS_OUTPUT, file.packageName(), file.name(), origin);
    try (OutputStream out = resource.openOutputStream()) {
      out.write(file.text().getBytes(UTF_8));
    }
    return resource.toUri();
  }

  private void report(TypeElement origin, TypeRef type, Writing writing) {
    try {
      if (reports != null) {
        writing.to(reports);
      }
    } catch (IOException | InvalidPathException e) {
      reports = null;
      diagnostics.report(
          origin,
          List.of(
              Tag.CANNOT_WRITE.at(
                  Site.of(type),
                  "The report of " + type.simpleName() + " cannot be written: " + cause(e) + ".",
                  REPORT_FIX)));
    }
  }

  /** The commonest exceptions of the file system have no message but the path. */
  private static String cause(Exception e) {
    if (e instanceof AccessDeniedException) {
      return e.getMessage() + ": Permission denied";
    } else if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is not a folder";
    } else if (e instanceof NoSuchFileException) {
      return e.getMessage() + " cannot be created";
    }
    return String.valueOf(e.getMessage());
  }
}
