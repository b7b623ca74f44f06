package dev.passwright.integration.property.generating;

import dev.passwright.integration.property.generating.Declaration.Subpass;
import java.util.ArrayList;
import java.util.List;

/**
 * A piece of a buffer that the source of a {@code @Dependency} writes and its destination reads.
 */
public record Mailbox(int index, String writer, String reader) {
  public static List<Mailbox> of(Declaration pass) {
    List<Mailbox> boxes = new ArrayList<>();
    for (Subpass subpass : pass.subpasses()) {
      for (Written it : subpass.dependencies()) {
        String own = subpass.name();
        boxes.add(
            new Mailbox(boxes.size(), it.name("from").orElse(own), it.name("to").orElse(own)));
      }
    }
    return boxes;
  }

  public static List<Mailbox> readBy(Declaration pass, Subpass subpass) {
    return of(pass).stream().filter(box -> box.reader().equals(subpass.name())).toList();
  }

  public static List<Mailbox> writtenBy(Declaration pass, Subpass subpass) {
    return of(pass).stream().filter(box -> box.writer().equals(subpass.name())).toList();
  }

  public int letter(int frame) {
    return 100 + 10 * index + frame;
  }

  /** The first draw of a subpass writes; within one subpass, the second reads. */
  public boolean isReadInDraw(int draw) {
    return draw > 0 || !writer.equals(reader);
  }
}
