package dev.gavel.governance.publishing;

import dev.gavel.engine.levels.Hold;
import dev.gavel.engine.levels.Level;
import dev.gavel.engine.levels.Thresholds;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.tabular.Cells;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.NotFound;
import dev.gavel.governance.platform.Paged;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Sql;
import dev.gavel.governance.proposals.HeldPrices;
import dev.gavel.governance.publishing.HeldValue.State;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The record of holds. {@link Screening} opens them, and {@link Publisher#confirm} releases them. */
@Repository
public class Holds implements HeldPrices {
    /** The bond of a hold on the level. */
    static final String LEVEL = "";

    private final JdbcClient jdbc;
    private final AuditLog audit;
    private final Clock clock;

    Holds(JdbcClient jdbc, AuditLog audit, Clock clock) {
        this.jdbc = jdbc;
        this.audit = audit;
        this.clock = clock;
    }

    public HeldValue byId(long id) {
        return jdbc.sql("select * from hold where id = ?")
                .param(id)
                .query(Holds::read)
                .optional()
                .orElseThrow(() -> new NotFound("There is no hold " + id + "."));
    }

    /** Open ones first, then the newest. An empty index means all. */
    public Paged<HeldValue> search(String index, boolean openOnly, Paging paging) {
        String where = " from hold where ? in ('', index_code) and (state = 'OPEN' or not ?)";
        return paging.of(
                jdbc.sql("select *" + where + " order by state <> 'OPEN', id desc offset ? limit ?")
                        .params(index, openOnly, paging.offset(), paging.size())
                        .query(Holds::read)
                        .list(),
                jdbc.sql("select count(*)" + where)
                        .params(index, openOnly)
                        .query(Long.class)
                        .single());
    }

    @Override
    public List<String> bondsOnHold(String index) {
        return open(index, false).keySet().stream()
                .filter(bond -> !bond.equals(LEVEL))
                .sorted()
                .toList();
    }

    /** How many are open, by index. */
    Map<String, Integer> openCounts() {
        Map<String, Integer> counts = new HashMap<>();
        jdbc.sql("select index_code, count(*) from hold where state = 'OPEN' group by 1")
                .query(row -> {
                    counts.put(row.getString(1), row.getInt(2));
                });
        return counts;
    }

    /** By bond. */
    Map<String, HeldValue> open(String index, boolean intraday) {
        Map<String, HeldValue> open = new HashMap<>();
        jdbc.sql("select * from hold where index_code = ? and intraday = ? and state = 'OPEN'")
                .params(index, intraday)
                .query(Holds::read)
                .list()
                .forEach(hold -> open.put(hold.bond(), hold));
        return open;
    }

    List<HeldValue> confirmedIntraday(String index, LocalDate day) {
        return jdbc.sql("select * from hold where index_code = ? and intraday and since = ? and state = 'CONFIRMED'")
                .params(index, day)
                .query(Holds::read)
                .list();
    }

    /** Once such a price is confirmed the bond opens at it, since the move came before the index held the bond. */
    void markEntering(HeldValue hold) {
        jdbc.sql("update hold set entering = true where id = ?")
                .param(hold.id())
                .update();
    }

    /** A confirmed price of a future or an option counts from its own day, since what is built on the index follows its path. */
    public List<Hold> heldPrices(IndexDefinition index, LocalDate from, LocalDate through) {
        return jdbc.sql("""
                        select bond, day, held_close.suspect, accepted from hold join held_close on hold_id = id
                        where index_code = ? and bond <> '' and day between ? and ? and not ((entering or ?) and state = 'CONFIRMED')
                        order by day, bond collate "C\"""")
                .params(index.code(), from, through, !index.isBondIndex())
                .query((row, n) -> new Hold(
                        row.getString(1), row.getObject(2, LocalDate.class), row.getDouble(3), row.getDouble(4)))
                .list();
    }

    /** The days whose level was kept out, has not been confirmed since, and is still past its threshold. */
    List<LocalDate> heldDays(IndexDefinition index, List<Level> levels, Thresholds thresholds) {
        Map<LocalDate, Double> accepted = new HashMap<>();
        jdbc.sql("""
                        select day, accepted from hold join held_close on hold_id = id
                        where index_code = ? and bond = '' and state <> 'CONFIRMED'""").param(index.code()).query(row -> {
            accepted.put(row.getObject(1, LocalDate.class), row.getDouble(2));
        });
        return levels.stream()
                .filter(level -> thresholds
                        .level(index, accepted.getOrDefault(level.date(), level.headline()), level.headline())
                        .isPresent())
                .map(Level::date)
                .toList();
    }

    /** What a screening found of one price or level on one day. */
    record Move(String index, String bond, boolean intraday, LocalDate day, double accepted, double value) {}

    /** Opens, continues or ends a hold. {@code open} is the one that stands, and a null reason means the value is accepted. */
    @Nullable
    HeldValue note(Move move, @Nullable HeldValue open, @Nullable String reasonToHold) {
        if (reasonToHold == null) {
            if (open != null) {
                close(
                        Actor.SYSTEM,
                        open,
                        State.RETURNED,
                        "It came back to " + Cells.number(move.value()) + " on " + move.day() + ".");
            }
            return null;
        }
        HeldValue hold = jdbc.sql("""
                        insert into hold (index_code, bond, intraday, since, accepted, suspect, explanation) values (?, ?, ?, ?, ?, ?, ?)
                        on conflict (index_code, bond, intraday) where state = 'OPEN'
                        do update set suspect = excluded.suspect, explanation = excluded.explanation returning *""")
                .params(
                        move.index(),
                        move.bond(),
                        move.intraday(),
                        move.day(),
                        move.accepted(),
                        move.value(),
                        reasonToHold)
                .query(Holds::read)
                .single();
        if (!move.intraday()) {
            jdbc.sql("insert into held_close values (?, ?, ?)")
                    .params(hold.id(), move.day(), move.value())
                    .update();
        }
        if (open == null || !move.intraday()) {
            audit.record(
                    Actor.SYSTEM,
                    entry(
                                    open == null ? "hold.opened" : "hold.continued",
                                    "Held " + hold.subject() + " on " + move.day() + ".",
                                    hold)
                            .why(reasonToHold)
                            .register(AuditEntry.Register.DISREGARDED_INPUT));
        }
        return hold;
    }

    void close(Actor actor, HeldValue hold, State state, String why) {
        jdbc.sql("update hold set state = ?, closed_by = ?, closed_why = ?, closed_at = ? where id = ?")
                .params(state.name(), actor.name(), why, Sql.at(clock.instant()), hold.id())
                .update();
        String sentence = (state == State.CONFIRMED ? "Confirmed " : "Ended the hold on ") + hold.subject() + ".";
        audit.record(
                actor,
                entry("hold." + state.name().toLowerCase(Locale.ROOT), sentence, hold)
                        .why(why));
    }

    void lapseIntraday(String index, LocalDate closed) {
        open(index, true).values().stream()
                .filter(hold -> !hold.since().isAfter(closed))
                .forEach(hold -> close(Actor.SYSTEM, hold, State.LAPSED, "The day has closed."));
    }

    private static AuditEntry entry(String kind, String sentence, HeldValue hold) {
        return AuditEntry.of(kind, sentence)
                .index(hold.index())
                .bond(hold.bond().isEmpty() ? null : hold.bond())
                .link(hold.page())
                .before(hold.accepted())
                .after(hold.suspect());
    }

    private static HeldValue read(ResultSet row, int n) throws SQLException {
        return new HeldValue(
                row.getLong("id"),
                row.getString("index_code"),
                row.getString("bond"),
                row.getBoolean("intraday"),
                row.getObject("since", LocalDate.class),
                row.getDouble("accepted"),
                row.getDouble("suspect"),
                row.getString("explanation"),
                State.valueOf(row.getString("state")),
                row.getString("closed_by"),
                row.getString("closed_why"),
                Sql.instantOrNull(row, "closed_at"));
    }
}
