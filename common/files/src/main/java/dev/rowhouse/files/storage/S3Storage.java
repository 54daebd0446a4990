package dev.rowhouse.files.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.davidmoten.aws.lw.client.Client;
import com.github.davidmoten.aws.lw.client.Credentials;
import com.github.davidmoten.aws.lw.client.HttpMethod;
import com.github.davidmoten.aws.lw.client.Request;
import com.github.davidmoten.aws.lw.client.ResponseInputStream;
import com.github.davidmoten.aws.lw.client.ServiceException;
import com.github.davidmoten.aws.lw.client.xml.builder.Xml;
import dev.rowhouse.model.error.ErrorCode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Files in a bucket of Amazon S3, or of a server with its API. */
final class S3Storage implements Storage {
    private static final Logger LOG = Logger.getLogger(S3Storage.class);

    /** The least that S3 takes. It takes 10,000 parts, so a file has about 48 GiB at most. */
    private static final int PART_BYTES = 5 << 20;

    private static final int NOT_FOUND = 404;

    /** A part is in memory twice while it is sent. */
    private final Semaphore parts = new Semaphore(4, true);

    private final Client client;
    private final String bucketUrl;

    /** @param bucketUrl in either style: with the bucket in the host's name, or as the path */
    S3Storage(String bucketUrl, String region, String accessKey, String secretKey) {
        this.bucketUrl = bucketUrl.replaceFirst("/$", "");
        this.client = Client.s3()
                .region(region)
                .credentials(Credentials.of(accessKey, secretKey))
                .connectTimeout(5, TimeUnit.SECONDS)
                .readTimeout(60, TimeUnit.SECONDS)
                .retryMaxAttempts(3)
                .build();
    }

    @Override
    public void put(String path, Path source) throws IOException {
        long size = Files.size(source);
        try (InputStream content = Files.newInputStream(source)) {
            call(() -> size <= PART_BYTES ? send(object(path), content, size) : sendInParts(path, content, size));
        }
    }

    @Override
    public OptionalLong size(String path) throws IOException {
        return call(() -> {
            try (ResponseInputStream head = object(path).method(HttpMethod.HEAD).responseInputStream()) {
                return head.statusCode() == NOT_FOUND
                        ? OptionalLong.empty()
                        : OptionalLong.of(Long.parseLong(
                                checked(head).header("Content-Length").orElseThrow()));
            }
        });
    }

    @Override
    public InputStream open(String path, long offset) throws IOException {
        Request request = offset == 0 ? object(path) : object(path).header("Range", "bytes=" + offset + "-");
        return call(() -> {
            ResponseInputStream content = request.responseInputStream();
            if (content.statusCode() == NOT_FOUND) {
                content.close();
                throw new NoSuchFileException(path);
            }
            return checked(content);
        });
    }

    @Override
    public void delete(String path) throws IOException {
        call(() -> {
            try (ResponseInputStream reply =
                    object(path).method(HttpMethod.DELETE).responseInputStream()) {
                return reply.statusCode() == NOT_FOUND ? reply : checked(reply);
            }
        });
    }

    @Override
    public List<String> list(String folder, int most) throws IOException {
        Request request = object("")
                .query("list-type", "2")
                .query("prefix", folder + "/")
                .query("max-keys", Integer.toString(most));
        return call(() -> request.responseAsXml().childrenWithName("Contents").stream()
                .map(file -> file.content("Key").substring(folder.length() + 1))
                .toList());
    }

    @Override
    public Optional<Path> local(String path) {
        return Optional.empty();
    }

    private String sendInParts(String path, InputStream content, long size) throws IOException {
        String upload = post(object(path).query("uploads"), "").responseAsXml().content("UploadId");
        try {
            Xml list = Xml.create("CompleteMultipartUpload");
            for (long number = 1, left = size; left > 0; number++, left -= PART_BYTES) {
                Request part =
                        object(path).query("partNumber", Long.toString(number)).query("uploadId", upload);
                String tag = send(part, content, Math.min(left, PART_BYTES));
                list.element("Part")
                        .element("PartNumber")
                        .content(Long.toString(number))
                        .up()
                        .element("ETag")
                        .content(tag);
            }
            // This can fail with the status 200, and then has no such element.
            return post(object(path).query("uploadId", upload), list.toString())
                    .responseAsXml()
                    .content("ETag");
        } catch (IOException | RuntimeException failure) {
            object(path)
                    .query("uploadId", upload)
                    .method(HttpMethod.DELETE)
                    .responseInputStream()
                    .close();
            throw failure;
        }
    }

    /** Gives the ETag. */
    private String send(Request request, InputStream content, long length) throws IOException {
        parts.acquireUninterruptibly();
        try (ResponseInputStream reply = request.method(HttpMethod.PUT)
                .header("Content-Type", "application/octet-stream")
                .requestBody(content.readNBytes((int) length))
                .responseInputStream()) {
            return checked(reply).header("ETag").orElse("");
        } finally {
            parts.release();
        }
    }

    private static Request post(Request request, String xml) {
        return request.method(HttpMethod.POST)
                .header("Content-Type", "application/xml")
                .requestBody(xml);
    }

    /** A path has no character that needs an escape. */
    private Request object(String path) {
        return client.url(bucketUrl + "/" + path);
    }

    private static ResponseInputStream checked(ResponseInputStream reply) throws IOException {
        if (reply.statusCode() / 100 != 2) {
            try (reply) {
                throw new ServiceException(reply.statusCode(), new String(reply.readNBytes(1_000), UTF_8));
            }
        }
        return reply;
    }

    private static <T> T call(Call<T> call) throws IOException {
        try {
            return call.run();
        } catch (RuntimeException failure) {
            LOG.warnf(
                    "A request to S3 failed: %s%s",
                    failure, failure.getCause() == null ? "" : ", " + failure.getCause());
            throw ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(
                    "The file storage cannot be used. Try again shortly; the server's log has the cause.");
        }
    }

    private interface Call<T> {
        T run() throws IOException;
    }
}
