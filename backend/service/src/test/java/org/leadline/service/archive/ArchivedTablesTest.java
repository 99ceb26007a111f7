package org.leadline.service.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchivedTablesTest {
    private static final Pattern CREATED = Pattern.compile(
            "(?i)(?:create\\s+(?:unlogged\\s+)?table\\s+(?:if not exists\\s+)?|alter table \\w+ rename to )\"?(\\w+)");

    @Test
    void everyTableIsEitherCarriedOrNamedAsLeftOut() throws IOException {
        Set<String> tables = new HashSet<>();
        try (Stream<Path> migrations = Files.list(Path.of(System.getProperty("leadline.root"), "migrations"))) {
            for (Path migration : migrations.toList()) {
                CREATED.matcher(Files.readString(migration)).results().forEach(found -> tables.add(found.group(1)));
            }
        }
        assertThat(Stream.concat(
                        ArchivedTables.CARRIED.stream().map(ArchivedTable::name),
                        ArchivedTables.LEFT_OUT.keySet().stream()))
                .as("Add a new table to CARRIED or to LEFT_OUT in ArchivedTables")
                .containsExactlyInAnyOrderElementsOf(tables);
    }
}
