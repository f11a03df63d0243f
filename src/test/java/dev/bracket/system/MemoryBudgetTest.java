package dev.bracket.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private static final long MIB = 1 << 20;

    private final MemoryBudget budget = new MemoryBudget(10 * MIB);

    @Test
    void largeRequestsWaitForEachOtherAndSmallOnesForNobody() {
        MemoryBudget.Account first = budget.open();
        first.charge(10 * MIB);

        budget.open().charge(100_000);
        assertThat(refusal(() -> budget.open().charge(MIB))).isEqualTo(ErrorCode.BUSY);
        first.close();
        budget.open().charge(10 * MIB);
    }

    @Test
    void aRequestThatCanNeverFitIsTooLarge() {
        assertThat(refusal(() -> budget.open().charge(11 * MIB))).isEqualTo(ErrorCode.TOO_LARGE);
    }

    private static ErrorCode refusal(Runnable charge) {
        return assertThrows(ApiException.class, charge::run).problem().code();
    }
}
