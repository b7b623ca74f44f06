package dev.passwright.runtime.table;

import java.util.List;

/** The empty subpass that stores an attachment late: its views, and what else it preserves. */
record LateStoreRow(int viewMask, List<String> preserved) {}
