package dev.rowhouse.gateway.realtime.herald;

import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.permission.Visibility;
import java.util.List;

/**
 * Recipients who all see the same, so that what one of them is shown serves for all.
 *
 * @param reader one of them
 */
record Group<T>(List<T> members, Actor reader, Visibility visibility) {}
