package dev.rowhouse.files.attachment;

import dev.rowhouse.files.storage.FileLinks;
import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.file.AttachmentLinks;
import dev.rowhouse.model.file.Thumbnail;
import jakarta.inject.Singleton;

@Singleton
record SignedAttachmentLinks(FileLinks links, VisitorFiles visitors) implements AttachmentLinks {
    @Override
    public String to(Attachment file) {
        return links.to(visitors.asShown(Attachments.fileOf(file.name())), file.visibleName(), file.mimeType());
    }

    @Override
    public String to(Attachment image, Thumbnail size) {
        return links.to(
                visitors.asShown(Attachments.fileOf(image.name(), size)),
                size.key(),
                Thumbnail.typeFor(image.mimeType()));
    }

    @Override
    public String nameOf(Attachment file) {
        return visitors.asShown(file.name());
    }
}
