package dev.bracket.function.script;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Problem;
import dev.bracket.function.text.javascript.Fault;
import dev.bracket.system.Units;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.springframework.util.unit.DataSize;

/** Words a worker's faults as problems, naming the limits in force. */
record ScriptFaults(Duration timeLimit, DataSize memoryLimit, UnaryOperator<Fault> explain) {

    ScriptFaults explaining(UnaryOperator<Fault> how) {
        return new ScriptFaults(timeLimit, memoryLimit, how);
    }

    Problem describe(Fault fault) {
        return switch (fault.kind()) {
            case SYNTAX -> located(ErrorCode.SCRIPT_SYNTAX, explain.apply(fault));
            case ERROR, THROWN, UNDEFINED_NAME -> located(ErrorCode.SCRIPT_ERROR, explain.apply(fault));
            case TIMEOUT -> timeout();
            case MEMORY ->
                Problem.of(
                        ErrorCode.SCRIPT_MEMORY,
                        "The function used more than " + Units.text(memoryLimit)
                                + " of memory. Allocate less, or raise bracket.script.memory.");
            case BROKEN, YIELDED -> workerLost();
        };
    }

    Problem timeout() {
        return Problem.of(
                ErrorCode.SCRIPT_TIMEOUT,
                "The function ran past the limit of " + Units.text(timeLimit) + " per request. Look for an endless"
                        + " loop; if it is just slow, send trace back as history, or raise bracket.script.timeout.");
    }

    static Problem workerLost() {
        return Problem.of(
                ErrorCode.SCRIPT_ERROR,
                "Two workers in turn stopped while running the function. Retry, sending trace as history; if it"
                        + " happens again, simplify the function.");
    }

    private static Problem located(ErrorCode code, Fault fault) {
        if (fault.line() < 1 || fault.column() < 1) {
            return Problem.of(code, fault.message());
        }
        String detail = "Line " + fault.line() + ", column " + fault.column() + ": " + fault.message();
        return Problem.of(code, detail).atPosition(fault.line(), fault.column());
    }
}
