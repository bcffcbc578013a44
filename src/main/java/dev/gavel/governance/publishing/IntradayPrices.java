package dev.gavel.governance.publishing;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.audit.AuditEntry;
import dev.gavel.governance.audit.AuditLog;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.platform.Role;
import dev.gavel.governance.platform.Sql;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Prices posted during the day. They feed indicative levels only, and never become facts. */
@Service
public class IntradayPrices {
    private static final int MOST_IN_A_POST = 100_000;
    private static final int LONGEST_ID = 100;

    public enum Kind {
        BOND,
        FUTURE,
        SERIES,
        OPTION
    }

    /**
     * One price.
     *
     * @param id a bond's id, a contract such as {@code CL 2024-03}, a name in series.csv, or a {@link PostedOption}
     */
    public record Posted(Kind kind, String id, double price) {}

    private final JdbcClient jdbc;
    private final ContentStore content;
    private final AuditLog audit;
    private final Clock clock;

    IntradayPrices(JdbcClient jdbc, ContentStore content, AuditLog audit, Clock clock) {
        this.jdbc = jdbc;
        this.content = content;
        this.audit = audit;
        this.clock = clock;
    }

    /** All or none. */
    @Transactional
    public void post(Actor actor, List<Posted> prices) {
        actor.require(Role.ANALYST);
        check(prices);
        jdbc.sql("""
                        insert into intraday_price (day, kind, subject, price, posted_by, posted_at)
                        select ?, kind, subject, price, ?, ? from unnest(?::text[], ?::text[], ?::float8[])
                            with ordinality as posted (kind, subject, price, n) order by n""")
                .params(LocalDate.now(clock), actor.name(), Sql.at(clock.instant()))
                .param(prices.stream().map(price -> price.kind().name()).toArray(String[]::new))
                .param(prices.stream().map(Posted::id).toArray(String[]::new))
                .param(prices.stream().mapToDouble(Posted::price).toArray())
                .update();
        audit.record(
                actor,
                AuditEntry.of(
                                "prices.posted",
                                "Posted " + prices.size()
                                        + (prices.size() == 1 ? " intraday price." : " intraday prices."))
                        .content("prices", content.putJson(prices)));
    }

    long countOn(LocalDate day) {
        return jdbc.sql("select count(*) from intraday_price where day = ?")
                .param(day)
                .query(Long.class)
                .single();
    }

    /** In the order they came. */
    List<Posted> on(LocalDate day) {
        return jdbc.sql("select kind, subject, price from intraday_price where day = ? order by id")
                .param(day)
                .query((row, n) -> new Posted(Kind.valueOf(row.getString(1)), row.getString(2), row.getDouble(3)))
                .list();
    }

    private static void check(List<Posted> prices) {
        if (prices.isEmpty() || prices.size() > MOST_IN_A_POST) {
            throw new BadInput(
                    "prices has " + prices.size() + " entries, but must have from 1 to " + MOST_IN_A_POST + ".");
        }
        List<String> problems = new ArrayList<>();
        for (int i = 0; i < prices.size(); i++) {
            Posted posted = prices.get(i);
            String place = "prices[" + i + "]: ";
            if (posted.id().isBlank()
                    || posted.id().length() > LONGEST_ID
                    || posted.id().chars().anyMatch(Character::isISOControl)) {
                problems.add(place + "id must be from 1 to " + LONGEST_ID + " printable characters.");
            } else if (posted.kind() == Kind.FUTURE && !posted.id().matches("\\S+ \\d{4}-(0[1-9]|1[0-2])")) {
                problems.add(place + "id is \"" + posted.id() + "\", but a future is named as in CL 2024-03.");
            } else if (posted.kind() == Kind.OPTION
                    && PostedOption.parse(posted.id()).isEmpty()) {
                problems.add(place + "id is \"" + posted.id()
                        + "\", but an option is named as in ACME call 2024-03-15 105.");
            }
            if (!Double.isFinite(posted.price()) || (posted.kind() == Kind.BOND && posted.price() <= 0)) {
                problems.add(place + "price must be a number, and for a bond above zero.");
            } else if (posted.kind() == Kind.OPTION && posted.price() < 0) {
                problems.add(place + "price is below zero, which an option's cannot be.");
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems.subList(0, Math.min(problems.size(), 100)));
        }
    }
}
