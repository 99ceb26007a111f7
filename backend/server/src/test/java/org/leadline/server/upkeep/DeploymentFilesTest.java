package org.leadline.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.KubernetesResource;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leadline.server.ServerMain;
import org.leadline.server.harness.LeadlineProcess;
import org.yaml.snakeyaml.Yaml;
import picocli.CommandLine;

/** What can be known of the Docker and Kubernetes files without running them. */
class DeploymentFilesTest {
    private static final Path DEPLOY = LeadlineProcess.ROOT.resolve("deploy");

    @Test
    void composeServicesAreCheckedWiredAndHoldNoSecret() throws IOException {
        JsonNode compose = DeploymentFiles.compose();
        JsonNode services = compose.get("services");
        String manual = manual();

        assertThat(services.fieldNames()).toIterable().containsExactlyInAnyOrder("web", "worker", "postgres", "kafka");
        services.forEachEntry((name, service) -> {
            assertThat(service.at("/healthcheck/test").size()).as(name).isGreaterThan(1);
            service.path("depends_on")
                    .fieldNames()
                    .forEachRemaining(needed ->
                            assertThat(services.has(needed)).as(needed).isTrue());
            service.path("volumes")
                    .forEach(mount -> assertThat(
                                    compose.get("volumes").has(mount.asText().replaceFirst(":.*", "")))
                            .isTrue());
            service.path("environment").forEachEntry((variable, value) -> {
                if (variable.matches(".*(PASSWORD|TOKEN|SECRET)")) {
                    assertThat(value.asText()).as(variable).matches("\\$\\{\\w+:(-|\\?.+)}");
                }
                if (variable.startsWith("LEADLINE_")) {
                    assertThat(manual).contains("`" + variable + "`");
                }
            });
        });
        assertThat(services.get("worker").fieldNames())
                .toIterable()
                .as("workers can be scaled")
                .doesNotContain("ports", "container_name");
        List.of("web", "worker").forEach(service -> assertParses(DeploymentFiles.command(service, Map.of())));
    }

    @Test
    void theImageIsBuiltInOneStageAndRunInAnotherWithoutRoot() throws IOException {
        List<String> lines = Files.readAllLines(DEPLOY.resolve("Dockerfile"));

        assertThat(lines)
                .filteredOn(line -> line.startsWith("FROM "))
                .hasSize(2)
                .last()
                .asString()
                .endsWith("-jre");
        assertThat(lines).filteredOn(line -> line.startsWith("USER ")).containsExactly("USER 10001");
    }

    @Test
    void kubernetesManifestsFitTheApiAndEachOther() throws IOException {
        List<HasMetadata> resources = manifests();
        List<Deployment> deployments = resources.stream()
                .filter(Deployment.class::isInstance)
                .map(Deployment.class::cast)
                .toList();

        assertThat(deployments).hasSize(2);
        for (Deployment deployment : deployments) {
            var pod = deployment.getSpec().getTemplate();
            Container container = pod.getSpec().getContainers().get(0);
            assertThat(pod.getMetadata().getLabels())
                    .containsAllEntriesOf(deployment.getSpec().getSelector().getMatchLabels());
            assertThat(pod.getSpec().getSecurityContext().getRunAsNonRoot()).isTrue();
            assertThat(container.getResources().getRequests()).containsKeys("cpu", "memory");
            assertThat(List.of(
                            container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe()))
                    .allMatch(probe -> probe.getHttpGet()
                            .getPort()
                            .getStrVal()
                            .equals(container.getPorts().get(0).getName()))
                    .allMatch(probe -> probe.getHttpGet().getPath().matches("/q/health/(live|ready)"));
            assertThat(container.getArgs())
                    .contains(container.getPorts().get(0).getContainerPort().toString());
            assertParses(container.getArgs());
        }
        assertThat(resources)
                .filteredOn(HorizontalPodAutoscaler.class::isInstance)
                .map(scaler -> ((HorizontalPodAutoscaler) scaler)
                        .getSpec()
                        .getScaleTargetRef()
                        .getName())
                .containsExactly(deployments.get(1).getMetadata().getName());
    }

    /** Those that the kustomization lists. A key that the API does not have ends up among the additional properties. */
    private static List<HasMetadata> manifests() throws IOException {
        Path folder = DEPLOY.resolve("kubernetes");
        Map<String, List<String>> kustomization =
                new Yaml().load(Files.readString(folder.resolve("kustomization.yaml")));
        List<HasMetadata> resources = new ArrayList<>();
        for (String file : kustomization.get("resources")) {
            for (Object document : new Yaml().loadAll(Files.readString(folder.resolve(file)))) {
                HasMetadata resource = new KubernetesSerialization().unmarshal(new Yaml().dump(document));
                assertThat(resource).as(file).isNotInstanceOf(GenericKubernetesResource.class);
                assertThat(unknownKeys(resource)).as(file).isEmpty();
                resources.add(resource);
            }
        }
        return resources;
    }

    private static Stream<String> unknownKeys(Object part) {
        if (part instanceof List<?> list) {
            return list.stream().flatMap(DeploymentFilesTest::unknownKeys);
        }
        if (!(part instanceof KubernetesResource)) {
            return Stream.empty();
        }
        return Arrays.stream(part.getClass().getDeclaredFields()).flatMap(field -> {
            try {
                field.setAccessible(true);
                return field.getName().equals("additionalProperties") && field.get(part) instanceof Map<?, ?> unknown
                        ? unknown.keySet().stream().map(String::valueOf)
                        : unknownKeys(field.get(part));
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private static void assertParses(List<String> arguments) {
        assertThat(new CommandLine(ServerMain.class)
                        .parseArgs(arguments.toArray(String[]::new))
                        .hasSubcommand())
                .isTrue();
    }

    private static String manual() throws IOException {
        return Files.readString(LeadlineProcess.ROOT.resolve("docs/server.md"))
                + Files.readString(LeadlineProcess.ROOT.resolve("docs/security.md"));
    }
}
