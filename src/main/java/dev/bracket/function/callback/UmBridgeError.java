package dev.bracket.function.callback;

/** The errors that UM-Bridge's protocol names, and what each depends on. */
enum UmBridgeError {
    NO_MODEL(Scope.REQUEST, ": it has no such model. Set callback.model to a name that its /Info lists."),
    NO_EVALUATE(Scope.REQUEST, ": the model does not support Evaluate. Check callback.model, or turn that on in it."),
    INPUT_SIZE(Scope.PROBLEM, ": the model's input is not one number. Wrap it in one whose input sizes are [1]."),
    OUTPUT_SIZE(
            Scope.PROBLEM,
            ": the model's output is not of the size that it declares. Return [[number]], and declare [1]."),
    OTHER(Scope.POINT, ". Check its log, callback.model and params.");

    /** A model's sizes may depend on its config, which differs by problem. */
    enum Scope {
        REQUEST,
        PROBLEM,
        POINT
    }

    private final Scope scope;
    private final String advice;

    UmBridgeError(Scope scope, String advice) {
        this.scope = scope;
        this.advice = advice;
    }

    static UmBridgeError named(String type) {
        return switch (type) {
            case "ModelNotFound" -> NO_MODEL;
            case "UnsupportedFeature", "FeatureUnsupported" -> NO_EVALUATE;
            case "InvalidInput" -> INPUT_SIZE;
            case "InvalidOutput" -> OUTPUT_SIZE;
            default -> OTHER;
        };
    }

    Scope scope() {
        return scope;
    }

    /** Follows the error's name. */
    String advice() {
        return advice;
    }
}
