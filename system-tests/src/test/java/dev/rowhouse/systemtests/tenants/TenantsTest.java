package dev.rowhouse.systemtests.tenants;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two tenants that start empty, so that the ids of their first users, tables and rows coincide. */
class TenantsTest extends SystemTest {
    private static final String TAB = "the-same-tab";

    private static NewTenant north;
    private static NewTenant south;
    private static Table inNorth;
    private static Table inSouth;

    @BeforeAll
    static void addTenants(Installation rowhouse) throws Exception {
        north = NewTenant.addTo(rowhouse);
        south = NewTenant.addTo(rowhouse);
        Api api = Api.of(rowhouse.url()).at("/api/");
        inNorth = firstTable(api.withHeader("Host", north.domain()), "fjord", "moose");
        inSouth = firstTable(api.withHeader("X-Tenant", south.id()), "palm", "gecko");
    }

    @Test
    void aTenantIsFoundByItsHostItsIdOrItsDomain() {
        Api signedIn = anonymous.withToken(inNorth.user().accessToken());

        assertThat(List.of(
                        signedIn.withHeader("Host", north.domain().toUpperCase(Locale.ROOT) + ":8443"),
                        signedIn.withHeader("X-Tenant", north.id()),
                        signedIn.withHeader("X-Tenant", north.domain()),
                        signedIn.withHeader("X-Tenant", north.id()).withHeader("Host", south.domain())))
                .allSatisfy(api -> assertThat(
                                api.get(inNorth.rowsPath()).hasStatus(200).body())
                        .contains("fjord"));
    }

    @Test
    void coincidingIdsShareNoFieldsAndNoRows() {
        assertThat(inNorth.id()).isEqualTo(inSouth.id());

        // Both tables reach the same version, so only the tenant tells their cached models apart.
        inNorth.addField("Snow", "number");
        inSouth.addField("Sand", "boolean");

        assertThat(inNorth.row(1).fieldNames()).toIterable().contains("Snow").doesNotContain("Sand");
        assertThat(inSouth.row(1).fieldNames()).toIterable().contains("Sand").doesNotContain("Snow");
        assertThat(inNorth.names()).containsExactly("fjord", "moose");
        assertThat(inSouth.names()).containsExactly("palm", "gecko");
    }

    @Test
    void coincidingIdsShareNoTrashAndNoHistory() {
        inNorth.deleteRow(2);

        assertThat(inNorth.workspace().trash()).hasSize(1);
        assertThat(inSouth.workspace().trash()).isEmpty();
        inSouth.restore("row", 2).fails(404, "ERROR_TRASH_ITEM_DOES_NOT_EXIST");

        inSouth.updateRow(2, "Name", "iguana");
        inNorth.undo().did("delete_row");

        assertThat(inNorth.names()).containsExactly("fjord", "moose");
        assertThat(inSouth.names()).containsExactly("palm", "iguana");
        assertThat(inSouth.undo().result()).isEqualTo("SUCCESS");
    }

    @Test
    void tokensAreRefusedAtAnyOtherTenant() {
        User user = inNorth.user();

        for (Api elsewhere : List.of(
                anonymous,
                anonymous.withHeader("Host", south.domain()),
                anonymous.withHeader("X-Tenant", south.id()))) {
            elsewhere.withToken(user.accessToken()).get(inNorth.rowsPath()).fails(401, "ERROR_INVALID_ACCESS_TOKEN");
            elsewhere
                    .post("user/token-refresh/", object("refresh_token", user.refreshToken()))
                    .fails(401, "ERROR_INVALID_REFRESH_TOKEN");
        }
    }

    @Test
    void anAccountExistsInItsOwnTenantOnly() {
        anonymous
                .withHeader("X-Tenant", south.id())
                .post("user/token-auth/", object("email", inNorth.user().email(), "password", User.PASSWORD))
                .fails(401, "ERROR_INVALID_CREDENTIALS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nobody", "nobody.example", "No such name!"})
    void anUnknownTenantIsNotFound(String name) {
        Api api = anonymous.withHeader("X-Tenant", name);

        api.post("user/token-auth/", object("email", "ada@example.com", "password", User.PASSWORD))
                .fails(404, "ERROR_TENANT_DOES_NOT_EXIST");
        api.withToken(inNorth.user().accessToken()).get("workspaces/").fails(404, "ERROR_TENANT_DOES_NOT_EXIST");
    }

    @Test
    void linksUseTheHostOnlyIfItIsTheTenants() {
        Api atAnotherHost = inSouth.user().api().withHeader("Host", north.domain());

        assertThat(inNorth.page(1, 1).path("next").asText()).startsWith("http://" + north.domain() + "/api/");
        assertThat(atAnotherHost
                        .withQuery("size", 1)
                        .get(inSouth.rowsPath())
                        .ok()
                        .path("next")
                        .asText())
                .startsWith(rowhouse.url() + "/api/");
    }

    private static Table firstTable(Api tenant, String... names) {
        User signedUp = User.signUp(tenant, "Ada");
        User user = new User(
                signedUp.api().withHeader("ClientSessionId", TAB),
                signedUp.email(),
                signedUp.accessToken(),
                signedUp.refreshToken());
        return user.createWorkspace("Work").createDatabase("Base").createTable("Things", names);
    }
}
