import java.util.List;
import java.util.Map;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.SearchApi;
import org.openapitools.client.model.BatchOutcome;
import org.openapitools.client.model.BatchProblem;
import org.openapitools.client.model.BatchRequest;
import org.openapitools.client.model.Options;
import org.openapitools.client.model.SearchRequest;
import org.openapitools.client.model.SearchResult;

/** Uses the client that test_generated_client.py generates. */
final class UseClient {

    private UseClient() {}

    public static void main(String[] args) throws ApiException {
        ApiClient client = new ApiClient();
        client.updateBaseUri(args[0]);
        SearchApi api = new SearchApi(client);

        SearchRequest request = new SearchRequest().function("x * log(x)").options(new Options().trace(true));
        SearchResult result = api.min(request);
        System.out.println(
                result.getStatus() + " " + result.getTrace().get(0).getFx().getActualInstance() + " "
                        + result.getTrace().get(1).getFx().getActualInstance());
        System.out.println(
                "resumed " + api.min(request.history(result.getTrace())).equals(result));

        List<BatchOutcome> outcomes = api.minBatch(new BatchRequest()
                        .function("(x - params.c) ** 2")
                        .addProblemsItem(new BatchProblem().params(Map.of("c", 3)))
                        .addProblemsItem(new BatchProblem().options(new Options().maxfun(-1))))
                .getResults();
        System.out.println("batch " + outcomes.get(0).getStatus() + " "
                + outcomes.get(1).getError().getCode());
    }
}
