package dev.bracket.web;

import dev.bracket.api.LimitsAnswer;
import dev.bracket.service.LimitsService;
import dev.bracket.web.openapi.Docs;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Service", description = "About this deployment.")
class LimitsController {
    private final LimitsService service;

    LimitsController(LimitsService service) {
        this.service = service;
    }

    @Operation(summary = "Every limit in force, and whether scripts are compiled")
    @Docs.Ok
    @GetMapping("/api/v1/limits")
    LimitsAnswer limits() {
        return service.limits();
    }
}
