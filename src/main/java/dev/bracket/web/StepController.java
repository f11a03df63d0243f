package dev.bracket.web;

import dev.bracket.api.Steps;
import dev.bracket.service.StepService;
import dev.bracket.web.openapi.Docs;
import dev.bracket.web.openapi.Examples;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/steps")
@Tag(name = "Steps", description = "The building blocks of a search.")
@Docs.Ok
@Docs.Errors
class StepController {
    private final StepService service;

    StepController(StepService service) {
        this.service = service;
    }

    @Operation(summary = "Evaluate two points and order them by value")
    @Examples.AscendingBy
    @PostMapping("/ascending-by")
    Steps.AscendingByAnswer ascendingBy(@RequestBody Steps.AscendingByRequest request) {
        return service.ascendingBy(request);
    }

    @Operation(summary = "The numerator and denominator of the step to a parabola's vertex")
    @Examples.ThreePoints
    @PostMapping("/parabolic-pieces")
    Steps.PiecesAnswer parabolicPieces(@RequestBody Steps.ThreePoints points) {
        return service.parabolicPieces(points);
    }

    @Operation(summary = "The vertex of the parabola through three points")
    @Examples.ThreePoints
    @PostMapping("/parabolic-step")
    Steps.VertexAnswer parabolicStep(@RequestBody Steps.ThreePoints points) {
        return service.parabolicStep(points);
    }

    @Operation(summary = "One iteration of the parabolic method")
    @Examples.BracketStep
    @PostMapping("/bracket-step")
    Steps.BracketStepAnswer bracketStep(@RequestBody Steps.BracketStepRequest request) {
        return service.bracketStep(request);
    }
}
