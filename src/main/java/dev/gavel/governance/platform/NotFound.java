package dev.gavel.governance.platform;

/** There is no such thing, or the actor may not know of it: HTTP 404. The message is shown to the user. */
public class NotFound extends RuntimeException {
    public NotFound(String sentence) {
        super(sentence);
    }
}
