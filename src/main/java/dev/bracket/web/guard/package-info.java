/** What a request must pass, and how its body is read, before it reaches a route. */
@NullMarked
package dev.bracket.web.guard;

import org.jspecify.annotations.NullMarked;
