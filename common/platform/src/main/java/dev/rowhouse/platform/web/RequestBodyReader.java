package dev.rowhouse.platform.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.JsonValues;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path.Node;
import jakarta.validation.Validator;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Reads every request body, as a tree or as a record checked by Bean Validation. What is wrong is named by its key. */
@Provider
@Consumes(MediaType.APPLICATION_JSON)
final class RequestBodyReader implements MessageBodyReader<Object> {
    private static final ObjectMapper BINDER =
            Json.MAPPER.copy().registerModule(new SimpleModule().addDeserializer(String.class, new TrimmedText()));

    private final Validator validator;

    RequestBodyReader(Validator validator) {
        this.validator = validator;
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return type.isRecord() || type == ObjectNode.class;
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        ObjectNode tree = RequestJson.parse(body);
        return type.isRecord() ? validate(bind(tree, type)) : tree;
    }

    private static Object bind(ObjectNode tree, Class<Object> type) throws JsonProcessingException {
        try {
            return BINDER.treeToValue(tree, type);
        } catch (JsonMappingException e) {
            List<String> path = e.getPath().stream()
                    .map(step -> requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
                    .toList();
            throw Problems.at(path, e.getCause() instanceof InvalidValueException invalid ? invalid : wrongType(e));
        }
    }

    private static InvalidValueException wrongType(JsonMappingException failure) {
        Class<?> wanted = failure instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
        if (wanted == Boolean.class || wanted == boolean.class) {
            return new InvalidValueException("This must be true or false.");
        }
        if (wanted != null && Collection.class.isAssignableFrom(wanted)) {
            return new InvalidValueException("This must be a list.");
        }
        boolean number = wanted == Long.class || wanted == long.class;
        return new InvalidValueException(
                number ? "This must be a whole number." : "This has the wrong type, or is out of range.");
    }

    private Object validate(Object request) {
        Problems problems = new Problems();
        for (ConstraintViolation<Object> violation : validator.validate(request)) {
            problems.add(
                    pathOf(violation),
                    violation.getInvalidValue() == null
                            ? InvalidValueException.required()
                            : new InvalidValueException(
                                    "This " + violation.getMessage().replaceFirst("^size", "value's size") + "."));
        }
        problems.throwIfAny();
        return request;
    }

    private static List<String> pathOf(ConstraintViolation<?> violation) {
        List<String> path = new ArrayList<>();
        for (Node node : violation.getPropertyPath()) {
            if (node.getIndex() != null) {
                path.add(node.getIndex().toString());
            }
            if (node.getKind() == ElementKind.PROPERTY) {
                path.add(PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(node.getName()));
            }
        }
        return path;
    }

    private static final class TrimmedText extends JsonDeserializer<String> {
        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return JsonValues.text(context.readTree(parser), Limits.REQUEST_BYTES);
        }
    }
}
