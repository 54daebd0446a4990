package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Links to rows that exist. Where the related field takes one link, each of them is used only once. */
final class LinkSource implements CellSource {
    private static final int MOST_TARGETS = 1_000;
    private static final int MOST_IN_A_CELL = 3;

    private final DescribedField field;
    private final AdminApi api;
    private final Random random;
    private final Optional<DescribedField> exclusiveSide;
    private List<Long> targets = new ArrayList<>();

    LinkSource(DescribedField field, AdminApi api, Random random) {
        this.field = field;
        this.api = api;
        this.random = random;
        this.exclusiveSide = Optional.of(field.option("link_row_related_field_id"))
                .filter(JsonNode::isNumber)
                .map(id -> api.field(id.asLong()))
                .filter(DescribedField::takesOneLink);
    }

    /** A table that links to itself may have had no rows until the last batch. */
    @Override
    public void beforeBatch() {
        if (targets.isEmpty() || exclusiveSide.isPresent()) {
            targets = new ArrayList<>(candidates()
                    .limit(MOST_TARGETS)
                    .map(row -> row.required("id").asLong())
                    .toList());
        }
    }

    @Override
    public Optional<?> next() {
        if (exclusiveSide.isPresent() && !targets.isEmpty()) {
            return Optional.of(List.of(targets.remove(targets.size() - 1)));
        }
        int count = 1 + random.nextInt(field.takesOneLink() ? 1 : MOST_IN_A_CELL);
        return Optional.of(targets)
                .filter(ids -> !ids.isEmpty())
                .map(ids -> random.ints(count, 0, ids.size())
                        .mapToObj(ids::get)
                        .distinct()
                        .toList());
    }

    private Stream<JsonNode> candidates() {
        return exclusiveSide
                .map(side ->
                        api.rowsWith(side).filter(row -> row.path(side.key()).isEmpty()))
                .orElseGet(() -> api.rowsWith(
                        api.fields(field.option("link_row_table_id").asLong()).get(0)));
    }
}
