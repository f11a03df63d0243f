/** Looks at the text of a script, for the service and for its workers. It needs only the JDK. */
@NullMarked
package dev.bracket.function.text.javascript;

import org.jspecify.annotations.NullMarked;
