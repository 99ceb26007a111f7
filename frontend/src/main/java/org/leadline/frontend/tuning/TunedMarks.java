package org.leadline.frontend.tuning;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.accounts.User;
import org.leadline.service.tunings.TunedProcedure;
import org.leadline.service.tunings.TunedProcedures;
import org.leadline.service.tunings.TuningStatus;

/** Shows, beside an MP, the tuning that it came from. */
@ApplicationScoped
public class TunedMarks {

    private final TunedProcedures tuned;

    TunedMarks(TunedProcedures tuned) {
        this.tuned = tuned;
    }

    /** Gives the marks of any MP version in the project, by its id. */
    public LongFunction<List<Component>> inProject(User user, long projectId) {
        Map<Long, TunedProcedure> links = tuned.inProject(user, projectId);
        return versionId -> {
            TunedProcedure link = links.get(versionId);
            return link == null ? List.of() : marks(projectId, link);
        };
    }

    private static List<Component> marks(long projectId, TunedProcedure link) {
        TuningStatus status = link.status();
        var origin = new Anchor(
                Links.tuning(projectId, link.tuningId()),
                (status == null ? "Picked from" : "From") + " tuning " + link.tuningNumber());
        origin.setTitle(link.tuningName());
        List<Component> marks = new ArrayList<>(List.of(PageParts.styled(origin, "tag", "info")));
        if (status != null && !status.isSuccess()) {
            marks.add(PageParts.tag(TuningWording.status(status), TuningWording.tone(status, false)));
        }
        if (link.stale()) {
            marks.add(TuningWording.staleTag());
        }
        return marks;
    }
}
