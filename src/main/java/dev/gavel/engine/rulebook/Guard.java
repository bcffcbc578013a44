package dev.gavel.engine.rulebook;

/** Refuses DMN that could reach outside its tables. It stands before every compile. */
public final class Guard {
    private static final int MOST_CHARACTERS = 20_000_000;

    private Guard() {}

    public static void inspect(String file, String xml) {
        if (xml.length() > MOST_CHARACTERS) {
            throw new RuleError(file + " is larger than the limit of 20 MB");
        }
        if (xml.contains("<!DOCTYPE")) {
            throw new RuleError(file + " has a DOCTYPE, which a rule file may not");
        }
    }
}
