/** All that a proof is trusted on, beside the bounds themselves. It knows nothing of options, samples or computed values. */
@NullMarked
package dev.bracket.core.check;

import org.jspecify.annotations.NullMarked;
