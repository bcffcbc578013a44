/** The append-only log of every change and decision, and its signed checkpoints. */
@NullMarked
package dev.gavel.governance.audit;

import org.jspecify.annotations.NullMarked;
