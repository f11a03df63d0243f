package dev.bracket.web;

import dev.bracket.api.Playground;
import dev.bracket.api.SearchRequest;
import dev.bracket.service.PlaygroundService;
import dev.bracket.service.SearchKind;
import dev.bracket.system.MemoryBudget.Account;
import dev.bracket.web.answer.Answers;
import io.swagger.v3.oas.annotations.Hidden;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** These routes change with the page, so they are left out of the contract. */
@Hidden
@RestController
@RequestMapping("/api/playground")
class PlaygroundController {
    private static final String GOAL = "/{goal:min|max|root}";

    private final PlaygroundService service;

    PlaygroundController(PlaygroundService service) {
        this.service = service;
    }

    @PostMapping(GOAL + "/names")
    Playground.Names names(@PathVariable String goal, @RequestBody SearchRequest request) {
        return service.names(kind(goal), request);
    }

    @PostMapping(GOAL + "/graph/{width:\\d{1,4}}")
    ResponseEntity<byte[]> graph(
            @PathVariable String goal,
            @PathVariable int width,
            @RequestBody SearchRequest request,
            @RequestAttribute Account memory) {
        return Answers.picture(service.graph(kind(goal), request, memory, width));
    }

    @PostMapping("/fit/{width:\\d{1,4}}")
    ResponseEntity<byte[]> fit(@PathVariable int width, @RequestBody SearchRequest request) {
        return Answers.picture(service.fit(request, width));
    }

    @PostMapping("/constant")
    Playground.Constant constant(@RequestBody SearchRequest request) {
        return service.constant(request);
    }

    @GetMapping("/functions")
    Playground.Functions functions() {
        return service.functions();
    }

    private static SearchKind<?, ?, ?> kind(String goal) {
        return switch (goal) {
            case "min" -> SearchKind.MIN;
            case "max" -> SearchKind.MAX;
            default -> SearchKind.ROOT;
        };
    }
}
