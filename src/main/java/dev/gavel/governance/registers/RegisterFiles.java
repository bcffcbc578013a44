package dev.gavel.governance.registers;

import dev.gavel.engine.market.EventType;
import dev.gavel.engine.market.Ruling;
import dev.gavel.engine.replay.Determination;
import dev.gavel.engine.replay.Inputs;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.platform.ContentStore;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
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
            for (RegisterEntry entry : sanctions) {
                boolean lifted = entry.get("treatment").equals(Sanctions.LIFT);
                table.row(
                        subjectIf("bond", entry),
                        subjectIf("issuer", entry),
                        subjectIf("country", entry),
                        lifted ? EventType.SANCTION_LIFTED : EventType.SANCTION,
                        entry.carried(),
                        entry.notBeforeCarried("effective"),
                        lifted ? "" : entry.get("treatment"),
                        "motion " + entry.motionId());
            }
        });
    }

    private static String subjectIf(String scope, RegisterEntry entry) {
        return entry.get("scope").equals(scope) ? entry.get("subject") : "";
    }
}
