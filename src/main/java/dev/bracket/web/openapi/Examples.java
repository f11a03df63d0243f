package dev.bracket.web.openapi;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Request bodies for "Try it out". Each succeeds unchanged, and a test sends them all. */
public final class Examples {

    private Examples() {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(
            content =
                    @Content(
                            examples = {
                                @ExampleObject(name = "A parabola", value = """
                {"function": "(x - 3)^2"}"""),
                                @ExampleObject(name = "Data in params, refined", value = """
                {"function": "sum(log(1 + (data - x)^2))",
                 "params": {"data": [4.2, 5.1, 4.8, 19]}, "options": {"refine": true}}"""),
                                @ExampleObject(name = "A fit, with its interval", value = """
                {"function": "y = 10 exp(-k t)",
                 "params": {"t": [0, 1, 2, 3], "y": [9.8, 6.2, 3.6, 2.3]}, "options": {"confidence": 0.95}}"""),
                                @ExampleObject(name = "At a limit", value = """
                {"function": "x^2", "options": {"xmin": 1}}"""),
                                @ExampleObject(name = "NaN at a start", value = """
                {"function": "x log(x)", "options": {"trace": true}}"""),
                                @ExampleObject(name = "Several minima", value = """
                {"function": "sin(3x) + (x - 6)^2 / 10", "options": {"xmin": 0, "xmax": 10, "scan": 21}}"""),
                                @ExampleObject(name = "Every minimum in a range", value = """
                {"function": "sin(3x) + (x - 6)^2 / 10", "options": {"xmin": 0, "xmax": 10, "find": "all"}}"""),
                                @ExampleObject(name = "A needle that sampling misses, proven", value = """
                {"function": "x^2 / 100 - 2 exp(-((x - 3.217) / 1e-4)^2)",
                 "options": {"xmin": -5, "xmax": 5, "find": "best"}}"""),
                                @ExampleObject(name = "The best whole number", value = """
                {"function": "5200 / x + 3.7x", "options": {"xmin": 1, "integer": true, "refine": true}}"""),
                                @ExampleObject(name = "The scmutils method", value = """
                {"function": "x^2", "options": {"method": "scmutils", "start": -100, "step": 1}}""")
                            }))
    public @interface Min {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(
            content =
                    @Content(
                            examples = {
                                @ExampleObject(name = "A peak, refined", value = """
                {"function": "x exp(-x / 4)", "options": {"refine": true}}"""),
                                @ExampleObject(name = "A likelihood", value = """
                {"function": "heads log(p) + tails log(1 - p)",
                 "params": {"heads": 7, "tails": 3}, "options": {"xmin": 0, "xmax": 1, "margin": 1.92}}""")
                            }))
    public @interface Max {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(content = @Content(examples = @ExampleObject(name = "Three parabolas", value = """
            {"function": "(x - c)^2",
             "problems": [{"params": {"c": 3}}, {"params": {"c": -40}}, {"params": {"c": 9}, "options": {"xmax": 5}}]}""")))
    public @interface BatchMin {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(content = @Content(examples = @ExampleObject(name = "Two peaks", value = """
            {"function": "x exp(-x / k)", "options": {"refine": true},
             "problems": [{"params": {"k": 4}}, {"params": {"k": 25}}]}""")))
    public @interface BatchMax {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(content = @Content(examples = @ExampleObject(name = "Order sizes", value = """
            {"function": "setup / x + holding * x", "options": {"xmin": 1, "refine": true},
             "columns": {"setup": [5200, 800, 90], "holding": [3.7, 0.5, 2]}}""")))
    public @interface TableMin {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(content = @Content(examples = @ExampleObject(name = "Three peaks", value = """
            {"function": "x exp(-x / k)", "options": {"refine": true}, "columns": {"k": [2, 4, 25]}}""")))
    public @interface TableMax {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(
            content =
                    @Content(
                            examples = {
                                @ExampleObject(name = "A rate of return, from a guess", value = """
                {"function": "1450 / (1 + r) - 375 / (1 + r)^2 = 1000", "options": {"guess": 0.1, "refine": true}}"""),
                                @ExampleObject(name = "Every root, between poles", value = """
                {"function": "tan(x) = x / 2", "options": {"xmin": 1, "xmax": 12, "find": "all"}}"""),
                                @ExampleObject(name = "A sample size", value = """
                {"function": "normCdf(0.3 sqrt(n / 2) - 1.96) = 0.8",
                 "options": {"xmin": 2, "integer": true, "refine": true}}""")
                            }))
    public @interface Root {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(content = @Content(examples = @ExampleObject(name = "Two cube roots", value = """
            {"function": "x^3 = v", "options": {"refine": true},
             "problems": [{"params": {"v": 2}}, {"params": {"v": 900}}]}""")))
    public @interface BatchRoot {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(content = @Content(examples = @ExampleObject(name = "Kepler's equation", value = """
            {"function": "x - e sin(x) = m", "params": {"e": 0.6}, "options": {"refine": true},
             "columns": {"m": [0.5, 1.5, 3]}}""")))
    public @interface TableRoot {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(
            content =
                    @Content(
                            examples = {
                                @ExampleObject(name = "The first question", value = """
                {"options": {"xa": 0, "xb": 1}}"""),
                                @ExampleObject(name = "After two evaluations", value = """
                {"options": {"xa": 0, "xb": 1}, "history": [{"x": 0, "fx": 9}, {"x": 1, "fx": 4}]}""")
                            }))
    public @interface Next {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(content = @Content(examples = @ExampleObject(name = "A parabola", value = """
            {"function": "x^2", "a": -3, "b": 2}""")))
    public @interface AscendingBy {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(content = @Content(examples = @ExampleObject(name = "A vertex at 3", value = """
            {"a": {"x": 0, "fx": 9}, "b": {"x": 1, "fx": 4}, "c": {"x": 2, "fx": 1}}""")))
    public @interface ThreePoints {}

    @Retention(RetentionPolicy.RUNTIME)
    @RequestBody(content = @Content(examples = @ExampleObject(name = "A parabola", value = """
            {"function": "(x - 3)^2", "a": {"x": 0, "fx": 9}, "b": {"x": 1, "fx": 4}, "c": {"x": 2, "fx": 1}}""")))
    public @interface BracketStep {}
}
