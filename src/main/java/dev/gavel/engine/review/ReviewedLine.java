package dev.gavel.engine.review;

import dev.gavel.engine.rebalance.Line;
import java.util.Objects;

/**
 * A line of a proposal, with what a reviewer asks about it.
 *
 * @param cause why it changes; empty if it does not
 * @param story why an addition enters just now
 * @param concern why it needs a decision; empty if it does not
 * @param news what happened to it after the cut-off; empty if nothing did
 * @param weightBefore its weight going in, at the proposal's prices
 */
public record ReviewedLine(Line line, String cause, String story, String concern, String news, double weightBefore) {
    public double weight() {
        return line.holding() == null ? 0 : line.holding().weight();
    }

    public double weightChange() {
        return weight() - weightBefore;
    }

    public String sector() {
        return line.bond() == null ? "" : line.bond().sector();
    }

    public String country() {
        return line.bond() == null
                ? ""
                : Objects.requireNonNullElse(line.bond().countries().domicile(), "");
    }
}
