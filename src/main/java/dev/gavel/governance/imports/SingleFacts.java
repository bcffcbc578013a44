package dev.gavel.governance.imports;

import dev.gavel.engine.BadInput;
import dev.gavel.engine.intake.Column;
import dev.gavel.engine.intake.FileKind;
import dev.gavel.engine.intake.Mapping;
import dev.gavel.engine.intake.Question;
import dev.gavel.engine.tabular.TableWriter;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Conflict;
import dev.gavel.governance.platform.Paging;
import dev.gavel.governance.platform.Progress;
import dev.gavel.governance.platform.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Enters or corrects one fact. It is an import of one row, so it is checked, kept and withdrawn like any other. */
@Service
@Transactional
public class SingleFacts {
    private final Reception reception;
    private final Preparation preparation;
    private final Ledger ledger;
    private final Imports imports;

    SingleFacts(Reception reception, Preparation preparation, Ledger ledger, Imports imports) {
        this.reception = reception;
        this.preparation = preparation;
        this.ledger = ledger;
        this.imports = imports;
    }

    /** Records the fact, whatever the warnings. The row's keys are columns of the kind's clean file. */
    public Import enter(Actor actor, FileKind kind, Map<String, String> row, String reason) {
        return record(actor, draft(actor, kind, row, Map.of(), reason));
    }

    /**
     * Records the fact if it raises no warning, and otherwise leaves it as a draft for a second look.
     *
     * @param corrected the event that this one corrects, which is taken back if the two do not share a key; may be empty
     */
    public Import offer(
            Actor actor, FileKind kind, Map<String, String> row, Map<String, String> corrected, String reason) {
        Import draft = draft(actor, kind, row, corrected, reason);
        return draft.warnings() > 0 ? draft : record(actor, draft);
    }

    private Import record(Actor actor, Import draft) {
        return ledger.record(actor, draft.id(), draft.sent().reason(), Progress.NONE);
    }

    private Import draft(
            Actor actor, FileKind kind, Map<String, String> row, Map<String, String> corrected, String reason) {
        actor.require(Role.ANALYST);
        Map<String, String> cells = filled(kind, row);
        List<Map<String, String>> rows = new ArrayList<>(List.of(cells));
        if (kind == FileKind.EVENTS && !corrected.isEmpty()) {
            Map<String, String> earlier = filled(kind, corrected);
            if (!CleanRows.eventKey(earlier).equals(CleanRows.eventKey(cells))) {
                earlier.put("withdrawn", "true");
                rows.add(earlier);
            }
        }
        Mapping inUnits = rows.stream().anyMatch(each -> each.containsKey("amount"))
                ? Mapping.NONE.with(Mapping.Setting.SCALE, "amount", "1")
                : Mapping.NONE;
        long id = reception.receiveForm(
                actor,
                title(kind, cells),
                Upload.of(kind.fileName(), csv(rows)),
                Choices.of(kind.code(), inUnits),
                Imports.reason(reason, true));
        Import draft = preparation.prepare(id, Progress.NONE);
        refuseFaults(draft.files().get(0));
        if (Objects.requireNonNull(draft.files().get(0).review()).touched().isEmpty()) {
            throw new Conflict("This is on file already, so nothing was recorded.");
        }
        return draft;
    }

    private static Map<String, String> filled(FileKind kind, Map<String, String> row) {
        List<Column> columns = kind.layout().columns();
        List<String> problems = new ArrayList<>();
        row.keySet().stream()
                .filter(name ->
                        columns.stream().noneMatch(column -> column.name().equals(name)))
                .forEach(name -> problems.add("\"" + name + "\" is not a column of " + kind.fileName() + "."));
        Map<String, String> cells = new LinkedHashMap<>();
        for (Column column : columns) {
            String value =
                    Objects.requireNonNullElse(row.get(column.name()), "").strip();
            if (!value.isEmpty()) {
                cells.put(column.name(), value);
            } else if (column.isNeeded()) {
                problems.add(label(column.name()) + " is missing.");
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        return cells;
    }

    private static byte[] csv(List<Map<String, String>> rows) {
        List<String> header =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        return TableWriter.csvBytes(
                header,
                table -> rows.forEach(row -> table.row(header.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList())));
    }

    private void refuseFaults(ImportFile file) {
        Reading reading = Objects.requireNonNull(file.reading());
        List<String> problems = new ArrayList<>(reading.problems());
        reading.missing().forEach(column -> problems.add(label(column) + " is missing."));
        reading.questions().stream().map(Question::text).forEach(problems::add);
        for (SetAside fault : imports.setAside(file, false, Paging.FIRST).items()) {
            problems.add((fault.column().isEmpty() ? "" : label(fault.column()) + ": ") + fault.reason() + ".");
        }
        if (!problems.isEmpty() || file.clean() == null) {
            throw new BadInput(problems.isEmpty() ? List.of("The values do not make a fact.") : problems);
        }
    }

    private static String title(FileKind kind, Map<String, String> cells) {
        String what = switch (kind) {
            case PRICES -> "a price";
            case RATINGS -> "a rating";
            case EVENTS -> "an event (" + cells.getOrDefault("type", "").replace('_', ' ') + ")";
            default -> "a row of " + kind.code();
        };
        String subject = Stream.of("id", "issuer", "country", "name", "calendar", "currency", "commodity", "underlying")
                .filter(cells::containsKey)
                .limit(1)
                .map(column -> " for " + cells.get(column))
                .collect(Collectors.joining());
        return Upload.printable(what + subject);
    }

    private static String label(String column) {
        return column.substring(0, 1).toUpperCase(Locale.ROOT)
                + column.substring(1).replace('_', ' ');
    }
}
