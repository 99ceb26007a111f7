package org.leadline.frontend.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** README.md and docs/, which the build puts among the static files, under {@code help}. */
public final class Manual {
    public static final String CONTENTS = "README";
    private static final List<Extension> SYNTAX = List.of(TablesExtension.create(), HeadingAnchorExtension.create());

    private Manual() {}

    /** The page with this file name, less its ending, as HTML whose links lead within the application. */
    public static Optional<Element> page(String name) {
        URI file = URI.create((name.equals(CONTENTS) ? "help/" : "help/docs/") + name + ".md");
        try (InputStream text = Manual.class.getResourceAsStream("/META-INF/resources/" + file)) {
            return text == null
                    ? Optional.empty()
                    : Optional.of(render(new String(text.readAllBytes(), StandardCharsets.UTF_8), file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Element render(String markdown, URI file) {
        var renderer = HtmlRenderer.builder()
                .extensions(SYNTAX)
                .escapeHtml(true)
                .sanitizeUrls(true)
                .build();
        Element page = Jsoup.parse(renderer.render(
                        Parser.builder().extensions(SYNTAX).build().parse(markdown)))
                .body();
        page.select("img")
                .forEach(image ->
                        image.attr("src", file.resolve(image.attr("src")).toString()));
        for (Element link : page.select("a")) {
            String target = file.resolve(link.attr("href")).toString();
            // The browser follows the link itself, because Vaadin's router does not go to a heading.
            link.attr("href", target.replaceFirst("^help/(?:docs/)?(.+)\\.md", "manual/$1"))
                    .attr("router-ignore", true);
        }
        page.select("table, pre").wrap("<div class=scrolling tabindex=0></div>");
        return page;
    }
}
