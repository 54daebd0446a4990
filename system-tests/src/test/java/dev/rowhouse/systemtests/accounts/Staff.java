package dev.rowhouse.systemtests.accounts;

import static dev.rowhouse.systemtests.client.Json.object;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Installation;

/** Makes staff on the shared installation, whose first account belongs to whichever test ran first. */
public final class Staff {
    private Staff() {}

    public static User appoint(Installation rowhouse, User user) {
        rowhouse.sql().execute("update permissions.account set staff = true where email = ?", user.email());
        return user;
    }

    public static Reply change(User staff, User other, Object... change) {
        JsonNode found = staff.api()
                .withQuery("search", other.email())
                .get("admin/users/")
                .ok();
        return staff.api().patch("admin/users/" + found.requiredAt("/results/0/id") + "/", object(change));
    }
}
