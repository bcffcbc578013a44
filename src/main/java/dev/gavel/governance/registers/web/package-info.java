/** Pages and API of the registers. */
@NullMarked
package dev.gavel.governance.registers.web;

import org.jspecify.annotations.NullMarked;
