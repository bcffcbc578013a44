package dev.gavel.engine.rebalance;

import dev.gavel.engine.market.Coded;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.EventType;
import dev.gavel.engine.rulebook.Evaluation;
import dev.gavel.engine.rulebook.Outcome;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.engine.rulebook.Step;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The table "Event treatment" of events.dmn, in the engine's own words. */
public final class EventPolicy {
    public enum Effect implements Coded {
        NONE,
        LOWER_PAR,
        RAISE_PAR,
        REDEEM,
        DEFAULT,
        FLAT,
        CURE,
        SANCTION,
        LIFT_SANCTION,
        MERGE,
        EXTEND
    }

    public enum CountsBy implements Coded {
        ANNOUNCEMENT,
        REFERENCE_DATE,
        REBALANCE_DATE
    }

    public enum Notice implements Coded {
        NONE,
        CALL,
        TENDER,
        PREREFUNDING
    }

    /** An alert goes before the committee when it comes after the cut-off. */
    public record Treatment(Effect effect, CountsBy countsBy, String cause, Notice notice, boolean alert) {
        boolean counts(Event event, RebalanceDates dates) {
            return switch (countsBy) {
                case ANNOUNCEMENT -> true;
                case REFERENCE_DATE -> event.isEffectiveBy(dates.reference());
                case REBALANCE_DATE -> event.isEffectiveBy(dates.rebalance());
            };
        }
    }

    private record Kind(EventType type, boolean wholeBond) {}

    private final Rulebook rulebook;
    private final Map<Kind, Treatment> treatments = new ConcurrentHashMap<>();

    public EventPolicy(Rulebook rulebook) {
        this.rulebook = rulebook;
    }

    public Treatment of(Event event) {
        return treatments.computeIfAbsent(new Kind(event.type(), event.amount() == null), kind -> {
            Outcome row = evaluate(event).outcome("Event treatment");
            return new Treatment(
                    row.choice("effect", Effect.class),
                    row.choice("counts_by", CountsBy.class),
                    row.text("cause"),
                    row.choice("notice", Notice.class),
                    row.flag("alert"));
        });
    }

    List<Step> steps(Event event) {
        Evaluation evaluation = evaluate(event);
        evaluation.outcome("Event treatment");
        return evaluation.steps();
    }

    private Evaluation evaluate(Event event) {
        return rulebook.model("common/events.dmn")
                .about(
                        "the event of " + event.subject(),
                        Map.of("event_type", event.type().code(), "whole_bond", event.amount() == null)::get);
    }
}
