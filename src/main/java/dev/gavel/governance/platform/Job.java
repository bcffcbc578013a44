package dev.gavel.governance.platform;

/**
 * A bean that does one kind of long work in the background. The work and the mark that it is done commit in one
 * transaction, so after a crash a job starts again and is never half done or done twice.
 *
 * @param <T> the payload, a small record that is stored as JSON
 */
public interface Job<T> {
    /** The name under which {@link Jobs#submit} asks for this work. */
    String kind();

    Class<T> payloadType();

    /**
     * Does the work and returns the console path of its result. {@link BadInput}, {@link Conflict}, {@link Refused} and
     * {@link NotFound} roll it back and fail the job with their sentences.
     */
    String run(Actor actor, T payload, Progress progress);
}
