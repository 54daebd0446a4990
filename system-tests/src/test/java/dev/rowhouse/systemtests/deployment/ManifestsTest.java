package dev.rowhouse.systemtests.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.systemtests.harness.Checkout;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ManifestsTest {
    private static final List<String> SERVICES = Cluster.SERVICES;
    private static final Manifests MANIFESTS = Manifests.render();

    @Test
    void aMisspeltFieldIsRefused() {
        ObjectNode deployment =
                Manifests.read(Manifests.FOLDER.resolve("gateway.yaml")).get(0);
        deployment.withObject("/spec/template/spec").put("restartPolcy", "Always");

        assertThatThrownBy(() -> Manifests.validate(deployment)).hasMessageContaining("restartPolcy");
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void whatBelongsToAServiceSelectsItsPods(String name) {
        var deployment = MANIFESTS.named(Deployment.class, name).getSpec();
        Map<String, String> selector = deployment.getSelector().getMatchLabels();
        var scaling = MANIFESTS.named(HorizontalPodAutoscaler.class, name).getSpec();

        assertThat(deployment.getTemplate().getMetadata().getLabels()).containsAllEntriesOf(selector);
        assertThat(MANIFESTS.named(Service.class, name).getSpec().getSelector()).isEqualTo(selector);
        assertThat(MANIFESTS
                        .named(PodDisruptionBudget.class, name)
                        .getSpec()
                        .getSelector()
                        .getMatchLabels())
                .isEqualTo(selector);
        assertThat(scaling.getScaleTargetRef().getName()).isEqualTo(name);
        assertThat(scaling.getMinReplicas()).isGreaterThanOrEqualTo(2);
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void aServiceIsProbedLimitedAndUnprivileged(String name) {
        Container container = MANIFESTS.container(name);
        var pod =
                MANIFESTS.named(Deployment.class, name).getSpec().getTemplate().getSpec();

        assertThat(container.getReadinessProbe().getHttpGet().getPath()).isEqualTo("/q/health/ready");
        assertThat(container.getLivenessProbe().getHttpGet().getPath()).isEqualTo("/q/health/live");
        assertThat(container.getResources().getLimits()).containsKeys("cpu", "memory");
        assertThat(container.getSecurityContext().getAllowPrivilegeEscalation()).isFalse();
        assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void onlyTheGatewayIsOpenToAnySource(String name) {
        Map<String, String> labels = MANIFESTS
                .named(Deployment.class, name)
                .getSpec()
                .getTemplate()
                .getMetadata()
                .getLabels();
        var rules = MANIFESTS.all(NetworkPolicy.class).stream()
                .map(NetworkPolicy::getSpec)
                .filter(policy -> labels.entrySet()
                        .containsAll(policy.getPodSelector().getMatchLabels().entrySet()))
                .flatMap(policy -> policy.getIngress().stream())
                .toList();

        assertThat(rules).isNotEmpty();
        assertThat(rules.stream().anyMatch(rule -> rule.getFrom().isEmpty())).isEqualTo(name.equals("gateway"));
    }

    @Test
    void theIngressLeavesTheSizeOfBodiesToTheGateway() {
        assertThat(MANIFESTS.named(Ingress.class, "rowhouse").getMetadata().getAnnotations())
                .containsEntry("nginx.ingress.kubernetes.io/proxy-body-size", "0")
                .containsEntry("nginx.ingress.kubernetes.io/proxy-request-buffering", "off");
    }

    /** Without a token the gateway serves no metrics, and a scrape by annotations sends none. */
    @ParameterizedTest
    @FieldSource("SERVICES")
    void onlyTheServicesBehindTheGatewayAreMarkedForScraping(String name) {
        var pod = MANIFESTS.named(Deployment.class, name).getSpec().getTemplate();

        assertThat(pod.getMetadata().getAnnotations().get("prometheus.io/scrape"))
                .isEqualTo(name.equals("gateway") ? null : "true");
    }

    @Test
    void composeBuildsTheImageOnce() {
        JsonNode compose =
                Manifests.read(Checkout.ROOT.resolve("deploy/compose.yaml")).get(0);

        assertThat(compose.findValues("build")).hasSize(1);
        assertThat(compose.at("/services/gateway").has("build")).isTrue();
        assertThat(compose.at("/x-service/pull_policy").asText()).isEqualTo("never");
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void composeRunsAServiceAsKubernetesDoes(String name) {
        JsonNode compose =
                Manifests.read(Checkout.ROOT.resolve("deploy/compose.yaml")).get(0);
        JsonNode service = compose.required("services").required(name);

        assertThat(service.required("command").valueStream().map(JsonNode::asText))
                .containsExactlyElementsOf(MANIFESTS.container(name).getArgs());
        assertThat(service.has("ports")).isEqualTo(name.equals("gateway"));
    }
}
