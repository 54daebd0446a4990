package dev.rowhouse.model.type;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The field of this type that {@code admin fill-fields} adds. A type that needs a secret, an upload or other fields has none. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SampleField {
    String name();

    /** The command adds the lowest first. */
    int place() default 50;

    /** As JSON. */
    String options() default "{}";
}
