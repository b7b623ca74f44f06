package dev.passwright.processor.flow;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes stale and unfinished states compile errors. javac starts it from the processor path. */
@AutoService(Plugin.class)
public final class FlowPlugin implements Plugin {
  /** Called by javac. */
  public FlowPlugin() {}

  @Override
  public String getName() {
    return "Passwright";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(new Listener(task, Arrays.asList(arguments).contains(FlowSwitch.OFF)));
  }

  private static final class Listener implements TaskListener {
    private final JavacTask task;
    private boolean off;
    private @Nullable Survey survey;

    Listener(JavacTask task, boolean off) {
      this.task = task;
      this.off = off;
    }

    @Override
    public void finished(TaskEvent event) {
      TaskEvent.Kind kind = event.getKind();
      if (kind == TaskEvent.Kind.ANNOTATION_PROCESSING) {
        off |= FlowSwitch.takeOff(task.getElements());
      } else if (kind == TaskEvent.Kind.ANALYZE && !off) {
        if (survey == null) {
          off = FlowSwitch.takeOff(task.getElements());
          survey = new Survey(task);
        }
        if (!off) {
          survey.check(event.getCompilationUnit(), event.getTypeElement());
        }
      }
    }
  }
}
