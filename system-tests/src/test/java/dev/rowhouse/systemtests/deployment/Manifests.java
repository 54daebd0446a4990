package dev.rowhouse.systemtests.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.rowhouse.systemtests.harness.Checkout;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What {@code deploy/kubernetes} renders, read into the Kubernetes API model, which refuses any unknown field. Of
 * Kustomize it knows what those files use: resources, and patches that are merged into every object of a kind.
 */
record Manifests(List<HasMetadata> objects) {
    static final Path FOLDER = Checkout.ROOT.resolve("deploy/kubernetes");
    private static final YAMLMapper YAML = new YAMLMapper();

    static Manifests render() {
        JsonNode kustomization = read(FOLDER.resolve("kustomization.yaml")).get(0);
        List<ObjectNode> objects = new ArrayList<>();
        kustomization.required("resources").forEach(file -> objects.addAll(read(FOLDER.resolve(file.asText()))));
        for (JsonNode patch : kustomization.required("patches")) {
            ObjectNode changes =
                    read(FOLDER.resolve(patch.required("path").asText())).get(0).without("metadata");
            objects.stream()
                    .filter(object -> object.get("kind").equals(patch.requiredAt("/target/kind")))
                    .forEach(object -> merge(object, changes));
        }
        return new Manifests(objects.stream().map(Manifests::validate).toList());
    }

    static HasMetadata validate(JsonNode object) {
        Class<?> type = new KubernetesSerialization()
                .getRegisteredKubernetesResource(
                        object.required("apiVersion").asText(),
                        object.required("kind").asText());
        HasMetadata typed = (HasMetadata) new ObjectMapper().convertValue(object, type);
        // The model sets unknown fields aside instead of failing, so they are looked for.
        assertThat(unknownFields(typed))
                .as("Unknown fields in %s", object.at("/metadata/name"))
                .isEmpty();
        return typed;
    }

    static List<ObjectNode> read(Path file) {
        try (var documents = YAML.readerFor(ObjectNode.class).<ObjectNode>readValues(file.toFile())) {
            return documents.readAll();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    <T> List<T> all(Class<T> kind) {
        return objects.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    <T extends HasMetadata> T named(Class<T> kind, String name) {
        return all(kind).stream()
                .filter(object -> object.getMetadata().getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + kind.getSimpleName() + " " + name));
    }

    Container container(String service) {
        return named(Deployment.class, service)
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0);
    }

    /** A container's variables, given the values that an operator puts into the example Secret. */
    Map<String, String> environment(String service, Map<String, String> secret) {
        JsonNode example = read(FOLDER.resolve("secret.example.yaml")).get(0);
        Map<String, String> variables = new HashMap<>();
        container(service).getEnvFrom().forEach(source -> {
            if (source.getConfigMapRef() != null) {
                variables.putAll(named(ConfigMap.class, source.getConfigMapRef().getName())
                        .getData());
            } else if (source.getSecretRef()
                    .getName()
                    .equals(example.at("/metadata/name").asText())) {
                example.required("stringData").forEachEntry((name, blank) -> variables.put(name, secret.get(name)));
            }
        });
        container(service).getEnv().forEach(variable -> variables.put(variable.getName(), variable.getValue()));
        return variables;
    }

    /** The image's command, which a container's arguments follow. */
    static List<String> entrypoint() {
        try {
            String file = Files.readString(Checkout.ROOT.resolve("deploy/Containerfile"));
            return List.of(
                    YAML.readValue(file.substring(file.indexOf("ENTRYPOINT") + "ENTRYPOINT".length()), String[].class));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void merge(ObjectNode object, JsonNode changes) {
        changes.forEachEntry((name, value) -> {
            if (name.equals("containers")) {
                assertThat(object.at("/containers/0/name")).isEqualTo(value.at("/0/name"));
                merge((ObjectNode) object.at("/containers/0"), value.get(0));
            } else if (value.isObject()) {
                merge(object.withObjectProperty(name), value);
            } else {
                object.set(name, value.deepCopy());
            }
        });
    }

    private static List<String> unknownFields(HasMetadata typed) {
        ObjectMapper showingAll = JsonMapper.builder()
                .disable(com.fasterxml.jackson.databind.MapperFeature.USE_ANNOTATIONS)
                .build();
        return showingAll.valueToTree(typed).findValues("additionalProperties").stream()
                .flatMap(fields -> fields.propertyStream().map(Map.Entry::getKey))
                .toList();
    }
}
