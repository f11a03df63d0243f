package dev.bracket.function.script.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.function.text.javascript.FaultException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgramCacheTest {
    private final ProgramCache cache = new ProgramCache();

    @Test
    void keepsWhatIsUsedAndDropsTheRest() {
        Program used = cache.get("x");
        Program unused = cache.get("-x");
        for (int i = 0; i < 200; i++) {
            cache.get("x + " + i);
            assertThat(cache.get("x")).isSameAs(used);
        }
        assertThat(cache.get("-x")).isNotSameAs(unused);
    }

    @Test
    void isBoundedBySizeToo() {
        Program first = cache.get("x");
        IntStream.range(0, 5).forEach(i -> cache.get(i + " ".repeat(60_000)));

        assertThat(cache.get("x")).isNotSameAs(first);
    }

    @Test
    void anyTextIsPreparedOrRefusedWithAPositionInIt() {
        List<String> pieces =
                List.of("x|1|,| |\n|(|)|{|}|[|]|`|${|'|\"|/|*|\\|^|;|=>|function|f|const|=|if|do|-|**|#|−|\uD83D|."
                        .split("\\|"));
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(1 + i % 9, 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                assertThat(cache.get(text).completion().offset()).isBetween(0, text.length());
            } catch (FaultException refused) {
                assertThat(refused.fault().column()).as(text).isBetween(1, text.length());
            }
        }
    }
}
