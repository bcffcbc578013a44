package dev.gavel.engine.audit;

/** Something in a log or a bundle is not what was signed. The message says what, and where. */
public class Unverified extends RuntimeException {
    public Unverified(String sentence) {
        super(sentence);
    }
}
