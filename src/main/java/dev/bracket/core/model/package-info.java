/** What the methods share: samples, steps, scales and verdicts. Every method minimises, and none knows the public classes. */
@NullMarked
package dev.bracket.core.model;

import org.jspecify.annotations.NullMarked;
