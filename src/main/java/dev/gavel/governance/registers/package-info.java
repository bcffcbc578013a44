/** The committees' standing decisions, such as sanctions and terminations, and the register of complaints. */
@NullMarked
package dev.gavel.governance.registers;

import org.jspecify.annotations.NullMarked;
