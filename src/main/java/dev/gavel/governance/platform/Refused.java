package dev.gavel.governance.platform;

/** The actor may not do this: HTTP 403. The message is shown to the user, and the refusal is logged. */
public class Refused extends RuntimeException {
    public Refused(String sentence) {
        super(sentence);
    }
}
