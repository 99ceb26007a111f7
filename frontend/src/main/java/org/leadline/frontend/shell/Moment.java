package org.leadline.frontend.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.html.Span;
import java.time.Instant;

/** An instant, shown in the reader's time zone. */
@Tag("leadline-time")
@JavaScript("context://leadline/time.js")
public final class Moment extends Component {

    public Moment(Instant instant) {
        getElement().setAttribute("datetime", instant.toString());
    }

    /** Who did something, and when. */
    public static Span by(String author, Instant instant) {
        return PageParts.styled(new Span(new Text(author + ", "), new Moment(instant)), "hint");
    }
}
