package org.leadline.server.team;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import io.vertx.ext.web.Router;
import jakarta.servlet.annotation.WebServlet;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds {@code access.txt} to the code, so that no way into the server goes without a rule and a test of it. */
class KnownRoutesTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.leadline.service", "org.leadline.frontend", "org.leadline.server");

    @Test
    void everyRouteAndViewHasARule() throws IOException {
        Set<String> routes = new TreeSet<>();
        for (JavaClass type : CODE) {
            type.getMethods().forEach(method -> restRoute(method).ifPresent(routes::add));
            Stream.concat(
                            Stream.of(type.reflect().getAnnotationsByType(Route.class))
                                    .map(Route::value),
                            Stream.of(type.reflect().getAnnotationsByType(RouteAlias.class))
                                    .map(RouteAlias::value))
                    .forEach(path -> routes.add("VIEW /" + path.replaceAll(":[^/]+", "*")));
        }
        // It answers 404 for whatever no other route takes.
        routes.remove("GET /*");
        assertThat(routes)
                .as("the routes of the code, against those of access.txt")
                .containsExactlyInAnyOrderElementsOf(AccessRule.all().stream()
                        .map(AccessRule::route)
                        .distinct()
                        .toList());
    }

    /** LargeBodies and Outages add no route of their own. SecurityIT and InstituteIT test the others. */
    @Test
    void nothingElseTakesRequests() {
        assertThat(CODE.stream()
                        .filter(type -> type.isAnnotatedWith(WebServlet.class)
                                || type.getMethods().stream()
                                        .anyMatch(method -> method.getRawParameterTypes().stream()
                                                .anyMatch(parameter -> parameter.isEquivalentTo(Router.class))))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder("PagesServlet", "LargeBodies", "Outages", "SignIn", "SingleSignOn");
    }

    private static Optional<String> restRoute(JavaMethod method) {
        String path = method.getOwner()
                        .tryGetAnnotationOfType(Path.class)
                        .map(Path::value)
                        .orElse("")
                + method.tryGetAnnotationOfType(Path.class).map(Path::value).orElse("");
        return method.getAnnotations().stream()
                .flatMap(annotation -> annotation.getRawType().tryGetAnnotationOfType(HttpMethod.class).stream())
                .findFirst()
                .map(verb -> verb.value() + " " + path.replaceFirst("^/v1", "").replaceAll("\\{[^}]+}", "*"));
    }
}
