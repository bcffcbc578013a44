package dev.gavel.governance.registers;

import java.util.List;

/**
 * Published in the deciding transaction when an entry carries that can change a proposal.
 *
 * @param indices none for every index
 */
public record RegisterChanged(String title, List<String> indices) {}
