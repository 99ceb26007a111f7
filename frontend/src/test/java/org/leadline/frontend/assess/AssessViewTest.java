package org.leadline.frontend.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.vaadin.flow.component.html.Div;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.leadline.frontend.MockScreen;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.service.accounts.User;
import org.leadline.service.assessments.Assessments;
import org.leadline.service.projects.MemberRole;
import org.leadline.service.projects.Project;
import org.leadline.service.projects.Projects;

class AssessViewTest {
    /** Catch and index rise together for ever, which says nothing about the size of the stock. */
    private static final String UNINFORMATIVE =
            "Year,Catch,Survey\n2001,10,1\n2002,20,2\n2003,30,3\n2004,40,4\n2005,50,5\n2006,60,6\n";

    /** A fall in the index too slight to tell from its noise. */
    private static final String FLAT =
            "Year,Catch,Survey\n2001,10,1.1\n2002,10,0.9\n2003,10,1.1\n2004,10,0.9\n2005,10,0.7\n2006,10,0.9\n2007,10,0.7\n2008,10,0.7\n";

    private MockScreen screen;

    @BeforeEach
    void open() {
        var ada = new User(1, "ada", false);
        CurrentUser currentUser = mock();
        when(currentUser.get()).thenReturn(ada);
        Projects projects = mock();
        when(projects.get(ada, 1)).thenReturn(new Project(1, "Hake", "", "ada", Instant.EPOCH, MemberRole.OWNER));
        screen = new MockScreen(
                new AssessView(currentUser, projects, mock(), mock(), new Assessments(), new Background()),
                "projects/1/assess");
    }

    @AfterEach
    void leave() {
        screen.close();
    }

    @Test
    void everyExampleIsFitted() {
        screen.see("Upload a data file, or try an example");
        for (String example : List.of("Albacore", "Swordfish", "Sablefish")) {
            screen.follow(example + "-like");
            screen.see("Read from the simulated " + example.toLowerCase(Locale.ROOT));
            screen.see("Negative log-likelihood");
            assertThat(chartLabels()).as(example).anyMatch(label -> label.startsWith("Kobe trajectory"));
        }
    }

    @Test
    void itSaysWhatWentWrongAndShowsNoEstimatesOfAFailedFit() {
        screen.follow("Sablefish-like");
        screen.see("Negative log-likelihood");
        screen.upload("typo.csv", "Year,Catch,Survey\n2001,ten,1\n");
        screen.see("typo.csv was not read");
        assertThat(MockScreen.textOf(screen.all(ProblemList.class).get(0))).contains("typo.csv was not read", "ten");
        screen.see("Read from the simulated sablefish-like example");

        screen.upload("short.csv", UNINFORMATIVE);
        screen.see("needs age samples of the catch");
        screen.see("Nothing was fitted");
        screen.choose("assessment", "Surplus production (Schaefer)");
        screen.see("The fit did not converge");
        assertThat(screen.plots())
                .filteredOn(plot -> plot.get("label").asText().startsWith("Fit to Survey"))
                .flatMap(plot -> plot.get("series").valueStream().toList())
                .anyMatch(series -> series.get("name").asText().equals("Fitted, not converged")
                        && !series.get("rows").isEmpty());
        assertThat(screen.all(Div.class)).noneMatch(div -> div.hasClassName("estimates"));
        assertThat(chartLabels()).noneMatch(label -> label.startsWith("Kobe"));

        screen.upload("flat.csv", FLAT);
        screen.see("Size not determined");
        screen.see("The data do not determine the size of the stock");
        screen.follow("Sablefish-like");
        screen.see("Read from the simulated sablefish-like example");
        screen.see("Negative log-likelihood");
        assertThat(chartLabels()).anyMatch(label -> label.startsWith("Estimated selectivity"));
    }

    private List<String> chartLabels() {
        return screen.plots().stream().map(plot -> plot.get("label").asText()).toList();
    }
}
