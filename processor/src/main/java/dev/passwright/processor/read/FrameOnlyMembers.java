package dev.passwright.processor.read;

import dev.passwright.processor.check.Finding;
import dev.passwright.processor.check.Tag;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;

/** The members of a subpass that only a frame can honour, each with its counterpart in a pass. */
final class FrameOnlyMembers {
  private record Member(String name, String inPass) {}

  private static final String DEPENDENCY =
      "Order those accesses with dependencies = @Dependency(...)";

  private static final List<Member> MEMBERS =
      List.of(
          new Member("reads", DEPENDENCY),
          new Member("writes", DEPENDENCY),
          new Member("indirect", DEPENDENCY),
          new Member("vertices", DEPENDENCY),
          new Member("uniforms", DEPENDENCY),
          new Member("inVertexShader", "Add SAMPLED_VERTEX to the after of the texture"),
          new Member("clears", "Give the attachment load = CLEAR"),
          new Member("overwrites", "Give the attachment load = DONT_CARE"));

  private FrameOnlyMembers() {}

  static void refuse(TypeElement subpass, Consumer<Finding> out) {
    Values values = Values.of(subpass, Vocabulary.SUBPASS).orElseThrow();
    for (Member member : MEMBERS) {
      if (!values.types(member.name).isEmpty()) {
        out.accept(
            Tag.ONLY_IN_FRAME.at(
                values.site.at(member.name),
                subpass.getSimpleName()
                    + " has "
                    + member.name
                    + ", which is for the steps of a frame.",
                member.inPass + ", or declare the images and steps in a @Frame."));
      }
    }
  }
}
