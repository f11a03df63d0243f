package dev.bracket.web;

import dev.bracket.api.BatchRequest;
import dev.bracket.api.NextRequest;
import dev.bracket.api.RootBatchAnswer;
import dev.bracket.api.RootNextAnswer;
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
@Tag(name = "Search for a root", description = "Bracket a change of sign.")
@Docs.Errors
class RootController {
    private final BracketService service;
    private final Streams streams;

    RootController(BracketService service, Streams streams) {
        this.service = service;
        this.streams = streams;
    }

    @Operation(summary = "Bracket a root", description = Docs.SEARCH)
    @Docs.RootAnswer
    @Examples.Root
    @PostMapping("/root")
    void root(@RequestBody SearchRequest request, @RequestAttribute Account memory, ServletWebRequest http)
            throws IOException {
        streams.answer(http, progress -> service.search(SearchKind.ROOT, request, memory, progress));
    }

    @Operation(summary = "Bracket the roots of many problems", description = Docs.BATCH)
    @Docs.Ok
    @Examples.BatchRoot
    @PostMapping("/root/batch")
    RootBatchAnswer rootBatch(@RequestBody BatchRequest request, @RequestAttribute Account memory) {
        return service.batch(SearchKind.ROOT, request, memory);
    }

    @Operation(summary = "Bracket a root for each row of a table", description = Docs.TABLE)
    @Docs.Ok
    @Examples.TableRoot
    @PostMapping("/root/table")
    TableAnswer rootTable(@RequestBody TableRequest request, @RequestAttribute Account memory) {
        return service.table(SearchKind.ROOT, request, memory);
    }

    @Operation(summary = "Ask where to evaluate next, for a root", description = Docs.NEXT)
    @Docs.Ok
    @Examples.Next
    @PostMapping("/root/next")
    RootNextAnswer rootNext(@RequestBody NextRequest request) {
        return service.next(SearchKind.ROOT, request);
    }

    @Operation(summary = "Draw the search for a root", description = Docs.PLOT)
    @Docs.PlotAnswer
    @Examples.Root
    @PostMapping("/root/plot")
    ResponseEntity<byte[]> rootPlot(@RequestBody SearchRequest request, @RequestAttribute Account memory) {
        return Answers.picture(service.plot(SearchKind.ROOT, request, memory));
    }
}
