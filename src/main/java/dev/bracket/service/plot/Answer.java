package dev.bracket.service.plot;

import dev.bracket.core.Numbers;
import dev.bracket.core.Report;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A root or an optimum, as a picture marks it. */
record Answer(double x, double fx, double error) {

    static List<Answer> listed(Report result) {
        return result.all().stream()
                .map(each -> new Answer(each.x(), each.fx(), each.error()))
                .toList();
    }

    /** Those listed, or else the one that a search converged on. */
    static List<Answer> of(Report result) {
        if (!result.all().isEmpty() || !result.converged()) {
            return listed(result);
        }
        return result
                .refined()
                .map(at -> new Answer(at.x(), at.fx(), result.refinedError().orElseThrow()))
                .or(() -> result.best().map(best -> new Answer(best.x(), best.fx(), 0)))
                .stream()
                .toList();
    }

    /** Of many that fall on one pixel, one is drawn. */
    static void draw(List<Answer> answers, Svg svg, Frame frame, Labels labels) {
        Set<List<Long>> pixels = new HashSet<>();
        List<Answer> apart = answers.stream()
                .filter(each -> pixels.add(List.of(Math.round(frame.x(each.x)), Math.round(frame.y(each.fx)))))
                .toList();
        for (Answer each : apart) {
            svg.diamond(frame.x(each.x), frame.y(each.fx));
            labels.keepClear(frame.x(each.x), frame.y(each.fx));
        }
        apart.forEach(each -> labels.add(frame.x(each.x), frame.y(each.fx), each.label(frame), Svg.GREEN, 2));
    }

    /** With digits enough to place it on the axis, but none that its error denies. */
    private String label(Frame frame) {
        double shown = Math.abs(x) <= error ? 0 : x;
        double width = Math.abs(frame.xAt(frame.x(x) + 100) - x);
        return error > 0 && error * 1e5 > Math.abs(x) && shown != 0
                ? Numbers.brief(BigDecimal.valueOf(x)
                        .setScale(-(int) Math.ceil(Math.log10(error)), RoundingMode.HALF_EVEN)
                        .doubleValue())
                : Numbers.resolving(shown, width);
    }
}
