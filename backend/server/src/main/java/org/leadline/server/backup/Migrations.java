package org.leadline.server.backup;

import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.jspecify.annotations.Nullable;
import org.leadline.server.embedded.DatabaseAddress;

/** Some of the packaged migrations, to make the schema that a backup was taken from. The next start applies the rest. */
record Migrations(List<String> scripts) implements ResourceProvider {
    private static final String FOLDER = "/db/migration/";

    /** Whether this version of Leadline has every one of them. */
    boolean areKnown() {
        return scripts.stream()
                .allMatch(script ->
                        script.matches("V\\d+__\\w+\\.sql") && Migrations.class.getResource(FOLDER + script) != null);
    }

    void applyTo(DatabaseAddress database) {
        Flyway.configure()
                .dataSource(database.dataSource())
                .resourceProvider(this)
                .javaMigrationClassProvider(List::of)
                .load()
                .migrate();
    }

    @Override
    public @Nullable LoadableResource getResource(String name) {
        return scripts.contains(name) ? new Script(name) : null;
    }

    @Override
    public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
        return scripts.stream()
                .filter(script ->
                        script.startsWith(prefix) && Arrays.stream(suffixes).anyMatch(script::endsWith))
                .<LoadableResource>map(Script::new)
                .toList();
    }

    private static final class Script extends LoadableResource {
        private final String name;

        Script(String name) {
            this.name = name;
        }

        @Override
        public Reader read() {
            return new InputStreamReader(
                    Objects.requireNonNull(Migrations.class.getResourceAsStream(FOLDER + name)),
                    StandardCharsets.UTF_8);
        }

        @Override
        public String getAbsolutePath() {
            return FOLDER + name;
        }

        @Override
        public String getAbsolutePathOnDisk() {
            return FOLDER + name;
        }

        @Override
        public String getFilename() {
            return name;
        }

        @Override
        public String getRelativePath() {
            return name;
        }
    }
}
