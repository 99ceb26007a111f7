package org.leadline.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leadline.server.harness.LeadlineProcess;
import org.yaml.snakeyaml.Yaml;

/** The settings in {@code docker-compose.yml}, with YAML's anchors and merges applied. */
final class DeploymentFiles {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):([-?])([^}]*)}");

    private DeploymentFiles() {}

    static JsonNode compose() {
        try {
            return new ObjectMapper()
                    .valueToTree(new Yaml().load(Files.readString(LeadlineProcess.ROOT.resolve("docker-compose.yml"))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A service's command, as Compose fills it in from these variables of the shell. */
    static List<String> command(String service, Map<String, String> shell) {
        return compose()
                .at("/services/" + service + "/command")
                .valueStream()
                .map(argument -> filled(argument, shell))
                .toList();
    }

    static Map<String, String> environment(String service, Map<String, String> shell) {
        Map<String, String> environment = new HashMap<>();
        compose()
                .at("/services/" + service + "/environment")
                .forEachEntry((name, value) -> environment.put(name, filled(value, shell)));
        return environment;
    }

    private static String filled(JsonNode value, Map<String, String> shell) {
        return VARIABLE.matcher(value.asText()).replaceAll(variable -> {
            if (variable.group(2).equals("?")) {
                assertThat(shell).containsKey(variable.group(1));
            }
            return Matcher.quoteReplacement(shell.getOrDefault(variable.group(1), variable.group(3)));
        });
    }
}
