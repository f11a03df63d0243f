package dev.bracket.api.json;

import dev.bracket.api.Evaluation;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Writes a point without reflection or boxing, since points are most of a batch's answer. */
final class EvaluationWriter extends ValueSerializer<Evaluation> {
    private static final SerializableString X = new SerializedString("x");
    private static final SerializableString FX = new SerializedString("fx");

    @Override
    public void serialize(Evaluation point, JsonGenerator json, SerializationContext context) {
        json.writeStartObject();
        json.writeName(X).writeNumber(point.x());
        json.writeName(FX).writeNumber(point.fx());
        json.writeEndObject();
    }
}
