package dev.rowhouse.permissions.team;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A team as the API shows it. */
@Schema(name = "Team")
public record TeamJson(long id, String name, long workspace, List<TeamMember> members) {
    public record TeamMember(long userId, String name, String email) {}
}
