package dev.gavel.governance.proposals.lines;

import dev.gavel.engine.rebalance.Action;
import dev.gavel.engine.rebalance.Line;
import dev.gavel.engine.review.ReviewedLine;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One bond of a stored proposal. Weights are fractions, and the figures from {@code par} on are null unless it is held.
 *
 * @param byRules the action before any override
 * @param reasons sorted, and separated by semicolons
 * @param cause why it changes; empty if it does not
 * @param story why an addition enters just now
 * @param concern why it needs a decision; empty if it does not
 * @param news what happened to it after the cut-off
 */
public record StoredLine(
        String id,
        String name,
        String issuer,
        String sector,
        String country,
        @Nullable LocalDate maturity,
        Action action,
        Action byRules,
        String reasons,
        String explanation,
        String rating,
        @Nullable BigDecimal parBefore,
        @Nullable BigDecimal par,
        @Nullable Double price,
        @Nullable Double accrued,
        @Nullable Double marketValue,
        double weightBefore,
        double weight,
        @Nullable Double awf,
        String cause,
        String story,
        String concern,
        String news) {

    /** The headings of {@link #cells}. */
    public static final List<String> COLUMNS = List.of(("id name issuer sector country maturity action by_rules reasons"
                    + " explanation rating par_before par price accrued market_value weight_before weight awf cause"
                    + " story concern news")
            .split(" "));

    private static final Pattern CLAUSE = Pattern.compile(" \\([^()]*\\)\\.(?= |$)");

    public static StoredLine of(ReviewedLine reviewed) {
        Line line = reviewed.line();
        Line.Holding held = line.holding();
        return new StoredLine(
                line.id(),
                line.name(),
                line.issuer(),
                reviewed.sector(),
                reviewed.country(),
                line.bond() == null ? null : line.bond().maturity(),
                line.action(),
                line.byRules(),
                String.join(";", line.reasons()),
                line.explanation(),
                line.rating(),
                line.spell() == null ? null : line.spell().par(),
                line.par(),
                held == null ? null : held.price(),
                held == null ? null : held.accrued(),
                held == null ? null : held.marketValue(),
                reviewed.weightBefore(),
                reviewed.weight(),
                held == null ? null : held.awf(),
                reviewed.cause(),
                reviewed.story(),
                reviewed.concern(),
                reviewed.news());
    }

    public double weightChange() {
        return weight - weightBefore;
    }

    /** Why, for a list: without the clauses, and empty for a member that simply stays. */
    public String brief() {
        if (!story.isEmpty() || (action == Action.KEEP && reasons.isEmpty())) {
            return story;
        }
        return CLAUSE.matcher(explanation).replaceAll(".");
    }

    /** In the order of the table's columns. */
    public List<@Nullable Object> cells() {
        return Arrays.asList(
                id,
                name,
                issuer,
                sector,
                country,
                maturity,
                action.name(),
                byRules.name(),
                reasons,
                explanation,
                rating,
                parBefore,
                par,
                price,
                accrued,
                marketValue,
                weightBefore,
                weight,
                awf,
                cause,
                story,
                concern,
                news);
    }
}
