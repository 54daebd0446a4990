package dev.rowhouse.schema.kind;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A workspace's members. Their ids mean nothing in another installation, so an export names them by email address. */
public final class MemberAddresses {

    private final Map<Long, String> addresses;
    private final Map<String, Long> ids = new HashMap<>();

    private MemberAddresses(Map<Long, String> addresses) {
        this.addresses = addresses;
        addresses.forEach((id, address) -> ids.put(address.toLowerCase(Locale.ROOT), id));
    }

    public static Uni<MemberAddresses> of(Database database, long workspaceId) {
        return database.collect(
                        Sql.of(
                                "select user_id, email from permissions.workspace_members where workspace_id = ?",
                                workspaceId),
                        Collectors.<Row, Long, String>toMap(row -> row.getLong(0), row -> row.getString(1)))
                .map(MemberAddresses::new);
    }

    public MemberAddresses only(long userId) {
        return new MemberAddresses(addresses.containsKey(userId) ? Map.of(userId, addresses.get(userId)) : Map.of());
    }

    public Map<Long, String> addresses() {
        return addresses;
    }

    /** The id itself for someone who is not among them, which no import takes for a member. */
    public String addressOf(String id) {
        return id.matches("[0-9]{1,18}") ? addresses.getOrDefault(Long.valueOf(id), id) : id;
    }

    public Optional<Long> idOf(String address) {
        return Optional.ofNullable(ids.get(address.toLowerCase(Locale.ROOT)));
    }
}
