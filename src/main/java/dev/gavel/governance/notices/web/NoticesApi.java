package dev.gavel.governance.notices.web;

import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.notices.Notice;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.notices.Outbox;
import dev.gavel.governance.notices.Subscribers;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Allowed;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Download;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Allowed
class NoticesApi {
    private final Notices notices;
    private final Subscribers subscribers;
    private final Outbox outbox;
    private final ContentStore contents;

    NoticesApi(Notices notices, Subscribers subscribers, Outbox outbox, ContentStore contents) {
        this.notices = notices;
        this.subscribers = subscribers;
        this.outbox = outbox;
        this.contents = contents;
    }

    /** With no index, the address receives every notice. */
    record NewSubscriber(@Nullable String address, @Nullable String index) {}

    record Retried(int queued) {}

    @GetMapping("/api/v1/announcements")
    Paged<Notice> listAnnouncements(
            @RequestParam(defaultValue = "") String index, @RequestParam(defaultValue = "") String q, Paging paging) {
        return notices.search(index, q, paging);
    }

    @GetMapping({"/announcements/feed.atom", "/api/v1/announcements/feed.atom"})
    ResponseEntity<byte[]> getAnnouncementFeed(@RequestParam(defaultValue = "") String index, Paging paging) {
        return AtomFeed.of(index, notices.search(index, "", paging));
    }

    @GetMapping("/api/v1/announcements/{id}")
    Notice getAnnouncement(@PathVariable long id) {
        return notices.byId(id);
    }

    @GetMapping({"/announcements/{id}/files/{number}", "/api/v1/announcements/{id}/files/{number}"})
    ResponseEntity<Download> getAnnouncedFile(@PathVariable long id, @PathVariable int number) {
        List<Announcement.Attachment> files = notices.byId(id).files();
        if (number < 1 || number > files.size()) {
            throw new NotFound("Announcement " + id + " has no file " + number + ".");
        }
        Announcement.Attachment file = files.get(number - 1);
        return Download.of(file.name(), out -> {
            try (InputStream in = contents.open(file.hash())) {
                in.transferTo(out);
            }
        });
    }

    @GetMapping("/api/v1/subscribers")
    @Allowed({Role.ADMINISTRATOR, Role.COMPLIANCE})
    Paged<Subscribers.Subscriber> listSubscribers(Actor actor, Paging paging) {
        return paging.slice(subscribers.all(actor));
    }

    @PostMapping("/api/v1/subscribers")
    @Allowed(Role.ADMINISTRATOR)
    @ResponseStatus(HttpStatus.CREATED)
    Subscribers.Subscriber addSubscriber(Actor actor, @RequestBody NewSubscriber body) {
        return subscribers.add(actor, body.address(), body.index());
    }

    @DeleteMapping("/api/v1/subscribers/{id}")
    @Allowed(Role.ADMINISTRATOR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeSubscriber(Actor actor, @PathVariable long id) {
        subscribers.remove(actor, id);
    }

    @GetMapping("/api/v1/outbox")
    @Allowed({Role.ADMINISTRATOR, Role.COMPLIANCE})
    Paged<Outbox.Delivery> listOutbox(Actor actor, Paging paging) {
        return outbox.list(actor, paging);
    }

    @PostMapping("/api/v1/outbox/retry")
    @Allowed(Role.ADMINISTRATOR)
    Retried retryOutbox(Actor actor) {
        return new Retried(outbox.retry(actor));
    }
}
