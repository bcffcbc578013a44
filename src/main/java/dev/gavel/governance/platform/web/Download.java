package dev.gavel.governance.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.governance.platform.ContentStore;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.util.StreamUtils;

/** A file for the user to save, streamed on the request's own thread after the handler has returned. */
public final class Download {
    private final ContentStore.Source source;

    private Download(ContentStore.Source source) {
        this.source = source;
    }

    public static ResponseEntity<Download> of(String name, byte[] bytes) {
        return of(name, out -> out.write(bytes));
    }

    /** The name may be a user's own text. Its extension gives the media type. */
    public static ResponseEntity<Download> of(String name, ContentStore.Source source) {
        String safe = safeName(name);
        MediaType type = MediaTypeFactory.getMediaType(safe).orElse(MediaType.APPLICATION_OCTET_STREAM);
        return ResponseEntity.ok()
                .contentType(type.getType().equals("text") ? new MediaType(type, UTF_8) : type)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + safe + "\"")
                .body(new Download(source));
    }

    static String safeName(String name) {
        String plain = java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        String safe = plain.replaceAll("[^A-Za-z0-9._-]+", "-");
        safe = safe.substring(Math.max(0, safe.length() - 120)).replaceFirst("^[.-]+(?=.*\\.)", "");
        return safe.matches("[A-Za-z0-9_].*") ? safe : "download" + safe;
    }

    static final class Converter extends AbstractHttpMessageConverter<Download> {
        Converter() {
            super(MediaType.ALL);
        }

        @Override
        protected boolean supports(Class<?> type) {
            return type == Download.class;
        }

        @Override
        protected Download readInternal(Class<? extends Download> type, HttpInputMessage message) {
            throw new UnsupportedOperationException("A download is only ever sent");
        }

        @Override
        protected void writeInternal(Download download, HttpOutputMessage message) throws IOException {
            // A writer that closed the response on its way out of a failure would make half a file look whole.
            download.source.writeTo(StreamUtils.nonClosing(message.getBody()));
        }
    }
}
