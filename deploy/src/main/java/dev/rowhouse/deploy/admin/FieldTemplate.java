package dev.rowhouse.deploy.admin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A field that {@code fill-fields} can add. */
record FieldTemplate(String type, String name, Map<String, Object> options) {
    private static final List<String> COLOURS = List.of("blue", "green", "yellow", "red", "purple");

    /** One of each type that needs no secret, upload or other field, in the order in which they are added. */
    static List<FieldTemplate> allFor(long tableId) {
        return List.of(
                plain("text", "Title"),
                plain("long_text", "Notes"),
                new FieldTemplate("number", "Amount", Map.of("number_decimal_places", 2, "number_negative", true)),
                plain("boolean", "Done"),
                new FieldTemplate("date", "Due", Map.of("date_format", "ISO")),
                plain("url", "Website"),
                plain("email", "Email"),
                plain("phone_number", "Phone"),
                new FieldTemplate("rating", "Rating", Map.of("max_value", 5)),
                new FieldTemplate("duration", "Time spent", Map.of("duration_format", "h:mm")),
                new FieldTemplate("single_select", "Status", choices("Planned", "Under way", "Blocked", "Shipped")),
                new FieldTemplate("multiple_select", "Tags", choices("Design", "Sales", "Support", "Legal", "Urgent")),
                plain("multiple_collaborators", "Owners"),
                plain("created_on", "Created on"),
                plain("last_modified", "Last modified"),
                plain("created_by", "Created by"),
                plain("last_modified_by", "Last modified by"),
                plain("autonumber", "Number"),
                plain("uuid", "Reference"),
                new FieldTemplate("ip_address", "IP address", Map.of("ip_protocol", "both")),
                new FieldTemplate("link_row", "Related", Map.of("link_row_table_id", tableId)));
    }

    /** The request for this field, under a name that is not yet taken. The name is added to those that are. */
    Map<String, Object> definition(Set<String> takenNames) {
        String free = name;
        for (int number = 2; !takenNames.add(free); number++) {
            free = name + " " + number;
        }
        Map<String, Object> definition = new HashMap<>(options);
        definition.put("type", type);
        definition.put("name", free);
        return definition;
    }

    private static FieldTemplate plain(String type, String name) {
        return new FieldTemplate(type, name, Map.of());
    }

    private static Map<String, Object> choices(String... values) {
        return Map.of(
                "select_options",
                IntStream.range(0, values.length)
                        .mapToObj(index -> Map.of("value", values[index], "color", COLOURS.get(index % COLOURS.size())))
                        .toList());
    }
}
