package dev.rowhouse.rows.write;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.IdList;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.file.SentFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list cell that was sent as {@code {"add": [...], "remove": [...]}}. The additions are parsed and looked up as a whole
 * list is, so {@link Cells} holds them as the cell's value until the edit is applied.
 */
final class ListEdit {
    private static final String ADD = "add";
    private static final String REMOVE = "remove";

    private final Field field;
    private final List<String> path;
    private final JsonNode additions;
    /** These need not exist any more: someone else may have deleted them. */
    private final Set<Long> removedIds = new HashSet<>();

    private final Set<String> removedFiles = new HashSet<>();
    private final List<JsonNode> removedRowNames = new ArrayList<>();

    /** @param path the cell's place in the request */
    ListEdit(Field field, JsonNode input, List<String> path) {
        if (input.isEmpty()
                || !input.propertyStream().allMatch(entry -> Set.of(ADD, REMOVE).contains(entry.getKey()))) {
            throw new InvalidValueException(
                    "not_a_list", "This must be a list, or an object with the lists \"add\" and \"remove\".");
        }
        this.field = field;
        this.path = path;
        this.additions = input.has(ADD) ? input.get(ADD) : NullNode.getInstance();
        if (input.has(REMOVE)) {
            JsonValues.items(input.get(REMOVE)).forEach(this::noteRemoval);
        }
    }

    static boolean isOne(Field field, JsonNode input) {
        return input.isObject() && field.is(Trait.LIST) && !field.is(Trait.READ_ONLY);
    }

    Field field() {
        return field;
    }

    List<String> path() {
        return path;
    }

    JsonNode additions() {
        return additions;
    }

    Set<Long> removedIds() {
        return removedIds;
    }

    Stream<JsonNode> removedRowNames() {
        return removedRowNames.stream();
    }

    void resolveRowNames(Function<JsonNode, Long> idOf) {
        removedRowNames.forEach(name -> removedIds.add(idOf.apply(name)));
    }

    /**
     * Gives the resulting cell. All three are stored forms.
     *
     * @throws InvalidValueException if the field does not take it
     */
    @Nullable
    String applyTo(@Nullable String present, @Nullable String added) {
        String result = field.is(ValueKind.FILES) ? applyToFiles(present, added) : applyToIds(present, added);
        if (result == null && field.required()) {
            throw InvalidValueException.required();
        }
        if (result != null && field.link().isPresent()) {
            field.type().recheck(result, field);
        }
        return result;
    }

    private @Nullable String applyToIds(@Nullable String present, @Nullable String added) {
        List<Long> additional = IdList.parse(added);
        Set<Long> gone = new HashSet<>(removedIds);
        additional.forEach(gone::remove);
        return IdList.format(Stream.concat(IdList.parse(present).stream(), additional.stream())
                .filter(id -> !gone.contains(id))
                .toList());
    }

    /** A file that is there already keeps its place, and its visible name unless it is given another. */
    private @Nullable String applyToFiles(@Nullable String present, @Nullable String added) {
        List<Attachment> additional = Attachment.listOf(added);
        Set<String> addedNames = additional.stream().map(Attachment::name).collect(toSet());
        Set<String> renamed = JsonValues.items(additions).stream()
                .map(SentFile::of)
                .filter(file -> !file.visibleName().isEmpty())
                .map(SentFile::name)
                .collect(toSet());
        List<Attachment> files = new ArrayList<>(Attachment.listOf(present));
        files.removeIf(file -> removedFiles.contains(file.name()) && !addedNames.contains(file.name()));
        for (Attachment file : additional) {
            int place = files.stream().map(Attachment::name).toList().indexOf(file.name());
            if (place < 0) {
                files.add(file);
            } else if (renamed.contains(file.name())) {
                files.set(place, file);
            }
        }
        Attachment.checkCount(files.size());
        return Attachment.stored(files);
    }

    private void noteRemoval(JsonNode item) {
        if (field.is(ValueKind.FILES)) {
            removedFiles.add(SentFile.of(item).name());
        } else if (item.isTextual() && field.link().isPresent()) {
            removedRowNames.add(item);
        } else if (item.isTextual() && field.is(Trait.CHOICE)) {
            removedIds.addAll(IdList.parse(field.type().parse(Json.tree(List.of(item)), field)));
        } else {
            removedIds.add(JsonValues.id(item.isObject() ? item.path("id") : item));
        }
    }
}
