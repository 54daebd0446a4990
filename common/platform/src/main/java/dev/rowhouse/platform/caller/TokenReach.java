package dev.rowhouse.platform.caller;

import java.util.Set;

/**
 * Where an API token has any right at all.
 *
 * @param everywhere in the whole workspace, whatever is listed besides
 */
public record TokenReach(long workspaceId, boolean everywhere, Set<Long> databases, Set<Long> tables) {}
