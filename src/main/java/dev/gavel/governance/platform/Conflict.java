package dev.gavel.governance.platform;

/** The subject's state forbids this, as after a stale page or a second click: HTTP 409. The message is shown. */
public class Conflict extends RuntimeException {
    public Conflict(String sentence) {
        super(sentence);
    }
}
