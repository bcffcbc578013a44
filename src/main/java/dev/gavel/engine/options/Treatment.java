package dev.gavel.engine.options;

import dev.gavel.engine.market.Coded;
import java.util.List;

/** What the committee may order for a day on which the exchange closed and the rules leave the matter to it. */
public enum Treatment implements Coded {
    PREVIOUS_CLOSE("use the previous closes, and leave any roll to the next open day"),
    LATEST_PRICES("calculate and roll on the day's prices, with the usual fallbacks");

    /** The file of {@link Decisions} that holds its orders. */
    public static final String FILE = "treatments.csv";

    public static final List<String> COLUMNS = List.of("index", "date", "treatment");

    private final String words;

    Treatment(String words) {
        this.words = words;
    }

    public String inWords() {
        return words;
    }
}
