/** What the process shares: settings, deadlines, memory and temporary files. */
@NullMarked
package dev.bracket.system;

import org.jspecify.annotations.NullMarked;
