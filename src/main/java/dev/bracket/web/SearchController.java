package dev.bracket.web;

import dev.bracket.api.BatchAnswer;
import dev.bracket.api.BatchRequest;
import dev.bracket.api.NextAnswer;
import dev.bracket.api.NextRequest;
import dev.bracket.api.SearchRequest;
import dev.bracket.api.TableAnswer;
import dev.bracket.api.TableRequest;
import dev.bracket.service.BracketService;
import dev.bracket.service.SearchKind;
import dev.bracket.system.MemoryBudget.Account;
import dev.bracket.web.answer.Answers;
import dev.bracket.web.answer.Streams;
import dev.bracket.web.openapi.Docs;
import dev.bracket.web.openapi.Examples;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.ServletWebRequest;

@RestController
@RequestMapping("/api/v1/bracket")
@Tag(name = "Search", description = "Bracket a minimum or a maximum.")
@Docs.Errors
class SearchController {
    private final BracketService service;
    private final Streams streams;

    SearchController(BracketService service, Streams streams) {
        this.service = service;
        this.streams = streams;
    }

    @Operation(summary = "Bracket a minimum", description = Docs.SEARCH)
    @Docs.SearchAnswer
    @Examples.Min
    @PostMapping("/min")
    void min(@RequestBody SearchRequest request, @RequestAttribute Account memory, ServletWebRequest http)
            throws IOException {
        streams.answer(http, progress -> service.search(SearchKind.MIN, request, memory, progress));
    }

    @Operation(summary = "Bracket a maximum", description = Docs.SEARCH)
    @Docs.SearchAnswer
    @Examples.Max
    @PostMapping("/max")
    void max(@RequestBody SearchRequest request, @RequestAttribute Account memory, ServletWebRequest http)
            throws IOException {
        streams.answer(http, progress -> service.search(SearchKind.MAX, request, memory, progress));
    }

    @Operation(summary = "Bracket the minima of many problems", description = Docs.BATCH)
    @Docs.Ok
    @Examples.BatchMin
    @PostMapping("/min/batch")
    BatchAnswer minBatch(@RequestBody BatchRequest request, @RequestAttribute Account memory) {
        return service.batch(SearchKind.MIN, request, memory);
    }

    @Operation(summary = "Bracket the maxima of many problems", description = Docs.BATCH)
    @Docs.Ok
    @Examples.BatchMax
    @PostMapping("/max/batch")
    BatchAnswer maxBatch(@RequestBody BatchRequest request, @RequestAttribute Account memory) {
        return service.batch(SearchKind.MAX, request, memory);
    }

    @Operation(summary = "Bracket a minimum for each row of a table", description = Docs.TABLE)
    @Docs.Ok
    @Examples.TableMin
    @PostMapping("/min/table")
    TableAnswer minTable(@RequestBody TableRequest request, @RequestAttribute Account memory) {
        return service.table(SearchKind.MIN, request, memory);
    }

    @Operation(summary = "Bracket a maximum for each row of a table", description = Docs.TABLE)
    @Docs.Ok
    @Examples.TableMax
    @PostMapping("/max/table")
    TableAnswer maxTable(@RequestBody TableRequest request, @RequestAttribute Account memory) {
        return service.table(SearchKind.MAX, request, memory);
    }

    @Operation(summary = "Ask where to evaluate next, for a minimum", description = Docs.NEXT)
    @Docs.Ok
    @Examples.Next
    @PostMapping("/min/next")
    NextAnswer minNext(@RequestBody NextRequest request) {
        return service.next(SearchKind.MIN, request);
    }

    @Operation(summary = "Ask where to evaluate next, for a maximum", description = Docs.NEXT)
    @Docs.Ok
    @Examples.Next
    @PostMapping("/max/next")
    NextAnswer maxNext(@RequestBody NextRequest request) {
        return service.next(SearchKind.MAX, request);
    }

    @Operation(summary = "Draw the search for a minimum", description = Docs.PLOT)
    @Docs.PlotAnswer
    @Examples.Min
    @PostMapping("/min/plot")
    ResponseEntity<byte[]> minPlot(@RequestBody SearchRequest request, @RequestAttribute Account memory) {
        return Answers.picture(service.plot(SearchKind.MIN, request, memory));
    }

    @Operation(summary = "Draw the search for a maximum", description = Docs.PLOT)
    @Docs.PlotAnswer
    @Examples.Max
    @PostMapping("/max/plot")
    ResponseEntity<byte[]> maxPlot(@RequestBody SearchRequest request, @RequestAttribute Account memory) {
        return Answers.picture(service.plot(SearchKind.MAX, request, memory));
    }
}
