/** The service's side of JavaScript functions: starting, lending and killing worker processes. */
@NullMarked
package dev.bracket.function.script;

import org.jspecify.annotations.NullMarked;
