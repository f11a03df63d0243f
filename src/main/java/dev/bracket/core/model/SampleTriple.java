package dev.bracket.core.model;

/** Three samples, in the order in which a search went or, for a bracket, by x. */
public record SampleTriple(Sample a, Sample b, Sample c) {
    /** Whether this is a valid bracket for a minimum. Every bracket that is reported passes this test. */
    public boolean isBracket() {
        boolean finite = a.isFinite() && b.isFinite() && c.isFinite();
        boolean ordered = a.x() < b.x() && b.x() < c.x();
        return finite && ordered && b.fx() <= Math.min(a.fx(), c.fx()) && b.fx() < Math.max(a.fx(), c.fx());
    }

    public SampleTriple leftToRight() {
        return a.x() <= c.x() ? this : new SampleTriple(c, b, a);
    }

    public boolean hasTie() {
        return a.fx() == b.fx() || b.fx() == c.fx();
    }
}
