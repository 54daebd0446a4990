package dev.rowhouse.model.rule;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Derives the rules of a table from its fields and constraints. */
public final class Rules {
    private Rules() {}

    public static List<Rule> of(TableId table, List<Field> fields, List<UniqueTogether> constraints) {
        return Stream.concat(
                        fields.stream().flatMap(field -> of(table, field).stream()),
                        together(table, fields, constraints).stream())
                .toList();
    }

    public static List<Rule> of(TableId table, Field field) {
        String subject = quoted(field) + " ";
        String suffix = "_" + field.id().key();
        List<Rule> rules = new ArrayList<>();
        if (field.required()) {
            rules.add(required(table, field));
        }
        if (field.unique()) {
            rules.add(new Rule.Unique(table, "unique" + suffix, subject + "must be unique", List.of(key(field))));
        }
        field.link()
                .filter(Link::single)
                .ifPresent(link -> rules.add(new Rule.SingleLink(
                        table, subject + "links to one row at most", link.joinTable(), link.target())));
        field.type()
                .rules(field)
                .forEach(own ->
                        rules.add(new Rule.Check(table, own.name() + suffix, subject + own.demand(), own.condition())));
        return rules;
    }

    public static Rule required(TableId table, Field field) {
        String name = "required_" + field.id().key();
        String demand = quoted(field) + " is required";
        return field.hasColumn()
                ? new Rule.Check(table, name, demand, Sql.of("? is not null", field.unlessEmpty(field.column())))
                : new Rule.RequiredLink(table, name, demand, field.cell("r"));
    }

    /** The rules of those constraints whose fields are all among these. */
    public static List<Rule> together(TableId table, List<Field> fields, List<UniqueTogether> constraints) {
        Map<FieldId, Field> byId = fields.stream().collect(toMap(Field::id, field -> field));
        return constraints.stream()
                .filter(constraint -> byId.keySet().containsAll(constraint.fieldIds()))
                .map(constraint -> together(
                        table,
                        constraint.id(),
                        constraint.fieldIds().stream().map(byId::get).toList()))
                .toList();
    }

    /** A constraint's rule, if all its fields are among these, in words that name only one of them. */
    public static List<Rule> seenFrom(Field subject, TableId table, List<Field> fields, UniqueTogether constraint) {
        String demand =
                quoted(subject) + " must be unique together with the other fields of constraint " + constraint.id();
        return together(table, fields, List.of(constraint)).stream()
                .map(Rule.Unique.class::cast)
                .<Rule>map(rule -> new Rule.Unique(table, rule.name(), demand, rule.keys()))
                .toList();
    }

    /** The rules that Postgres would not find among the others. A field's name makes no difference to it. */
    public static List<Rule> without(List<Rule> rules, List<Rule> others) {
        return rules.stream()
                .filter(rule -> others.stream()
                        .noneMatch(other -> other.name().equals(rule.name())
                                && other.enforce().equals(rule.enforce())))
                .toList();
    }

    private static Rule together(TableId table, long id, List<Field> fields) {
        String names = fields.stream().map(Rules::quoted).collect(joining(", "));
        return new Rule.Unique(
                table,
                "unique_together_" + id,
                names + " must be unique together",
                fields.stream().map(Rules::key).toList());
    }

    /** Text is indexed by its digest, because an index entry ends near 2,700 bytes and a cell does not. */
    public static Sql key(Field field, Sql cell) {
        String type = field.type().columnType(field);
        // In a combination, "no" is as much an answer as "yes".
        Sql value = type.equals("boolean") ? cell : field.unlessEmpty(cell);
        return type.equals("text") ? Sql.of("data.digest(?)", value) : value;
    }

    private static Sql key(Field field) {
        return key(field, field.column());
    }

    private static String quoted(Field field) {
        return "\"" + field.name() + "\"";
    }
}
