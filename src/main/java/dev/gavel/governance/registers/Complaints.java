package dev.gavel.governance.registers;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.committee.HomeItem;
import dev.gavel.governance.committee.HomeItems;
import dev.gavel.governance.committee.Motion;
import dev.gavel.governance.committee.Motions;
import dev.gavel.governance.committee.People;
import dev.gavel.governance.committee.Problems;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Refused;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Anyone records a complaint, compliance gives it to someone who was not involved, and that person answers it. */
@Service
@Transactional
public class Complaints implements HomeItems {
    private final JdbcClient jdbc;
    private final Motions motions;
    private final People people;
    private final Rulebooks rulebooks;
    private final AuditLog audit;
    private final Clock clock;

    Complaints(JdbcClient jdbc, Motions motions, People people, Rulebooks rulebooks, AuditLog audit, Clock clock) {
        this.jdbc = jdbc;
        this.motions = motions;
        this.people = people;
        this.rulebooks = rulebooks;
        this.audit = audit;
        this.clock = clock;
    }

    /** Unanswered complaints first, by due date. */
    public List<Complaint> visibleTo(Actor actor) {
        return jdbc
                .sql("select * from complaint order by case when finding is null then due end, id desc")
                .query(Complaints::read)
                .list()
                .stream()
                .filter(complaint -> complaint.isOpenTo(actor))
                .toList();
    }

    public Complaint byId(Actor actor, long id) {
        return find(id, "").filter(complaint -> complaint.isOpenTo(actor)).orElseThrow(() -> unknown(id));
    }

    /** Who could handle it: any active account that it does not concern. */
    public List<String> candidates(Complaint complaint) {
        return people.active().stream()
                .filter(account -> !complaint.involved().contains(account))
                .toList();
    }

    public Complaint record(Actor actor, Complaint.Receipt receipt) {
        LocalDate today = LocalDate.now(clock);
        LocalDate received = Objects.requireNonNullElse(receipt.received(), today);
        Problems problems = new Problems();
        String complainant = problems.line("From", receipt.complainant());
        String index = problems.optionalLine("Index", receipt.index());
        String summary = problems.text("Complaint", receipt.summary());
        problems.addIf(received.isAfter(today) || received.getYear() < 1900, "Received: give a day up to today.");
        Set<String> involved = involved(actor, receipt, problems);
        problems.raise();
        LocalDate due = Oversight.deadline(rulebooks.inForce(today), "complaint", received);
        Complaint complaint = jdbc.sql("""
                        insert into complaint (complainant, index_code, received, due, summary, involved, recorded_by)
                        values (?, ?, ?, ?, ?, ?, ?) returning *""")
                .params(complainant, index, received, due, summary, involved.toArray(String[]::new), actor.name())
                .query(Complaints::read)
                .single();
        return logged(actor, complaint, "recorded", "Recorded complaint " + complaint.id() + ".");
    }

    public Complaint assign(Actor actor, long id, @Nullable String handler) {
        actor.require(Role.COMPLIANCE);
        Complaint complaint = unanswered(actor, id);
        if (handler == null || !candidates(complaint).contains(handler)) {
            throw new BadInput("Handler: choose an active account that was not involved in the matter.");
        }
        Complaint assigned = jdbc.sql("update complaint set handler = ? where id = ? returning *")
                .params(handler, id)
                .query(Complaints::read)
                .single();
        return logged(actor, assigned, "assigned", "Gave complaint " + id + " to " + handler + ".");
    }

    public Complaint answer(Actor actor, long id, Complaint.@Nullable Finding finding, @Nullable String typed) {
        if (!actor.name().equals(unanswered(actor, id).handler())) {
            throw new Refused("Only the handler that compliance named answers a complaint.");
        }
        Problems problems = new Problems();
        problems.addIf(finding == null, "Finding: this is required.");
        String response = problems.text("Response", typed);
        problems.raise();
        Complaint answered = jdbc.sql(
                        "update complaint set finding = ?, response = ?, answered = ? where id = ? returning *")
                .params(String.valueOf(finding), response, LocalDate.now(clock), id)
                .query(Complaints::read)
                .single();
        return logged(actor, answered, "answered", "Answered complaint " + id + ": " + answered.standing() + ".");
    }

    /** They name no index, which keeps them off a committee's agenda. */
    @Override
    public List<HomeItem> itemsFor(Actor actor) {
        List<HomeItem> items = new ArrayList<>();
        for (Complaint each : visibleTo(actor)) {
            boolean own = actor.name().equals(each.handler());
            if (each.finding() == null && (own || actor.has(Role.COMPLIANCE))) {
                String task = own ? "Answer" : each.handler() == null ? "Name a handler for" : "Follow up";
                items.add(HomeItem.task(task + " complaint " + each.id(), each.page())
                        .due(each.due()));
            }
        }
        return items;
    }

    private Set<String> involved(Actor actor, Complaint.Receipt receipt, Problems problems) {
        Set<String> involved = new TreeSet<>();
        List<String> accounts = people.active();
        Stream.ofNullable(receipt.involved())
                .flatMap(List::stream)
                .map(String::valueOf)
                .forEach(account -> {
                    problems.addIf(
                            !accounts.contains(account), "Involved: \"" + account + "\" is not an active account.");
                    involved.add(account);
                });
        Long number = receipt.motion();
        if (number != null) {
            Optional<Motion> motion = motions.find(actor, number);
            problems.addIf(motion.isEmpty(), "Motion: there is no motion " + number + " that you may see.");
            motion.ifPresent(found -> {
                involved.add(found.mover());
                involved.addAll(found.barred());
                motions.roll(found.id()).stream()
                        .filter(ballot -> ballot.choice() != null)
                        .forEach(ballot -> involved.add(ballot.member()));
            });
        }
        return involved;
    }

    private Complaint unanswered(Actor actor, long id) {
        Complaint complaint =
                find(id, " for update").filter(each -> each.isOpenTo(actor)).orElseThrow(() -> unknown(id));
        if (complaint.finding() != null) {
            throw new Conflict("Complaint " + id + " has been answered.");
        }
        return complaint;
    }

    private Optional<Complaint> find(long id, String lock) {
        return jdbc.sql("select * from complaint where id = ?" + lock)
                .param(id)
                .query(Complaints::read)
                .optional();
    }

    private Complaint logged(Actor actor, Complaint complaint, String step, String sentence) {
        audit.record(
                actor,
                AuditEntry.of("complaint." + step, sentence)
                        .index(complaint.index().isEmpty() ? null : complaint.index())
                        .link(complaint.page())
                        .after(complaint));
        return complaint;
    }

    private static NotFound unknown(long id) {
        return new NotFound("There is no complaint " + id + " that you may see.");
    }

    private static Complaint read(ResultSet row, int n) throws SQLException {
        String finding = row.getString("finding");
        return new Complaint(
                row.getLong("id"),
                row.getString("complainant"),
                row.getString("index_code"),
                row.getObject("received", LocalDate.class),
                row.getObject("due", LocalDate.class),
                row.getString("summary"),
                Sql.texts(row, "involved"),
                row.getString("recorded_by"),
                row.getString("handler"),
                finding == null ? null : Complaint.Finding.valueOf(finding),
                row.getString("response"),
                row.getObject("answered", LocalDate.class));
    }
}
