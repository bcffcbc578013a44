package dev.gavel.governance.studio;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.drafting.Procedure;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.notices.Announcement;
import dev.gavel.governance.notices.Notices;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.studio.Consultation.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Publishes a draft for comment, and records and reviews what comes back. */
@Service
public class Consultations {
    private static final int MOST_DAYS = 366;

    private final JdbcClient jdbc;
    private final Drafts drafts;
    private final DraftStore store;
    private final Notices notices;
    private final Clock clock;

    Consultations(JdbcClient jdbc, Drafts drafts, DraftStore store, Notices notices, Clock clock) {
        this.jdbc = jdbc;
        this.drafts = drafts;
        this.store = store;
        this.notices = notices;
        this.clock = clock;
    }

    /** Oldest first. A draft that changes much after one consultation can have another. */
    public List<Consultation> of(Draft draft) {
        return jdbc.sql("select * from consultation where draft = ? order by id")
                .param(draft.id())
                .query((row, n) -> new Consultation(
                        row.getLong("id"),
                        row.getObject("opened", LocalDate.class),
                        row.getObject("closes", LocalDate.class),
                        row.getString("reason"),
                        row.getString("patch"),
                        row.getString("notice"),
                        responses(row.getLong("id"))))
                .list();
    }

    /** With no closing day, it runs for as long as the rules ask. */
    @Transactional
    public Consultation open(Actor actor, long id, @Nullable LocalDate closing, @Nullable String why) {
        actor.require(Role.AUTHOR);
        Workspace work = drafts.open(store.lockOpen(id));
        Draft draft = work.draft();
        LocalDate today = LocalDate.now(clock);
        Procedure procedure = drafts.procedure(work);
        LocalDate closes = Objects.requireNonNullElse(closing, today.plusDays(procedure.consultationDays()));
        String reason = Typed.optional("Reason", why, Typed.PAGE);
        if (work.changes().isEmpty() || draft.rationale().isEmpty()) {
            throw new Conflict("A consultation publishes the draft's changes and its rationale, so it needs both.");
        }
        if (latest(draft).filter(last -> last.closes().isAfter(today)).isPresent()) {
            throw new Conflict("A consultation on this draft is still open.");
        }
        if (closes.isBefore(today) || closes.isAfter(today.plusDays(MOST_DAYS))) {
            throw new BadInput("Closes must be from today to a year ahead.");
        }
        if (closes.isBefore(today.plusDays(procedure.consultationDays())) && reason.isEmpty()) {
            throw new BadInput("Reason is needed for a consultation of fewer than %d days."
                    .formatted(procedure.consultationDays()));
        }
        store.addAuthor(id, actor.name());
        drafts.record(
                actor,
                draft,
                AuditEntry.of("consultation.opened", "Opened a consultation that closes on " + closes + ".")
                        .why(reason));
        String ending = "\n\nResponses are taken before " + closes + "."
                + (reason.isEmpty() ? "" : " The period is short: " + reason);
        String notice = notices.publish(
                        actor,
                        Announcement.of("consultation", "Consultation: " + draft.title(), work.forThePublic() + ending)
                                .about(work.concerned()))
                .page();
        jdbc.sql("insert into consultation (draft, opened, closes, reason, patch, notice) values (?, ?, ?, ?, ?, ?)")
                .params(id, today, closes, reason, draft.patch(), notice)
                .update();
        return latest(draft).orElseThrow();
    }

    @Transactional
    public Response respond(
            Actor actor, long id, @Nullable String from, @Nullable LocalDate on, @Nullable String said) {
        actor.require(Role.AUTHOR, Role.COMPLIANCE);
        Draft draft = store.lockOpen(id);
        Consultation consultation = latest(draft).orElseThrow(() -> new Conflict("This draft has no consultation."));
        LocalDate today = LocalDate.now(clock);
        LocalDate received = Objects.requireNonNullElse(on, today);
        String respondent = Typed.required("Respondent", from, Typed.LINE);
        String words = Typed.required("Response", said, Typed.PAGE);
        if (received.isBefore(consultation.opened())
                || received.isAfter(today)
                || !received.isBefore(consultation.closes())) {
            throw new BadInput(
                    "Received must be a day so far on which the consultation was open: from %s, and before %s."
                            .formatted(consultation.opened(), consultation.closes()));
        }
        long responseId = jdbc.sql("""
                        insert into consultation_response (consultation, respondent, received, words, recorded_by)
                        values (?, ?, ?, ?, ?) returning id""")
                .params(consultation.id(), respondent, received, words, actor.name())
                .query(Long.class)
                .single();
        Response response = response(draft, responseId);
        drafts.record(
                actor,
                draft,
                AuditEntry.of("consultation.answered", "Recorded a response from " + respondent + ".")
                        .after(response));
        return response;
    }

    @Transactional
    public Response review(Actor actor, long id, long responseId, @Nullable String concluded) {
        actor.require(Role.AUTHOR, Role.MEMBER);
        Draft draft = store.lockOpen(id);
        Response response = response(draft, responseId);
        String conclusion = Typed.required("Conclusion", concluded, Typed.PAGE);
        if (response.conclusion() != null) {
            throw new Conflict(response.reviewedBy() + " has already reviewed this response.");
        }
        jdbc.sql("insert into response_review values (?, ?, ?)")
                .params(responseId, conclusion, actor.name())
                .update();
        drafts.record(
                actor,
                draft,
                AuditEntry.of("consultation.reviewed", "Reviewed the response from " + response.respondent() + ".")
                        .why(conclusion));
        return response(draft, responseId);
    }

    private Optional<Consultation> latest(Draft draft) {
        return of(draft).stream().reduce((earlier, later) -> later);
    }

    private Response response(Draft draft, long id) {
        return of(draft).stream()
                .flatMap(consultation -> consultation.responses().stream())
                .filter(response -> response.id() == id)
                .findFirst()
                .orElseThrow(() -> new NotFound("This draft has no response " + id + "."));
    }

    private List<Response> responses(long consultation) {
        return jdbc.sql(
                        "select * from consultation_response left join response_review on response = id where consultation = ? order by id")
                .param(consultation)
                .query((row, n) -> new Response(
                        row.getLong("id"),
                        row.getString("respondent"),
                        row.getObject("received", LocalDate.class),
                        row.getString("words"),
                        row.getString("recorded_by"),
                        row.getString("conclusion"),
                        row.getString("reviewed_by")))
                .list();
    }
}
