package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.files.attachment.Attachments;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.file.SentFile;
import dev.rowhouse.platform.Async;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.view.type.FormViewType;
import dev.rowhouse.schema.view.type.ViewType;
import dev.rowhouse.schema.view.type.ViewTypes;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The body that creates or changes a view. What it leaves out stays as it was, or takes its default. */
final class ViewRequest {
    private static final String PASSWORD = "public_view_password";
    private static final Option<String> NAME = Option.word("name", "", Limits.NAME_LENGTH);
    private static final Option<Boolean> PUBLIC = Option.flag("public");

    private final ObjectNode body;

    ViewRequest(ObjectNode body) {
        this.body = body;
    }

    ViewType type(ViewTypes types) {
        Problems problems = new Problems();
        Stream.of(NAME.key(), "type")
                .filter(key -> !body.has(key))
                .forEach(key -> problems.add(List.of(key), InvalidValueException.required()));
        problems.throwIfAny();
        try {
            return types.named(body.get("type").asText());
        } catch (InvalidValueException problem) {
            throw Problems.at("type", problem);
        }
    }

    /** Hashing is slow, so it is done before any lock is taken. Empty unless the body sets a password. */
    Uni<Optional<String>> passwordHash() {
        JsonNode password = body.path(PASSWORD);
        if (password.isMissingNode() || JsonValues.isBlank(password)) {
            return Async.item(Optional.empty());
        }
        try {
            return ViewPasswords.hash(ViewPasswords.check(password)).map(Optional::of);
        } catch (InvalidValueException problem) {
            throw Problems.at(PASSWORD, problem);
        }
    }

    /** Puts what is known of each uploaded image in the place of its name. */
    Uni<Void> lookUpImages(Attachments attachments, long workspaceId) {
        List<String> keys = FormViewType.IMAGES.stream()
                .map(Option::key)
                .filter(key -> body.has(key) && !JsonValues.isBlank(body.get(key)))
                .toList();
        return Async.forEach(
                keys,
                key -> Async.item(body.get(key))
                        .map(SentFile::of)
                        .chain(sent ->
                                attachments.find(workspaceId, Stream.of(sent)).map(sent::among))
                        .invoke(file -> body.set(key, Json.read(Json.write(file), JsonNode.class)))
                        .onFailure(InvalidValueException.class)
                        .transform(problem -> Problems.at(key, problem)));
    }

    void applyTo(View view, Optional<String> passwordHash) {
        StoredView stored = view.stored();
        Problems problems = new Problems();
        ObjectNode before = Json.read(stored.options, ObjectNode.class);
        Options options = Options.requested(ViewTypes.optionsOf(view.type()), body, before, problems);
        Options own = Options.requested(
                List.of(NAME, PUBLIC), body, Json.object().put(PUBLIC.key(), stored.isPublic), problems);
        problems.throwIfAny();
        view.type().fieldSlots().stream()
                .filter(slot -> body.has(slot.option().key()))
                .forEach(slot -> slot.check(options, view.fields()));
        if (own.get(PUBLIC) && !view.type().has(ViewType.Feature.SHARING)) {
            throw ErrorCode.ERROR_CANNOT_SHARE_VIEW_TYPE.because("A " + stored.type + " view cannot be shared.");
        }
        if (own.get(PUBLIC) != stored.isPublic) {
            view.perField().settleNewFields();
        }
        stored.name = body.has(NAME.key()) ? own.get(NAME) : stored.name;
        stored.isPublic = own.get(PUBLIC);
        stored.passwordHash = body.has(PASSWORD) ? passwordHash.orElse(null) : stored.passwordHash;
        stored.options = options.toJson().toString();
    }
}
