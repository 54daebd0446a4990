package dev.rowhouse.model.error;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Collects what is wrong with a request body, by place, so that one reply reports all of it. */
public final class Problems {
    private static final int MOST_REPORTED = 100;

    private final ObjectNode detail = JsonNodeFactory.instance.objectNode();
    private int count;

    public static RowhouseException at(String key, InvalidValueException problem) {
        return at(List.of(key), problem);
    }

    public static RowhouseException at(List<String> path, InvalidValueException problem) {
        Problems problems = new Problems();
        problems.add(path, problem);
        return problems.exception();
    }

    /** Runs a step that reads the value at the path, and notes why if it refuses. */
    public void check(List<String> path, Runnable step) {
        try {
            step.run();
        } catch (InvalidValueException problem) {
            add(path, problem);
        }
    }

    public void add(List<String> path, InvalidValueException problem) {
        if (++count > MOST_REPORTED) {
            return;
        }
        List<String> keys = path.isEmpty() ? List.of("non_field_errors") : path;
        JsonNode place = detail;
        for (int i = 0; i < keys.size() && place instanceof ObjectNode parent; i++) {
            String key = keys.get(i);
            boolean last = i == keys.size() - 1;
            place = parent.has(key) ? parent.get(key) : last ? parent.putArray(key) : parent.putObject(key);
        }
        if (place instanceof ArrayNode list) {
            list.addObject().put("error", problem.sentence()).put("code", problem.code());
        }
    }

    public void throwIfAny() {
        if (count > 0) {
            throw exception();
        }
    }

    private RowhouseException exception() {
        return new RowhouseException(ErrorCode.ERROR_REQUEST_BODY_VALIDATION, detail);
    }
}
