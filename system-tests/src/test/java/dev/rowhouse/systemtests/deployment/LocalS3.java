package dev.rowhouse.systemtests.deployment;

import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.gaul.s3proxy.AuthenticationType;
import org.gaul.s3proxy.S3Proxy;
import org.jclouds.ContextBuilder;
import org.jclouds.blobstore.BlobStore;
import org.jclouds.blobstore.BlobStoreContext;
import org.jclouds.blobstore.domain.StorageMetadata;
import org.jclouds.blobstore.options.ListContainerOptions;

/** S3Proxy on loopback, with one bucket in memory. It checks each request's signature. */
final class LocalS3 {
    static final String ACCESS_KEY = "rowhouse";
    static final String SECRET_KEY = UUID.randomUUID().toString();

    private static final String BUCKET = "files";

    private final BlobStore store = ContextBuilder.newBuilder("transient")
            .credentials("", "")
            .build(BlobStoreContext.class)
            .getBlobStore();
    private final S3Proxy server = S3Proxy.builder()
            .blobStore(store)
            .endpoint(URI.create("http://127.0.0.1:0"))
            .awsAuthentication(AuthenticationType.AWS_V4, ACCESS_KEY, SECRET_KEY)
            .build();

    LocalS3() throws Exception {
        store.createContainerInLocation(null, BUCKET);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getPort() + "/" + BUCKET;
    }

    List<String> keys() {
        return store.list(BUCKET, ListContainerOptions.Builder.recursive()).stream()
                .map(StorageMetadata::getName)
                .toList();
    }

    void put(String key) {
        store.putBlob(BUCKET, store.blobBuilder(key).payload(new byte[1]).build());
    }

    void remove(String key) {
        store.removeBlob(BUCKET, key);
    }

    void stop() throws Exception {
        server.stop();
    }
}
