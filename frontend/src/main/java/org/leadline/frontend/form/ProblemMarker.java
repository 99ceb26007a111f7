package org.leadline.frontend.form;

import java.util.List;

/** A control that highlights itself where a problem concerns it. Its row shows the message. */
public interface ProblemMarker {
    /** Takes the problems of the control's row, which may be none. */
    void mark(List<PlacedProblem> findings);
}
