package dev.gavel.governance.compliance;

import dev.gavel.engine.audit.LoggedEntry;
import dev.gavel.governance.audit.AuditFilter;
import dev.gavel.governance.audit.AuditTrail;
import dev.gavel.governance.imports.Bonds;
import dev.gavel.governance.imports.RecordedFact;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.web.Formats;
import dev.gavel.governance.proposals.lines.Lines;
import dev.gavel.governance.proposals.lines.StoredLine;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Everything that Gavel has learnt or decided about one bond, in the order that it did. */
@Service
public class BondStories {
    private static final Pattern OF_PROPOSAL = Pattern.compile("/proposals/(\\d+)");

    private final Bonds bonds;
    private final AuditTrail trail;
    private final Lines lines;
    private final Formats fmt;

    BondStories(Bonds bonds, AuditTrail trail, Lines lines, Formats fmt) {
        this.bonds = bonds;
        this.trail = trail;
        this.lines = lines;
        this.fmt = fmt;
    }

    /**
     * A fact that was recorded, or an entry of the log.
     *
     * @param mark what sets it apart, such as "Superseded" or "Discretion"; often empty
     * @param seq the audit entry; null for a fact, which its import's entry covers
     */
    public record Step(
            Instant at,
            String who,
            String what,
            String detail,
            String mark,
            @Nullable String link,
            @Nullable Long seq) {}

    /** Oldest first. Of its daily prices, only those that were corrected or withdrawn are told. */
    public List<Step> of(Actor actor, String bond) {
        actor.require(Role.COMPLIANCE);
        List<RecordedFact> facts = new ArrayList<>(bonds.history(bond, null).facts());
        Collections.reverse(facts);
        Set<@Nullable LocalDate> repriced = facts.stream()
                .filter(fact -> isPrice(fact) && fact.state() != RecordedFact.State.STANDING)
                .map(RecordedFact::date)
                .collect(Collectors.toCollection(HashSet::new));
        List<Step> steps = facts.stream()
                .filter(fact -> !isPrice(fact) || repriced.contains(fact.date()))
                .map(fact -> step(fact, bond))
                .collect(Collectors.toCollection(ArrayList::new));
        trail.forEach(AuditFilter.ofBond(bond), entry -> steps.add(step(entry, bond)));
        steps.sort(Comparator.comparing(Step::at));
        return steps;
    }

    private static boolean isPrice(RecordedFact fact) {
        return fact.kind().equals("prices");
    }

    private Step step(RecordedFact fact, String bond) {
        String noun = switch (fact.kind()) {
            case "bonds" -> "Terms and amount";
            case "members" -> "Membership";
            case "countries" -> "Country";
            default -> fmt.label(fact.kind().replaceFirst("s$", ""));
        };
        String value = fact.value().matches("\\d{7,}") ? fmt.number(new BigDecimal(fact.value())) : fact.value();
        String what = noun + (fact.subject().equals(bond) ? "" : " of " + fact.subject())
                + (fact.date() == null ? "" : ", " + fmt.date(fact.date())) + ": "
                + (fact.what() + " " + value).strip();
        String detail = new TreeMap<>(fact.columns())
                .entrySet().stream()
                        .map(column -> column.getKey() + " " + column.getValue())
                        .collect(Collectors.joining(" · "));
        String mark = fact.state() == RecordedFact.State.STANDING ? "" : fmt.label(fact.state());
        return new Step(fact.recordedAt(), fact.recordedBy(), what, detail, mark, "/imports/" + fact.importId(), null);
    }

    private Step step(LoggedEntry entry, String bond) {
        Matcher proposal = OF_PROPOSAL.matcher(Objects.toString(entry.link(), ""));
        Optional<StoredLine> line =
                proposal.matches() ? lines.find(Long.parseLong(proposal.group(1)), bond) : Optional.empty();
        String detail = line.map(decided -> (decided.cause() + ". " + decided.explanation())
                        .replaceFirst("^\\. ", "")
                        .strip())
                .orElse(Objects.toString(entry.why(), ""));
        String what = line.map(decided -> fmt.label(decided.action()) + ": ").orElse("") + entry.sentence();
        return new Step(
                entry.at(),
                entry.actor(),
                what,
                detail,
                entry.register() == null ? "" : fmt.label(entry.register()),
                entry.link(),
                entry.seq());
    }
}
