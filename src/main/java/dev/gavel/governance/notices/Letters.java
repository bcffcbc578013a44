package dev.gavel.governance.notices;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.governance.platform.ContentStore;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;

/** Writes a notice as an e-mail. */
@Component
class Letters {
    /** Mail servers commonly refuse a message past 10 MB, and encoding adds a third. */
    private static final long MOST_ATTACHED_BYTES = 5_000_000;

    private final NoticeStore store;
    private final ContentStore contents;
    private final String from;

    Letters(NoticeStore store, ContentStore contents, @Value("${gavel.mail.from:gavel@localhost}") String from) {
        this.store = store;
        this.contents = contents;
        this.from = from;
    }

    void write(Outbox.Delivery delivery, MimeMessage message) throws MessagingException {
        Notice notice = store.byId(delivery.noticeId());
        long bytes = notice.files().stream()
                .mapToLong(file -> contents.size(file.hash()))
                .sum();
        boolean fit = bytes <= MOST_ATTACHED_BYTES;
        MimeMessageHelper letter =
                new MimeMessageHelper(message, fit && !notice.files().isEmpty(), UTF_8.name());
        letter.setFrom(from);
        letter.setTo(delivery.address());
        letter.setSubject(notice.title().replaceAll("\\p{Cntrl}+", " "));
        letter.setText((fit ? "" : "The files are too large for e-mail. They are on the announcements page.\n\n")
                + notice.asText());
        if (fit) {
            for (Announcement.Attachment file : notice.files()) {
                letter.addAttachment(file.name(), new ByteArrayResource(contents.bytes(file.hash())));
                // A plain file would go as text, whose line ends SMTP changes, and so lose the hash that we state.
                MimeMultipart parts = letter.getRootMimeMultipart();
                parts.getBodyPart(parts.getCount() - 1).setHeader("Content-Transfer-Encoding", "base64");
            }
        }
        message.setHeader("Message-ID", "<" + notice.uid() + "." + delivery.id() + "@gavel>");
        message.setHeader("Auto-Submitted", "auto-generated");
    }
}
