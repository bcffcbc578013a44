package dev.gavel.governance.committee;

import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Forms committees and changes their charters. */
@Service
@Transactional
public class Charters {
    private static final Pattern INDEX_CODE = Pattern.compile("[^\\s\\p{Cntrl}]{1,100}");

    private final Committees committees;
    private final Rolls rolls;
    private final People people;
    private final AuditLog audit;

    Charters(Committees committees, Rolls rolls, People people, AuditLog audit) {
        this.committees = committees;
        this.rolls = rolls;
        this.people = people;
        this.audit = audit;
    }

    /** Forms a committee. An index that it names, and the general remit, leave the committee that had them. */
    public Committee form(Actor actor, Charter charter) {
        actor.require(Role.ADMINISTRATOR);
        List<Committee> others = committees.heldForChange().committees();
        check(charter, others);
        Committee formed = committees.byId(committees.insert(charter));
        audit.record(
                actor,
                AuditEntry.of("committee.formed", "Formed the committee \"" + charter.name() + "\".")
                        .link(formed.page())
                        .after(charter)
                        .as(Role.ADMINISTRATOR));
        takeOver(actor, charter, others);
        return formed;
    }

    public Committee revise(Actor actor, long id, int revision, Charter charter) {
        actor.require(Role.ADMINISTRATOR);
        List<Committee> others = committees.heldForChange().committees().stream()
                .filter(each -> each.id() != id)
                .toList();
        Committee before = committees.byId(id);
        if (before.charter().equals(charter)) {
            return before;
        }
        if (before.revision() != revision) {
            throw new Conflict(
                    "This committee has changed since you opened it. Open it again, and repeat your change.");
        }
        check(charter, others);
        change(actor, before, charter);
        takeOver(actor, charter, others);
        return committees.byId(id);
    }

    private void takeOver(Actor actor, Charter taker, List<Committee> others) {
        for (Committee other : others) {
            List<String> kept = new ArrayList<>(other.charter().indices());
            kept.removeAll(taker.indices());
            Charter left =
                    other.charter().governing(kept).asGeneral(other.charter().general() && !taker.general());
            if (!left.equals(other.charter())) {
                change(actor, other, left);
            }
        }
        rolls.follow(actor, committees.remits());
    }

    private void change(Actor actor, Committee committee, Charter charter) {
        committees.update(committee.id(), charter);
        audit.record(
                actor,
                AuditEntry.of("committee.changed", "Changed the committee \"" + charter.name() + "\".")
                        .link(committee.page())
                        .before(committee.charter())
                        .after(charter)
                        .as(Role.ADMINISTRATOR));
    }

    private void check(Charter charter, List<Committee> others) {
        Problems problems = new Problems();
        problems.line("Name", charter.name());
        problems.addIf(
                others.stream().anyMatch(other -> other.name().equalsIgnoreCase(charter.name())),
                "Name: another committee is called \"" + charter.name() + "\".");
        for (String index : charter.indices()) {
            problems.addIf(!INDEX_CODE.matcher(index).matches(), "Indices: \"" + index + "\" is not an index code.");
        }
        problems.addIf(charter.chair().isEmpty(), "Chair: choose who chairs the committee.");
        if (!charter.chair().isEmpty()) {
            checkRole(problems, "Chair", List.of(charter.chair()), Role.CHAIR);
        }
        checkRole(
                problems,
                "Members",
                charter.members().stream()
                        .map(Charter.Seat::account)
                        .filter(account -> !account.equals(charter.chair()))
                        .toList(),
                Role.MEMBER);
        checkRole(problems, "Analysts", charter.analysts(), Role.ANALYST);
        charter.members().forEach(seat -> problems.optionalLine("Organisation", seat.organisation()));
        problems.raise();
    }

    private void checkRole(Problems problems, String field, List<String> accounts, Role role) {
        List<String> holders = people.holding(role);
        for (String account : accounts) {
            problems.addIf(
                    !holders.contains(account),
                    field + ": \"" + account + "\" is not an active account with the " + role.label() + " role.");
        }
    }
}
