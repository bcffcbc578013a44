package dev.gavel.governance.notices.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.governance.notices.Notice;
import dev.gavel.governance.platform.Paged;
import java.io.StringWriter;
import java.time.Instant;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Notices as an Atom feed (RFC 4287), paged as in RFC 5005. */
final class AtomFeed {
    static final String TYPE = "application/atom+xml;charset=UTF-8";
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private final XMLStreamWriter xml;
    private final String site =
            ServletUriComponentsBuilder.fromCurrentContextPath().toUriString();

    private AtomFeed(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** Answers the current request, whose address gives the feed's links. */
    static ResponseEntity<byte[]> of(String index, Paged<Notice> notices) {
        StringWriter text = new StringWriter();
        try {
            new AtomFeed(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).feed(index, notices);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(TYPE))
                .body(text.toString().getBytes(UTF_8));
    }

    private void feed(String index, Paged<Notice> notices) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("feed");
        xml.writeDefaultNamespace("http://www.w3.org/2005/Atom");
        element("id", "urn:uuid:" + UUID.nameUUIDFromBytes((site + " " + index).getBytes(UTF_8)));
        element("title", index.isBlank() ? "Index announcements" : "Announcements of " + index);
        element(
                "updated",
                notices.items().isEmpty()
                        ? Instant.EPOCH
                        : notices.items().get(0).publishedAt());
        xml.writeStartElement("author");
        element("name", "Index administrator");
        xml.writeEndElement();
        link("self", page(notices.page()));
        if (notices.page() < notices.pages()) {
            link("next", page(notices.page() + 1));
        }
        for (Notice notice : notices.items()) {
            entry(notice);
        }
        xml.writeEndDocument();
        xml.flush();
    }

    private void entry(Notice notice) throws XMLStreamException {
        xml.writeStartElement("entry");
        element("id", "urn:uuid:" + notice.uid());
        element("title", notice.title());
        element("published", notice.publishedAt());
        element("updated", notice.publishedAt());
        link("alternate", site + notice.page());
        for (int n = 1; n <= notice.files().size(); n++) {
            link("enclosure", site + "/api/v1" + notice.page() + "/files/" + n);
        }
        xml.writeEmptyElement("category");
        xml.writeAttribute("term", notice.kind());
        element("content", notice.asText());
        xml.writeEndElement();
    }

    private static String page(int number) {
        return ServletUriComponentsBuilder.fromCurrentRequest()
                .replaceQueryParam("page", number)
                .build()
                .toUriString();
    }

    private void link(String relation, String address) throws XMLStreamException {
        xml.writeEmptyElement("link");
        xml.writeAttribute("rel", relation);
        xml.writeAttribute("href", address);
    }

    private void element(String name, Object text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(NOT_XML.matcher(text.toString()).replaceAll(" "));
        xml.writeEndElement();
    }
}
