package org.leadline.service.advice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.procedure.Advice;
import org.leadline.service.library.LibraryVersion;

/** One MP's advice, or the problems that keep it from working on the data. */
public record Proposal(LibraryVersion procedure, @Nullable Advice advice, List<Problem> problems) {}
