package dev.rowhouse.schema.view.type;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** A card for each row. */
@Singleton
final class GalleryViewType implements ViewType {

    @Override
    public String name() {
        return "gallery";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.FILTERS, Feature.SORTS, Feature.DECORATIONS, Feature.SHARING);
    }

    @Override
    public List<FieldSlot> fieldSlots() {
        return List.of(FieldSlot.COVER_IMAGE);
    }

    @Override
    public int fieldsShownAtFirst() {
        return 3;
    }
}
