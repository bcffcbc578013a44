package dev.gavel.governance.registers;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.market.Ruling;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** A register whose entries reclassify, or rule on, a list of bonds. */
abstract class BondRegister implements Register {
    private final OnFile onFile;

    BondRegister(OnFile onFile) {
        this.onFile = onFile;
    }

    /** The overrides for one of an entry's bonds. */
    abstract List<Ruling> rulingsOn(String bond, RegisterEntry entry);

    @Override
    public List<String> subjects(RegisterEntry entry) {
        return entry.wording().bonds().stream()
                .map(bond -> subject(bond, entry))
                .toList();
    }

    /** The overrides that these entries amount to. Each stands until a later entry on the same bond takes effect. */
    List<Ruling> rulings(List<RegisterEntry> inOrderCarried) {
        Map<String, List<Ruling>> bySubject = new LinkedHashMap<>();
        for (RegisterEntry entry : inOrderCarried) {
            LocalDate from = entry.notBeforeCarried("effective");
            for (String bond : entry.wording().bonds()) {
                List<Ruling> rulings = bySubject.computeIfAbsent(subject(bond, entry), key -> new ArrayList<>());
                rulings.removeIf(earlier -> !earlier.from().isBefore(from));
                rulings.replaceAll(earlier -> earlier.standsOn(from) ? until(from.minusDays(1), earlier) : earlier);
                rulings.addAll(rulingsOn(bond, entry));
            }
        }
        return bySubject.values().stream().flatMap(List::stream).toList();
    }

    /** Names the bonds for a title. A mistyped id is refused, since it would silently change nothing. */
    String checkedBonds(SortedMap<String, String> answers) {
        List<String> bonds = Field.words(answers.getOrDefault("bonds", ""));
        List<String> unknown = onFile.unknownBonds(bonds);
        if (!unknown.isEmpty()) {
            throw new BadInput("Bonds: no import has mentioned " + String.join(", ", unknown) + ".");
        }
        return Wording.naming(bonds, "bonds");
    }

    Ruling ruling(Ruling.Kind kind, String bond, String value, RegisterEntry entry) {
        String reference = title() + ", motion " + entry.motionId();
        return new Ruling(entry.get("index"), kind, bond, value, entry.notBeforeCarried("effective"), null, reference);
    }

    /** Sets a column of bonds.csv to the entry's value of the same name. */
    List<Ruling> reclassify(String bond, RegisterEntry entry, String column) {
        return List.of(ruling(Ruling.Kind.RECLASSIFY_BOND, bond, column + "=" + entry.get(column), entry));
    }

    private static String subject(String bond, RegisterEntry entry) {
        return entry.get("index") + " " + bond;
    }

    private static Ruling until(LocalDate last, Ruling ruling) {
        return new Ruling(
                ruling.index(),
                ruling.kind(),
                ruling.subject(),
                ruling.value(),
                ruling.from(),
                last,
                ruling.reference());
    }
}
