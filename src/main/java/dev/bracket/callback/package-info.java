/** Functions behind a URL: which addresses may be called, and how. */
@NullMarked
package dev.bracket.callback;

import org.jspecify.annotations.NullMarked;
