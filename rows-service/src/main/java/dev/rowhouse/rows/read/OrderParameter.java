package dev.rowhouse.rows.read;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.CommaList;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.platform.web.QueryParameters;
import io.vertx.core.MultiMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code order_by}: fields with commas between them, each as {@code -Name} or {@code field_7[order]} if need be. */
final class OrderParameter {
    private static final Pattern TYPED = Pattern.compile("(.+)\\[(\\w*)]", Pattern.DOTALL);

    private OrderParameter() {}

    static List<FieldOrder> parse(String name, MultiMap parameters, NamedFields fields) {
        List<String> steps = CommaList.split(requireNonNullElse(parameters.get(name), ""));
        if (steps.size() > Limits.FIELDS_PER_ORDER) {
            throw QueryParameters.invalid(
                    name,
                    new InvalidValueException(
                            "max_length", "Rows are ordered by " + Limits.FIELDS_PER_ORDER + " fields at most."));
        }
        return steps.stream().map(step -> step(step, fields)).toList();
    }

    /** A field's name may itself begin with a sign, or end in brackets. */
    private static FieldOrder step(String text, NamedFields fields) {
        String unsigned = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
        return read(unsigned, text.startsWith("-") ? FieldOrder.Direction.DESC : FieldOrder.Direction.ASC, fields)
                .or(() -> read(text, FieldOrder.Direction.ASC, fields))
                .orElseThrow(() -> ErrorCode.ERROR_ORDER_BY_FIELD_NOT_FOUND.because(
                        "There is no field \"" + unsigned + "\" to order by."));
    }

    private static Optional<FieldOrder> read(String key, FieldOrder.Direction direction, NamedFields fields) {
        Matcher typed = TYPED.matcher(key);
        boolean hasType = fields.find(key).isEmpty() && typed.matches();
        String name = hasType ? typed.group(1) : key;
        String type = hasType ? typed.group(2) : FieldOrder.BY_VALUE;
        return fields.find(name).or(() -> fields.byKey("field_" + name)).map(field -> {
            FieldOrder.checkSortable(field, type);
            return new FieldOrder(field.id(), direction, type);
        });
    }
}
