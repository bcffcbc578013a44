package dev.gavel.engine.intake;

import dev.gavel.engine.intake.spelling.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An event with no amount is of the whole bond, so an amount that goes unread, or is read in vain, moves a bond. */
final class EventDialect {
    private static final Pattern LIKE_AN_AMOUNT = Pattern.compile("amount|amt|principal|nominal|^par(?!t)|^face");

    private EventDialect() {}

    static void amend(Planner planner) {
        BondDialect.ids(planner);
        if (!planner.has("amount") && planner.isOpen("amount")) {
            unreadAmounts(planner);
        }
        int type = planner.sourceOf("type");
        if (type >= 0) {
            planner.finish(row -> extent(row, Words.key(row.cell(type))));
        }
    }

    private static void unreadAmounts(Planner planner) {
        List<String> headers = planner.unused().stream()
                .filter(index -> planner.evidence(index).isMostlyNumbers())
                .map(planner::header)
                .filter(header -> LIKE_AN_AMOUNT.matcher(Words.key(header)).find())
                .toList();
        if (headers.isEmpty()) {
            return;
        }
        String finding = "The file has no column amount, so each call or tender is of the whole bond";
        if (planner.isNative) {
            planner.notes.assume(finding + ". If " + Problem.quote(headers.get(0)) + " is the par affected, rename it");
        } else {
            planner.notes.ask(
                    Mapping.Setting.MAP,
                    "amount",
                    finding + ". Does another column hold the par affected?",
                    Stream.concat(headers.stream(), Stream.of("")).toList());
        }
    }

    private static void extent(Row row, String type) {
        if (type.equals("fullcall")) {
            row.set("amount", null);
        } else if (type.equals("partialcall")
                && row.number("amount", 0) == 0
                && row.problems().isEmpty()
                && !row.flag("withdrawn")) {
            row.reject("amount", "gives no par, which a partial call needs");
        } else if (row.text("type").equals("call") && row.number("amount", 1) == 0) {
            row.warn("amount", "calls none of the bond. For the whole bond, leave it empty");
        }
    }
}
