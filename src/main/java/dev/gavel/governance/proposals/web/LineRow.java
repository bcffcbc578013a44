package dev.gavel.governance.proposals.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.governance.platform.web.Formats;
import dev.gavel.governance.proposals.ProposalVersion;
import dev.gavel.governance.proposals.lines.StoredLine;
import org.springframework.web.util.UriUtils;

/** A line as the table of bonds shows it. Formatting here costs a fraction of what a template's expressions would. */
public record LineRow(
        String link,
        String name,
        String id,
        String issuer,
        String action,
        String actionClass,
        String rating,
        String maturity,
        String par,
        String weight,
        String change,
        String why) {

    static LineRow of(ProposalVersion version, StoredLine line, Formats fmt) {
        String overridden = line.byRules() == line.action() ? "" : " By the rules: " + fmt.label(line.byRules()) + ".";
        return new LineRow(
                version.page() + "/bond?bond=" + UriUtils.encode(line.id(), UTF_8),
                line.name().isEmpty() ? line.id() : line.name(),
                line.id(),
                line.issuer(),
                fmt.label(line.action()),
                "tag tag-" + fmt.tone(line.action()),
                line.rating().isEmpty() ? "–" : line.rating(),
                fmt.date(line.maturity()),
                fmt.compact(line.par()),
                fmt.percent(line.action().isHeld() ? line.weight() : null, 3),
                fmt.signed(10_000 * line.weightChange(), 1),
                (line.news() + " " + line.brief() + overridden).strip());
    }
}
