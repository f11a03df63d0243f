/** Functions behind a URL: which addresses may be called, and how. */
@NullMarked
package dev.bracket.function.callback;

import org.jspecify.annotations.NullMarked;
