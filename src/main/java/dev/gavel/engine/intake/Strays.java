package dev.gavel.engine.intake;

import dev.gavel.engine.market.Dossier;
import dev.gavel.engine.market.Event;
import dev.gavel.engine.market.Market;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Facts that reach no bond, most often because one file has CUSIPs and another ISINs. */
final class Strays {
    private static final int LISTED = 10;

    private Strays() {}

    static List<String> in(Market market, Set<FileKind> kinds) {
        List<String> warnings = new ArrayList<>();
        List<String> ids = subjects(market, Event.Scope.BOND).stream()
                .filter(id -> market.dossier(id).terms().isEmpty())
                .toList();
        Set<String> issuers = subjects(market, Event.Scope.ISSUER);
        if (!issuers.isEmpty()) {
            market.bonds().forEach(bond -> bond.terms().forEach(terms -> issuers.remove(terms.issuer())));
        }
        list("The events name bonds that are not among the bonds: ", ids, warnings);
        list("The events name issuers that have no bond: ", issuers, warnings);
        if (kinds.contains(FileKind.RATINGS) && market.bonds().stream().noneMatch(bond -> isRated(market, bond))) {
            warnings.add("No rating names any of the bonds or their issuers");
        }
        if (kinds.contains(FileKind.PRICES)
                && market.bonds().stream().allMatch(bond -> bond.quotes().isEmpty())) {
            warnings.add("No price up to the day in question names any of the bonds");
        }
        return warnings;
    }

    private static boolean isRated(Market market, Dossier bond) {
        return !bond.ratings().isEmpty()
                || !market.issuerRatingsOn(bond.terms().get(0).issuer(), LocalDate.MAX)
                        .isEmpty();
    }

    private static Set<String> subjects(Market market, Event.Scope scope) {
        return market.events().stream()
                .filter(event -> event.scope() == scope)
                .map(Event::subject)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static void list(String sentence, Collection<String> names, List<String> warnings) {
        if (!names.isEmpty()) {
            warnings.add(sentence
                    + names.stream().limit(LISTED).map(Problem::shorten).collect(Collectors.joining(", "))
                    + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : ""));
        }
    }
}
