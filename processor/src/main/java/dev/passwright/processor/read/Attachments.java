package dev.passwright.processor.read;

import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Site;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/** Finds the attachment that a class value names, or reports at the site why there is none. */
public interface Attachments {
  /** One that the site may sample. */
  Optional<Attachment> any(TypeMirror type, Site site);

  /** One that the site may attach. */
  Optional<Attachment> own(TypeMirror type, Site site);
}
