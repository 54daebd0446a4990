package dev.rowhouse.systemtests;

import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Installation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The base of tests of the running system. Classes use it at the same time, unless they are {@link Alone}, so each test
 * makes its own users and tables and asserts only on those.
 */
@ExtendWith(SharedInstallation.class)
public abstract class SystemTest {
    protected Installation rowhouse;

    /** The gateway's {@code /api/}, with nobody signed in. */
    protected Api anonymous;

    @BeforeEach
    final void connect(Installation installation) {
        rowhouse = installation;
        anonymous = Api.of(installation.url()).at("/api/");
    }

    protected final User signUp(String name) {
        return User.signUp(anonymous, name);
    }

    /** A new user's database, in a new workspace. */
    protected final Database newDatabase() {
        return signUp("Ada").createWorkspace("Work").createDatabase("Base");
    }

    /** A new user's table with the one field Name, and a row for each name. Row ids count from 1. */
    protected final Table newTable(String... names) {
        return newDatabase().createTable("Things", names);
    }
}
