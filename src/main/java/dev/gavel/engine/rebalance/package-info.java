/** From market facts and a rulebook to a proposal with its weights. */
@NullMarked
package dev.gavel.engine.rebalance;

import org.jspecify.annotations.NullMarked;
