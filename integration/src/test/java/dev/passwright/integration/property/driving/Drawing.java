package dev.passwright.integration.property.driving;

import static dev.passwright.annotations.AspectAccess.NONE;
import static dev.passwright.annotations.AspectAccess.WRITE;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.integration.property.driving.Descriptors.Binding;
import dev.passwright.integration.property.generating.Aspect;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import dev.passwright.integration.property.generating.Mailbox;
import dev.passwright.integration.property.generating.Reflection;
import dev.passwright.integration.property.generating.Texels;
import dev.passwright.integration.property.judging.Draw;
import dev.passwright.integration.property.judging.PixelModel;
import dev.passwright.integration.support.Glsl;
import dev.passwright.runtime.Commands;
import dev.passwright.runtime.DrawCommands;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.Secondary;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.Targets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;

/** Records the draws of one subpass. */
final class Drawing<X> {
  private static final int FRAGMENT = VK_SHADER_STAGE_FRAGMENT_BIT;

  private final Run run;
  private final Declaration pass;
  private final Subpass subpass;
  private final SubpassHandle<X> handle;
  private final Targets targets;
  private final Map<Draw.Tests, Pipeline<X>> pipelines = new HashMap<>();

  Drawing(Run run, Subpass subpass, SubpassHandle<X> handle, Targets targets) {
    this.run = run;
    this.pass = run.declaration;
    this.subpass = subpass;
    this.handle = handle;
    this.targets = targets;
  }

  /** Draws in a state of the generated recorder. */
  void record(Object state, List<Draw> draws, int frame) {
    if (subpass.isSecondary()) {
      Secondary<X> secondary = handle.secondary(run.secondaryCommandBuffer());
      secondary.recordOnce(targets, commands -> draw(commands, draws, frame));
      Reflection.call(state, "execute", secondary);
    } else {
      @SuppressWarnings("unchecked") // The run walks the states in the order of their handles.
      Commands<X> commands = (Commands<X>) state;
      draw(commands, draws, frame);
    }
  }

  private void draw(Commands<X> commands, List<Draw> draws, int frame) {
    for (int i = 0; i < draws.size(); i++) {
      if (i > 0 && pass.hasBarrier(subpass)) {
        Reflection.call(commands, "barrier");
      }
      Draw draw = draws.get(i);
      for (String name : draw.cleared()) {
        Reflection.clear(
            commands, "clear" + name, Draw.CLEAR_VALUE, (float) (Draw.CLEAR_VALUE / Texels.ONE));
      }
      List<Binding> bindings = bindings(frame, i);
      DrawCommands<X> drawing =
          commands.bind(pipelines.computeIfAbsent(draw.tests(), tests -> create(tests, bindings)));
      drawing.bindDescriptorSet(Shaders.ownSet(pass, subpass), run.bench.descriptors.set(bindings));
      try (MemoryStack stack = stackPush()) {
        drawing.pushConstants(
            FRAGMENT, 0, stack.ints(draw.id(), draw.heeded(), draw.forced(), frame));
      }
      drawing.draw(6);
    }
  }

  private List<Binding> bindings(int frame, int draw) {
    List<Binding> bindings = new ArrayList<>();
    for (String name : subpass.sampled()) {
      Image image = targets.image(run.type(name));
      int layout = targets.sampledLayout(run.type(name));
      bindings.add(new Binding(Descriptors.TEXTURE, image.sampledView(), layout));
    }
    for (Mailbox box : Mailbox.readBy(pass, subpass)) {
      bindings.add(mailbox(box, frame, box.isReadInDraw(draw)));
    }
    for (Mailbox box : Mailbox.writtenBy(pass, subpass)) {
      bindings.add(mailbox(box, frame, draw == 0));
    }
    return bindings;
  }

  private Binding mailbox(Mailbox box, int frame, boolean real) {
    Mailboxes all = run.bench.mailboxes;
    return new Binding(
        Descriptors.BUFFER, all.buffer(), real ? Mailboxes.offset(box, frame) : all.spare());
  }

  private Pipeline<X> create(Draw.Tests tests, List<Binding> bindings) {
    String source = Shaders.fragment(pass, subpass, run.choices, handle.samples(), handle.glsl());
    PipelineBuilder<X> builder =
        handle
            .pipeline()
            .vertexShader(Glsl.vertex(Shaders.VERTEX))
            .fragmentShader(Glsl.fragment(source))
            .setLayouts(run.bench.descriptors.layout(bindings))
            .pushConstants(FRAGMENT, 4 * Integer.BYTES);
    if (PixelModel.access(pass, subpass, Aspect.DEPTH) != NONE) {
      builder.depthTest(tests.depth() ? VK_COMPARE_OP_LESS : VK_COMPARE_OP_ALWAYS);
    }
    AspectAccess stencil = PixelModel.access(pass, subpass, Aspect.STENCIL);
    if (tests.stencil()) {
      int op = stencil == WRITE ? VK_STENCIL_OP_INCREMENT_AND_WRAP : VK_STENCIL_OP_KEEP;
      builder.stencil(VK_COMPARE_OP_NOT_EQUAL, op, Draw.STENCIL_REFERENCE);
    } else if (stencil != NONE) {
      int op = stencil == WRITE ? VK_STENCIL_OP_REPLACE : VK_STENCIL_OP_KEEP;
      builder.stencil(VK_COMPARE_OP_ALWAYS, op, Draw.STENCIL_REFERENCE - 1);
    }
    return builder.create();
  }
}
