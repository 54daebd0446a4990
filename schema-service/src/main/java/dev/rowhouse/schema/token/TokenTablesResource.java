package dev.rowhouse.schema.token;

import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Singleton
@Path("/api/database/tables/all-tables")
@Tag(name = "Database tables")
public final class TokenTablesResource {
    private final TokenTables tables;

    TokenTablesResource(TokenTables tables) {
        this.tables = tables;
    }

    /** Takes {@code Authorization: Token KEY}, and gives the tables in which that token may do anything. */
    @GET
    public Uni<List<TokenTables.ReachedTable>> listTablesOfToken() {
        return tables.reachedBy(Caller.current());
    }
}
