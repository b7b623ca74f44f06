package dev.passwright.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import dev.passwright.processor.model.FrameModel;
import dev.passwright.processor.model.Site;
import dev.passwright.processor.model.TypeRef;
import dev.passwright.processor.plan.PassPlan;
import dev.passwright.processor.read.Reporter;
import dev.passwright.processor.report.Reports;
import dev.passwright.processor.write.Output;
import dev.passwright.processor.write.Writers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Puts generated files through the compiler's filer, and reports into their folder. */
final class Destination {
  private static final String REPORT_FIX =
      "Point -A" + Reports.OPTION + " at a folder that can be written to.";

  private final Filer filer;
  private final Reporter reporter;
  private final Messager messager;
  private final Census census;
  private @Nullable Reports reports;

  private interface Writing {
    void to(Reports reports) throws IOException;
  }

  Destination(ProcessingEnvironment environment, Reporter reporter) {
    this.filer = environment.getFiler();
    this.reporter = reporter;
    this.messager = environment.getMessager();
    this.census = new Census(environment);
    if (environment.getOptions().containsKey(Reports.OPTION)) {
      String folder = environment.getOptions().get(Reports.OPTION);
      try {
        reports = folder == null || folder.isBlank() ? null : new Reports(Path.of(folder));
      } catch (InvalidPathException e) {
        reports = null;
      }
      if (reports == null) {
        messager.printMessage(
            Diagnostic.Kind.ERROR,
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

  void write(TypeElement origin, FrameModel frame) {
    if (write(origin, frame.type(), Writers.write(frame))) {
      report(origin, frame.type(), to -> to.write(frame));
    }
  }

  /** Ends a round. After the last, the index of the reports is brought up to date. */
  void finish(RoundEnvironment round) {
    if (reports == null) {
      return;
    }
    census.count(round.getRootElements());
    try {
      if (round.processingOver()) {
        reports.index(census::isGone);
      }
    } catch (IOException | InvalidPathException e) {
      messager.printMessage(
          Diagnostic.Kind.ERROR,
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
        reporter.report(origin, List.of(finding));
        return false;
      }
    }
    return true;
  }

  private void put(TypeElement origin, Output file) throws IOException {
    if (file.isJava()) {
      // Through a writer, as the compiler reads the file back in the user's encoding.
      try (Writer out = filer.createSourceFile(file.qualifiedName(), origin).openWriter()) {
        out.write(file.text());
      }
    } else {
      FileObject resource =
          filer.createResource(
              StandardLocation.CLASS_OUTPUT, file.packageName(), file.name(), origin);
      try (OutputStream out = resource.openOutputStream()) {
        out.write(file.text().getBytes(UTF_8));
      }
    }
  }

  private void report(TypeElement origin, TypeRef type, Writing writing) {
    try {
      if (reports != null) {
        writing.to(reports);
      }
    } catch (IOException | InvalidPathException e) {
      reports = null;
      reporter.report(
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
