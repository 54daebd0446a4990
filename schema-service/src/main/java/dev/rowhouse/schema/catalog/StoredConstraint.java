package dev.rowhouse.schema.catalog;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.UniqueTogether;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.stream.Stream;

/** Fields that are unique together. */
@Entity
@Table(schema = "catalog", name = "table_constraint")
public class StoredConstraint extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public long tableId;
    public Long[] fieldIds;

    public static Uni<List<UniqueTogether>> of(TableId table) {
        return StoredConstraint.<StoredConstraint>list("tableId = ?1 order by id", table.value())
                .map(all -> all.stream().map(StoredConstraint::definition).toList());
    }

    public UniqueTogether definition() {
        return new UniqueTogether(id, Stream.of(fieldIds).map(FieldId::new).toList());
    }
}
