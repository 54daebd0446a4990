package dev.rowhouse.schema.catalog;

import dev.rowhouse.model.field.Options;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;

@Entity
@Table(schema = "catalog", name = "view_part")
public class StoredPart extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public @SuppressWarnings("NullAway.Init") Long id;

    public long viewId;
    public String kind = "";

    /** JSON with the keys of the kind's options. */
    public String settings = "{}";

    public static StoredPart of(long viewId, String kind, Options settings) {
        StoredPart part = new StoredPart();
        part.viewId = viewId;
        part.kind = kind;
        part.settings = settings.toJson().toString();
        return part;
    }

    public static Uni<List<StoredPart>> of(List<Long> viewIds) {
        return list("viewId in ?1 order by id", viewIds);
    }
}
