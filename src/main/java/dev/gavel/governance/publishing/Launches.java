package dev.gavel.governance.publishing;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Role;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Where each series starts. A bond index starts by itself, when its first approved composition takes effect. */
@Service
public class Launches {
    private final JdbcClient jdbc;
    private final Rulebooks rulebooks;
    private final LevelSources sources;
    private final Holdings holdings;
    private final Editions editions;
    private final AuditLog audit;

    Launches(
            JdbcClient jdbc,
            Rulebooks rulebooks,
            LevelSources sources,
            Holdings holdings,
            Editions editions,
            AuditLog audit) {
        this.jdbc = jdbc;
        this.rulebooks = rulebooks;
        this.sources = sources;
        this.holdings = holdings;
        this.editions = editions;
        this.audit = audit;
    }

    /** The base level of each series, by its base date; empty if the index has not started. */
    public NavigableMap<LocalDate, Double> of(IndexDefinition index) {
        NavigableMap<LocalDate, Double> bases = new TreeMap<>();
        jdbc.sql("select base_date, base_level from launch where index_code = ?")
                .param(index.code())
                .query(row -> {
                    bases.put(row.getObject(1, LocalDate.class), row.getDouble(2));
                });
        if (index.isBondIndex()) {
            // Once a level is out, a composition approved later for an earlier month does not move the base.
            editions.first(index.code())
                    .or(() -> holdings.rebalanceDays(index.code()).stream().findFirst())
                    .ifPresent(day -> bases.put(day, index.baseLevel()));
        }
        return bases;
    }

    @Transactional
    public void launch(Actor actor, String code, LocalDate baseDate) {
        actor.require(Role.ANALYST);
        IndexDefinition index = rulebooks.index(code);
        editions.lock(code);
        if (index.isBondIndex()) {
            throw new Conflict(code + " is a bond index: it starts when its first approved composition takes effect.");
        }
        if (editions.last(code).isPresent()) {
            throw new Conflict(code + " has already started.");
        }
        // Until a level is out, a mistaken base date can be put right.
        jdbc.sql("delete from launch where index_code = ?").param(code).update();
        start(actor, index, baseDate, index.baseLevel(), "Launched");
    }

    /** Starts a new series, and keeps the old one. Only a carried motion calls this. A bond index restarts at a rebalance. */
    @Transactional
    public void restart(Actor actor, String code, LocalDate baseDate, double baseLevel) {
        editions.lock(code);
        IndexDefinition index = rulebooks.index(code);
        if (editions.last(code).filter(last -> last.day().isBefore(baseDate)).isEmpty()
                || of(index).containsKey(baseDate)) {
            throw new Conflict("A new series of " + code + " must start after its last published day.");
        }
        if (index.isBondIndex() && !holdings.rebalanceDays(code).contains(baseDate)) {
            throw new Conflict(
                    "A new series of " + code + " must start on the day an approved composition takes effect.");
        }
        start(actor, index, baseDate, baseLevel, "Restarted");
    }

    private void start(Actor actor, IndexDefinition index, LocalDate baseDate, double baseLevel, String verb) {
        if (!index.isBondIndex() && !sources.calendar(index).isBusinessDay(baseDate)) {
            throw new BadInput("Base date " + baseDate + " is not a business day of " + index.calendar() + ".");
        }
        jdbc.sql("insert into launch values (?, ?, ?)")
                .params(List.of(index.code(), baseDate, baseLevel))
                .update();
        audit.record(
                actor,
                AuditEntry.of("index.launched", "%s %s with the base date %s.".formatted(verb, index.code(), baseDate))
                        .index(index.code())
                        .link(Editions.pageOf(index.code()))
                        .after(baseLevel));
    }
}
