package dev.gavel.governance.notices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import dev.gavel.governance.Client;
import dev.gavel.governance.ServiceTest;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.audit.Checkpoints;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class NoticesTest extends ServiceTest {
    private static final String ATOM = "http://www.w3.org/2005/Atom";

    @Autowired
    private Notices notices;

    @Autowired
    private NoticeIntegrity integrity;

    @Autowired
    private Subscribers subscribers;

    @Autowired
    private Outbox outbox;

    @Autowired
    private ContentStore contents;

    @Autowired
    private Checkpoints checkpoints;

    @Autowired
    private AuditTrail trail;

    private final String index = unique("NOTE");
    private final String address = index.toLowerCase(Locale.ROOT) + "@example.com";
    private final GreenMail server = new GreenMail(ServerSetupTest.SMTP.dynamicPort());
    private final JavaMailSenderImpl sender = new JavaMailSenderImpl();

    @BeforeEach
    void startAMailServer() {
        server.start();
        sender.setHost("127.0.0.1");
        sender.setPort(server.getSmtp().getPort());
    }

    @AfterEach
    void stopIt() {
        server.stop();
    }

    @Test
    void theFeedCarriesTheNoticeAsTextWithTheCurrentCheckpointAndItsFile() throws Exception {
        Client reader = as(account(Role.AUTHOR));
        long logged = trail.size();
        Notice notice = publish("AT&T <b>leaves</b> ]]>");

        byte[] xml = reader.get("/api/v1/announcements/feed.atom?index=" + index)
                .expect(200)
                .bytes();
        Document feed = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml));
        NodeList entries = feed.getElementsByTagNameNS(ATOM, "entry");
        Element entry = IntStream.range(0, entries.getLength())
                .mapToObj(n -> (Element) entries.item(n))
                .filter(each -> text(each, "id").equals("urn:uuid:" + notice.uid()))
                .findFirst()
                .orElseThrow();

        assertThat(text(entry, "title")).isEqualTo("AT&T <b>leaves</b> ]]>");
        assertThat(text(entry, "content")).endsWith(notice.checkpoint()).contains("Effective: 2024-03-28");
        assertThat(checkpoints.verifierKey().open(notice.checkpoint()).size()).isEqualTo(logged);
        assertThat(reader.get("/api/v1" + notice.page() + "/files/1").text()).isEqualTo("id\nA\n");
        reader.get("/api/v1" + notice.page() + "/files/2").expect(404);
        nobody().get("/api/v1/announcements/feed.atom").expect(401);
    }

    @Test
    void aSubscriberGetsOneMailWithTheCheckpointAndNoneAboutOtherIndices() throws Exception {
        subscribers.add(Actor.SYSTEM, address, index);
        subscribers.add(Actor.SYSTEM, address, index + "B");
        notices.publish(
                Actor.SYSTEM, Announcement.of("rebalance", "Elsewhere", "Text").about(index + "C"));
        Notice notice = publish("Société\r\nBcc: other@example.com");

        outbox.deliver(sender);
        outbox.deliver(sender);

        assertThat(received()).hasSize(1);
        MimeMessage mail = received().get(0);
        Multipart parts = (Multipart) mail.getContent();
        String body = (String)
                ((Multipart) parts.getBodyPart(0).getContent()).getBodyPart(0).getContent();
        assertThat(mail.getSubject()).isEqualTo("Société Bcc: other@example.com");
        assertThat(mail.getAllRecipients()).hasSize(1);
        assertThat(mail.getMessageID()).contains(notice.uid().toString());
        assertThat(body.replace("\r", "")).contains(notice.checkpoint().strip());
        assertThat(parts.getBodyPart(1).getFileName()).isEqualTo("pro-forma.csv");
        assertThat(parts.getBodyPart(1).getInputStream().readAllBytes())
                .as("the bytes whose hash the notice states")
                .isEqualTo("id\nA\n".getBytes(UTF_8));
    }

    @Test
    void mailWaitsOutAServerThatIsDownAndCanBeTriedAgainAfterGivingUp() {
        subscribers.add(Actor.SYSTEM, address, index);
        Notice notice = publish("Late");
        server.stop();

        outbox.deliver(sender);
        outbox.deliver(sender);
        assertThat(delivery(notice)).isEqualTo("WAITING 1");
        clock.moveTo(clock.instant().plusSeconds(61));
        outbox.deliver(sender);
        assertThat(delivery(notice)).isEqualTo("WAITING 2");

        jdbc.sql("update outbox set attempts = ? where notice_id = ?")
                .params(Outbox.MOST_ATTEMPTS - 1, notice.id())
                .update();
        clock.moveTo(clock.instant().plusSeconds(121));
        outbox.deliver(sender);
        assertThat(delivery(notice)).isEqualTo("FAILED 30");

        startAMailServer();
        outbox.retry(Actor.SYSTEM);
        outbox.deliver(sender);
        assertThat(delivery(notice)).isEqualTo("SENT 1");
        assertThat(received()).hasSize(1);
    }

    @Test
    void aDecisionThatIsRolledBackAnnouncesNothing() {
        subscribers.add(Actor.SYSTEM, address, index);

        assertThatThrownBy(() -> inTransaction(() -> {
                    publish("Never " + index);
                    throw new Conflict("Too late.");
                }))
                .isInstanceOf(Conflict.class);
        outbox.deliver(sender);

        assertThat(notices.search("", "Never " + index, Paging.FIRST).total()).isZero();
        assertThat(received()).isEmpty();
    }

    @Test
    void onlyOnePlainAddressSubscribes() {
        for (String typed : List.of(
                "desk",
                "a@example.com, b@example.com",
                "Desk <a@example.com>",
                "all:a@example.com;",
                "šárka@example.com")) {
            assertThatThrownBy(() -> subscribers.add(Actor.SYSTEM, typed, index))
                    .hasMessageContaining("not an e-mail address");
        }
    }

    @Test
    void aNoticeAlteredInTheDatabaseIsFoundAgainstTheLog() {
        Notice notice = publish("As published");
        assertThat(integrity.problems()).isEmpty();

        tampering(() -> {
            jdbc.sql("update notice set effective = effective + 1 where id = ?")
                    .param(notice.id())
                    .update();
            assertThat(integrity.problems()).singleElement().asString().startsWith(notice.page() + " ");
        });
    }

    private Notice publish(String title) {
        return notices.publish(
                Actor.SYSTEM,
                Announcement.of("rebalance", title, "One addition.")
                        .about(index, index + "B")
                        .effective(LocalDate.of(2024, 3, 28))
                        .attach("pro-forma.csv", contents.put("id\nA\n".getBytes(UTF_8))));
    }

    private List<MimeMessage> received() {
        return List.of(server.getReceivedMessagesForDomain(address));
    }

    private String delivery(Notice notice) {
        return jdbc.sql("select state || ' ' || attempts from outbox where notice_id = ? and address = ?")
                .params(notice.id(), address)
                .query(String.class)
                .single();
    }

    private static String text(Element entry, String name) {
        return entry.getElementsByTagNameNS(ATOM, name).item(0).getTextContent();
    }
}
