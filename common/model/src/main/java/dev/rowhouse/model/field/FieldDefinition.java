package dev.rowhouse.model.field;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** A field as it is stored and sent between services. */
public record FieldDefinition(FieldId id, String name, String type, boolean primary, ObjectNode options) {}
