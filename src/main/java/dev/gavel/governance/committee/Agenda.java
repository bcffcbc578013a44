package dev.gavel.governance.committee;

import java.util.List;

/**
 * What a coming meeting has before it. It follows the committee's business until the meeting is closed.
 *
 * @param pending other work that awaits the chair on the committee's indices
 * @param added the chair's own items
 */
public record Agenda(List<MotionView> motions, List<HomeItem> pending, List<String> added) {}
