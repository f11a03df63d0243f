package dev.bracket.function.callback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.testing.Client;
import dev.bracket.testing.MockCallback;
import dev.bracket.testing.MockCallback.Call;
import dev.bracket.testing.RunningService;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What callbacks are sent, and which replies are understood. */
class ProtocolsTest {
    private final Client client = RunningService.shared();

    @Test
    void simpleSendsXParamsAndTokenOverOneConnection() throws IOException {
        try (MockCallback mock = new MockCallback(Call::replyParabola)) {
            client.min(
                            "{'callback': {'url': '%s/f?a=1', 'token': 's3cret'}, 'params': {'n': 12345678901234567890}}",
                            mock.url())
                    .ok();

            Call first = mock.calls().get(0);
            assertThat(first.text()).isEqualTo("{\"x\":0.0,\"params\":{\"n\":12345678901234567890}}");
            assertThat(first.path()).isEqualTo("/f?a=1");
            assertThat(first.headers().getFirst("Authorization")).isEqualTo("Bearer s3cret");
            assertThat(first.headers().getFirst("Content-Length"))
                    .isEqualTo("" + first.text().length());
            assertThat(mock.calls()).hasSize(5).allMatch(call -> call.clientPort() == first.clientPort());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            simple   | 2.25                          | 2.25
            simple   | {'note': ['nan'], 'fx': 2}    | 2.0
            simple   | nan                           | NaN
            simple   | {'fx': null}                  | NaN
            simple   | {'fx': -inf}                  | -Infinity
            simple   | {'fx': Inf}                   | Infinity
            simple   | '-Infinity'                   | -Infinity
            simple   | {'fx': [9.25]}                | 9.25
            simple   | ['NA']                        | NaN
            simple   | {'fx': '1.5'}                 | 1.5
            vector   | 9.25                          | 9.25
            vector   | [1e3]                         | 1000.0
            vector   | {'fx': [NaN]}                 | NaN
            umbridge | {'output': [[Infinity]]}      | Infinity
            """)
    void readsRepliesAsEachLanguageWritesThem(String protocol, String reply, String value) throws IOException {
        assertThat(firstValue(protocol, 200, reply).ok().at("/trace/0/fx").asString())
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            simple   | ``
            simple   | <html>private</html>
            simple   | 404 private
            simple   | 1,5
            simple   | {'fx': 'private'}
            simple   | {'fx': true}
            simple   | {'fx': 1
            simple   | {'private': 1}
            simple   | [1, 2]
            simple   | [[[1]]]
            vector   | [1, 2]
            vector   | []
            umbridge | {'output': [[1, 2]]}
            umbridge | {'output': [[1], [2]]}
            umbridge | {'error': {'type': 'private words'}}
            """)
    void anyOtherReplyFailsWithoutBeingQuoted(String protocol, String reply) throws IOException {
        Client.Answer answer = firstValue(protocol, 200, reply);

        answer.problem(502, "callback-failed", "Answer with");
        assertThat(answer.text()).doesNotContain("private");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            simple   | 200 | ``                   | empty reply
            simple   | 405 | ``                   | takes POST
            simple   | 501 | ``                   | takes POST
            simple   | 422 | {}                   | JSON body
            simple   | 413 | ``                   | smaller params
            simple   | 429 | ``                   | rate of calls
            simple   | 503 | ``                   | Check its log
            simple   | 401 | ``                   | Check callback.token.
            umbridge | 200 | {'output': [[1, 2]]} | several outputs
            """)
    void adviceFitsTheCause(String protocol, int status, String reply, String words) throws IOException {
        firstValue(protocol, status, reply).problem(502, "callback-failed", words);
    }

    @Test
    void umBridgeIsCalledAtEvaluateAndItsErrorTypeIsPassedOn() throws IOException {
        String error = Client.json("{'error': {'type': 'ModelNotFound', 'message': 'private'}}");
        try (MockCallback mock = new MockCallback(call -> call.reply(400, error))) {
            Client.Answer answer = client.min("{'callback': {'url': '%s/m/', 'protocol': 'umbridge'}}", mock.url());

            answer.problem(502, "callback-failed", "ModelNotFound");
            assertThat(answer.text()).doesNotContain("private");
            assertThat(mock.calls().get(0).path()).isEqualTo("/m/Evaluate");
            assertThat(mock.calls().get(0).text())
                    .isEqualTo(Client.json("{'name':'forward','input':[[0.0]],'config':{}}"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'url': 'file:///f'                                   | http or https
            'url': '127.0.0.1:5000'                              | http or https
            'url': 'http://127.0.0.1:99999/'                     | http or https
            'url': 'http://me:secret@127.0.0.1/'                 | callback.token
            'url': 'http://127.0.0.1/', 'token': 'a\\nb'         | callback.token
            'url': 'http://127.0.0.1/', 'timeoutSeconds': 0      | callback.timeoutSeconds
            'url': 'http://127.0.0.1/', 'model': 'm'             | umbridge
            'url': 'http://127.0.0.1/', 'protocol': 'grpc'       | simple, vector, umbridge
            """)
    void anUnusableCallbackIsRefusedBeforeAnyCall(String fields, String words) {
        client.min("{'callback': {" + fields + "}}").problem(400, "invalid-request", words);
    }

    private Client.Answer firstValue(String protocol, int status, String reply) throws IOException {
        try (MockCallback mock = new MockCallback(call -> call.reply(status, Client.json(reply)))) {
            return client.min(
                    "{'callback': {'url': '%s', 'protocol': '%s'}, 'options': {'maxfun': 1, 'trace': true}}",
                    mock.url(), protocol);
        }
    }
}
