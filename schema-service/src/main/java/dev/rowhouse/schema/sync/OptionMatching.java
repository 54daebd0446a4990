package dev.rowhouse.schema.sync;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.field.SelectOptions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An outside system knows a select's options by their texts, and neither their ids nor their colors. */
final class OptionMatching {
    private static final List<String> DEFAULTS = List.of("single_select_default", "multiple_select_default");

    private OptionMatching() {}

    /** Gives each listed option the id and the color of its namesake, so that its cells keep it. Changes the body. */
    static ObjectNode withIds(ObjectNode body, StoredField present) {
        String key = Choices.OPTION.key();
        if (!(body.get(key) instanceof ArrayNode listed)) {
            return body;
        }
        // An empty list makes a conversion take the options from the cells. Sent again, it must not delete them.
        if (listed.isEmpty()) {
            return body.without(key);
        }
        Map<String, Deque<Choices.Choice>> unclaimed = unclaimed(present.get(Choices.OPTION), listed);
        Map<Long, Long> realIds = new HashMap<>();
        for (int place = 0; place < listed.size(); place++) {
            if (listed.get(place) instanceof ObjectNode option) {
                match(option, place, unclaimed, realIds);
            }
        }
        DEFAULTS.stream().filter(body::hasNonNull).forEach(name -> body.set(name, translate(body.get(name), realIds)));
        return body;
    }

    private static Map<String, Deque<Choices.Choice>> unclaimed(Choices present, ArrayNode listed) {
        Set<Long> claimed =
                listed.valueStream().map(option -> option.path("id").asLong()).collect(toSet());
        return present.all().stream()
                .filter(choice -> !claimed.contains(choice.id()))
                .collect(groupingBy(Choices.Choice::value, Collectors.toCollection(ArrayDeque::new)));
    }

    private static void match(
            ObjectNode option, int place, Map<String, Deque<Choices.Choice>> unclaimed, Map<Long, Long> realIds) {
        long sentId = option.path("id").asLong();
        Optional<Choices.Choice> namesake = Optional.ofNullable(
                        unclaimed.get(option.path("value").asText().strip()))
                .filter(candidates -> sentId <= 0)
                .map(Deque::poll);
        namesake.ifPresent(choice -> {
            realIds.put(sentId, choice.id());
            option.put("id", choice.id());
        });
        if (!option.hasNonNull("color")) {
            option.put("color", namesake.map(Choices.Choice::color).orElseGet(() -> SelectOptions.color(place)));
        }
    }

    /** A default names a new option by a negative id. */
    private static JsonNode translate(JsonNode ids, Map<Long, Long> realIds) {
        if (ids.isArray()) {
            return Json.tree(ids.valueStream().map(id -> translate(id, realIds)).toList());
        }
        Long real = ids.asLong() < 0 ? realIds.get(ids.asLong()) : null;
        return real == null ? ids : LongNode.valueOf(real);
    }
}
