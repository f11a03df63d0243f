package dev.bracket.service.plot;

import dev.bracket.core.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Marks the evaluations and numbers them. Points that overlap share a label. */
final class Markers {
    private static final double OVERLAP = 9;

    private static final int LONGEST_LABEL = 9;

    /** With more clusters than this, labels keep their distance and so only some are drawn. */
    private static final int CROWD = 40;

    private final Svg svg;
    private final Frame frame;
    private final List<Cluster> clusters = new ArrayList<>();

    private record Cluster(double x, double y, boolean finite, List<Integer> numbers) {

        /** Such as "3,5–7"; where that is long, only the first and last. */
        String label() {
            StringBuilder runs = new StringBuilder().append(numbers.get(0));
            for (int i = 1; i < numbers.size(); i++) {
                boolean follows = numbers.get(i) == numbers.get(i - 1) + 1;
                boolean endsRun = i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1;
                if (!follows || endsRun) {
                    runs.append(follows ? "–" : ",").append(numbers.get(i));
                }
            }
            return runs.length() <= LONGEST_LABEL
                    ? runs.toString()
                    : numbers.get(0) + "…" + numbers.get(numbers.size() - 1);
        }
    }

    Markers(Svg svg, Frame frame) {
        this.svg = svg;
        this.frame = frame;
    }

    /** The first {@code known} points were not evaluated, and get no number. */
    void draw(List<Point> trace, int known, Labels labels) {
        Set<List<Long>> pixels = new HashSet<>();
        for (int i = 0; i < trace.size(); i++) {
            Point point = trace.get(i);
            double x = frame.x(point.x());
            double y = frame.y(point);
            if (pixels.add(List.of(Math.round(x), Math.round(y)))) {
                mark(x, y, point.isFinite(), i < known ? Svg.MUTED : Svg.BLUE);
            }
            if (i >= known) {
                clusterAt(x, y, point.isFinite()).numbers().add(i - known + 1);
            }
        }
        clusters.forEach(cluster -> labels.keepClear(cluster.x(), cluster.y()));
    }

    void number(Labels labels) {
        double room = clusters.size() > CROWD ? 24 : 0;
        for (Cluster cluster : clusters) {
            labels.add(cluster.x(), cluster.y(), cluster.label(), cluster.finite() ? Svg.BLUE : Svg.RED, room);
        }
    }

    private void mark(double x, double y, boolean finite, String colour) {
        if (finite) {
            svg.dot(x, y, colour);
        } else {
            svg.cross(x, y);
        }
    }

    private Cluster clusterAt(double x, double y, boolean finite) {
        for (Cluster cluster : clusters) {
            if (cluster.finite() == finite
                    && Math.abs(cluster.x() - x) < OVERLAP
                    && Math.abs(cluster.y() - y) < OVERLAP) {
                return cluster;
            }
        }
        Cluster added = new Cluster(x, y, finite, new ArrayList<>());
        clusters.add(added);
        return added;
    }
}
