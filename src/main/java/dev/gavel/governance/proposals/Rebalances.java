package dev.gavel.governance.proposals;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.market.Market;
import dev.gavel.engine.rebalance.Rebalance;
import dev.gavel.engine.rebalance.RebalanceDates;
import dev.gavel.engine.rebalance.Schedule;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.ProposalDetermination;
import dev.gavel.engine.review.Basis;
import dev.gavel.engine.rulebook.IndexDefinition;
import dev.gavel.engine.rulebook.Rulebook;
import dev.gavel.governance.authoring.Rulebooks;
import dev.gavel.governance.imports.Facts;
import dev.gavel.governance.platform.ContentStore;
import dev.gavel.governance.registers.RegisterFiles;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.springframework.util.ConcurrentLruCache;

/** Gathers what a rebalance is worked out from, and pins it by hash. Nothing here checks who asks. */
@Service
public class Rebalances {
    private static final int RULE_DIGESTS_KEPT = 256;
    private static final Set<String> FOR_OTHER_FAMILIES = Set.of("futures", "commodities", "option_prices", "options");

    private final Facts facts;
    private final RegisterFiles registers;
    private final Rulebooks rulebooks;
    private final ProposalStore proposals;
    private final OverrideStore overrides;
    private final ContentStore contents;
    private final Clock clock;
    private final ConcurrentLruCache<List<String>, String> ruleDigests;

    Rebalances(
            Facts facts,
            RegisterFiles registers,
            Rulebooks rulebooks,
            ProposalStore proposals,
            OverrideStore overrides,
            ContentStore contents,
            Clock clock) {
        this.facts = facts;
        this.registers = registers;
        this.rulebooks = rulebooks;
        this.proposals = proposals;
        this.overrides = overrides;
        this.contents = contents;
        this.clock = clock;
        this.ruleDigests = new ConcurrentLruCache<>(
                RULE_DIGESTS_KEPT, key -> Digests.ofRules(rulebooks.byHash(key.get(0)), key.get(1)));
    }

    /** The bond indices of today's rulebook. */
    public List<IndexDefinition> indices() {
        return rulebooks.today().indices().stream()
                .filter(IndexDefinition::isBondIndex)
                .toList();
    }

    /** By today's rules, with imported holidays and the committee's moves. */
    public Schedule schedule(String index) {
        return schedule(index, LocalDate.now(clock));
    }

    /** By the rules in force on a day. */
    public Schedule schedule(String index, LocalDate day) {
        Rulebook rulebook = rulebooks.inForce(day);
        IndexDefinition definition = rulebook.findIndex(index)
                .filter(IndexDefinition::isBondIndex)
                .orElseThrow(() -> new BadInput("Index: on %s there is no bond index \"%s\".".formatted(day, index)));
        return new Schedule(rulebook, definition, facts.holidays(), overrides.rulings(index));
    }

    /** The first rebalance that has yet to take effect. */
    public RebalanceDates next(String index) {
        return schedule(index).from(LocalDate.now(clock));
    }

    /** The facts, registers, membership and overrides as they are known now, with the rules of the rebalance date. */
    public Determination pin(String index, RebalanceDates dates) {
        Optional<ProposalVersion> last = proposals.standingBefore(index, dates.scheduled());
        List<Determination.Input> inputs = new ArrayList<>(facts.current());
        inputs.removeIf(file -> FOR_OTHER_FAMILIES.contains(file.kind()));
        // Imported members only open an index. From its first approval on, its own record is its membership.
        last.ifPresent(version -> {
            inputs.removeIf(file -> file.kind().equals(FileKind.MEMBERS.code()));
            inputs.add(new Determination.Input(
                    FileKind.MEMBERS.code(), "members-" + version.dates().rebalance() + ".csv", version.members()));
        });
        inputs.addAll(registers.knownAt(clock.instant()));
        inputs.addAll(overrides.pinned(index));
        String rules = rulebooks.inForce(dates.scheduled()).hash();
        return ProposalDetermination.of(index, dates.scheduled(), dates.asOf(), rules, inputs);
    }

    /** The rules, market and dates that a determination names, past or present. */
    public Basis basis(Determination determination) {
        Rulebook rulebook = rulebooks.byHash(determination.rulebook());
        RebalanceDates dates = ProposalDetermination.dates(determination, rulebook, contents::open);
        Market market = facts.market(determination.inputs(), dates.priceWindow());
        return new Basis(rulebook, rulebook.index(determination.index()), market, dates);
    }

    public Rebalance open(Determination determination) {
        return basis(determination).rebalance();
    }

    /** Whether anything that the version could depend on has changed since it was last checked. */
    public boolean isStale(ProposalVersion version) {
        return !version.checked().equals(key(pin(version.index(), version.dates())));
    }

    /** Equal for two determinations of one rebalance, as of one day, that must have the same result. */
    String key(Determination pinned) {
        String rules = ruleDigests.get(List.of(pinned.rulebook(), pinned.index()));
        return Determination.of(pinned.kind(), pinned.index(), Map.of(), rules, pinned.inputs())
                .hash();
    }
}
