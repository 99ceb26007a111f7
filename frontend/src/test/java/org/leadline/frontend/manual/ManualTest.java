package org.leadline.frontend.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path SOURCES = Path.of("src/main/java");

    private final Map<String, Optional<Element>> pages = new HashMap<>();

    @Test
    void everyLinkAnchorAndPictureResolves() throws IOException {
        List<String> broken = new ArrayList<>();
        for (String name :
                Stream.concat(Stream.of(Manual.CONTENTS), chapters().stream()).toList()) {
            Element page = Manual.page(name).orElseThrow();
            page.select("a").eachAttr("href").stream()
                    .filter(link -> !link.startsWith("https://") && !exists(link))
                    .forEach(link -> broken.add(name + ": " + link));
            page.select("img").eachAttr("src").stream()
                    .filter(image -> Manual.class.getResource("/META-INF/resources/" + image) == null)
                    .forEach(image -> broken.add(name + ": " + image));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theContentsListEveryPage() throws IOException {
        assertThat(Manual.page(Manual.CONTENTS).orElseThrow().select("table a").eachAttr("href"))
                .containsAll(chapters().stream().map(name -> "manual/" + name).toList());
    }

    @Test
    void everyViewHasAPageThatExists() throws IOException, ClassNotFoundException {
        List<Class<?>> views = new ArrayList<>();
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file).contains("\n@Route(") && !file.endsWith("ManualView.java")) {
                    String name = SOURCES.relativize(file)
                            .toString()
                            .replace(".java", "")
                            .replaceAll("[/\\\\]", ".");
                    views.add(Class.forName(name, false, getClass().getClassLoader()));
                }
            }
        }
        assertThat(views)
                .isNotEmpty()
                .allSatisfy(view -> assertThat(ManualLink.pageOf(view))
                        .isNotEqualTo(Manual.CONTENTS)
                        .matches(page -> exists("manual/" + page)));
    }

    @Test
    void markupInAPageIsShownAsText() {
        Element page = Manual.render("<script>run()</script>\n\nA <b>word</b>", URI.create("help/README.md"));

        assertThat(page.select("script, b")).isEmpty();
        assertThat(page.text()).isEqualTo("<script>run()</script> A <b>word</b>");
    }

    @Test
    void anUnknownNameHasNoPage() {
        assertThat(Manual.page("nothing")).isEmpty();
    }

    private static List<String> chapters() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../docs"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".md"))
                    .map(name -> name.replace(".md", ""))
                    .toList();
        }
    }

    private boolean exists(String link) {
        String[] parts = link.replaceFirst("^manual/", "").split("#", 2);
        return link.startsWith("manual/")
                && pages.computeIfAbsent(parts[0], Manual::page)
                        .filter(page -> parts.length == 1 || page.getElementById(parts[1]) != null)
                        .isPresent();
    }
}
