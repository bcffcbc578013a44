/** The log's Merkle tree, signed checkpoints, and the bundle that an auditor verifies offline. */
@NullMarked
package dev.gavel.engine.audit;

import org.jspecify.annotations.NullMarked;
