package dev.rowhouse.permissions.transfer;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.role.AssignedRole;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.transfer.ExportedAccess;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A workspace's members.
 *
 * @param byAddress by email address in lower case
 */
record MemberDirectory(Map<String, Person> byAddress) {
    /** @param role the one that counts on the workspace */
    record Person(long id, String email, AssignedRole role) {}

    static Uni<MemberDirectory> of(Database database, long workspaceId) {
        Sql members = Sql.of("""
                select account.id, email, case when member.role = 'ADMIN' then 'ADMIN' else coalesce((
                    select a.role from permissions.role_assignment a
                    where (a.workspace_id, a.database_id) = (member.workspace_id, 0) and (a.account_id = account.id
                        or a.team_id in (select team_id from permissions.team_member where account_id = account.id))
                    order by a.account_id is null, array_position(?::text[], a.role) limit 1), 'BUILDER') end
                from permissions.member join permissions.account on account.id = account_id
                where workspace_id = ?""", ExportedAccess.ROLES.toArray(String[]::new), workspaceId);
        return database.list(
                        members,
                        row -> new Person(row.getLong(0), row.getString(1), AssignedRole.valueOf(row.getString(2))))
                .map(all -> new MemberDirectory(
                        all.stream().collect(Collectors.toMap(person -> key(person.email()), person -> person))));
    }

    Optional<Person> find(String address) {
        return Optional.ofNullable(byAddress.get(key(address)));
    }

    /** The ids of those among them who are members. */
    Set<Long> ids(Collection<String> addresses) {
        return addresses.stream()
                .flatMap(address -> find(address).stream())
                .map(Person::id)
                .collect(Collectors.toSet());
    }

    private static String key(String address) {
        return address.toLowerCase(Locale.ROOT);
    }
}
