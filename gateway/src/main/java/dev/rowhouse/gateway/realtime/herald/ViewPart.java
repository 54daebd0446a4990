package dev.rowhouse.gateway.realtime.herald;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.gateway.realtime.log.TailedEvent;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The kinds of thing that a view has lists of. Each is created, updated and deleted by events of its own. */
public enum ViewPart {
    FILTER("filter"),
    FILTER_GROUP("filter-group"),
    SORT("sort"),
    GROUP_BY("group_by"),
    DECORATION("decoration");

    private final String route;

    ViewPart(String route) {
        this.route = route;
    }

    public static Set<String> eventTypesOf(ViewPart... parts) {
        return Stream.of(parts)
                .flatMap(part -> Stream.of("_created", "_updated", "_deleted").map(verb -> part.key() + verb))
                .collect(toSet());
    }

    static ViewPart of(TailedEvent change) {
        String type = change.type();
        return valueOf(type.substring("view_".length(), type.lastIndexOf('_')).toUpperCase(Locale.ROOT));
    }

    /** What its events' types begin with, and its key in their messages. */
    String key() {
        return "view_" + name().toLowerCase(Locale.ROOT);
    }

    String path(long id) {
        return "database/views/" + route + "/" + id + "/";
    }
}
