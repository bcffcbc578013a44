package dev.gavel.governance.registers;

import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.Inputs;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.platform.ContentStore;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.springframework.stereotype.Service;

/** The registers as clean files, which a determination pins after the imported ones. */
@Service
public class RegisterFiles {
    private static final List<String> EVENT_COLUMNS =
            List.of("id", "issuer", "country", "type", "announced", "effective", "detail", "ref");

    private final RegisterStore store;
    private final List<BondRegister> bondRegisters;
    private final ContentStore contents;

    RegisterFiles(RegisterStore store, List<BondRegister> bondRegisters, ContentStore contents) {
        this.store = store;
        this.bondRegisters = bondRegisters;
        this.contents = contents;
    }

    /** Stores what had carried by a moment, and names it. An empty register gives no file. */
    public List<Determination.Input> knownAt(Instant moment) {
        List<RegisterEntry> carried = store.carriedBy(moment);
        List<RegisterEntry> sanctions = in(Sanctions.CODE, carried);
        List<Ruling> rulings = bondRegisters.stream()
                .flatMap(register -> register.rulings(in(register.code(), carried)).stream())
                .toList();
        List<Determination.Input> inputs = new ArrayList<>();
        if (!sanctions.isEmpty()) {
            inputs.add(new Determination.Input("events", "sanctions-register.csv", contents.put(events(sanctions))));
        }
        if (!rulings.isEmpty()) {
            inputs.add(new Determination.Input("overrides", "registers.csv", contents.put(Inputs.overrides(rulings))));
        }
        return inputs;
    }

    private static List<RegisterEntry> in(String register, List<RegisterEntry> entries) {
        return entries.stream()
                .filter(entry -> entry.register().equals(register))
                .toList();
    }

    private static byte[] events(List<RegisterEntry> sanctions) {
        return TableWriter.csvBytes(EVENT_COLUMNS, table -> {
            Map<List<String>, NavigableSet<LocalDate>> daysBySubject = new HashMap<>();
            for (RegisterEntry entry : sanctions) {
                boolean lifted = entry.get("treatment").equals(Sanctions.LIFT);
                LocalDate effective = entry.notBeforeCarried("effective");
                NavigableSet<LocalDate> days = daysBySubject.computeIfAbsent(
                        List.of(entry.get("scope"), entry.get("subject")), subject -> new TreeSet<>());
                days.add(effective);
                // The event that takes effect last stands, so an entry is repeated wherever one that it replaces is
                // due.
                for (LocalDate day : days.tailSet(effective, true)) {
                    table.row(
                            subjectIf("bond", entry),
                            subjectIf("issuer", entry),
                            subjectIf("country", entry),
                            lifted ? EventType.SANCTION_LIFTED : EventType.SANCTION,
                            entry.carried(),
                            day,
                            lifted ? "" : entry.get("treatment"),
                            "motion " + entry.motionId());
                }
            }
        });
    }

    private static String subjectIf(String scope, RegisterEntry entry) {
        return entry.get("scope").equals(scope) ? entry.get("subject") : "";
    }
}
