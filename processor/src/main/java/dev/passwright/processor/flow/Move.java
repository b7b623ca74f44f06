package dev.passwright.processor.flow;

import com.sun.source.tree.MemberSelectTree;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * A call that moved a recorder, kept so that a finding can name it.
 *
 * @param state the type of the state that it entered or left; null for a reset
 */
record Move(MemberSelectTree call, @Nullable Element state) {}
