package org.cotaxi.simulation.cluster;

import akka.serialization.SerializerWithStringManifest;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes each {@link Wire} message as JSON. A manifest can choose among those records and no other class. */
final class WireSerializer extends SerializerWithStringManifest {
    static final ObjectMapper JSON = new ObjectMapper().disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);

    private static final int IDENTIFIER = 0xC07A;
    private static final Map<String, Class<?>> TYPES = Stream.of(Wire.class.getDeclaredClasses())
            .filter(Class::isRecord).collect(Collectors.toMap(Class::getSimpleName, type -> type));

    @Override
    public int identifier() {
        return IDENTIFIER;
    }

    @Override
    public String manifest(Object message) {
        return message.getClass().getSimpleName();
    }

    @Override
    public byte[] toBinary(Object message) {
        try {
            return JSON.writeValueAsBytes(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Akka drops a message that fails in this way, and keeps the connection. */
    @Override
    public Object fromBinary(byte[] bytes, String manifest) throws NotSerializableException {
        if (!TYPES.containsKey(manifest)) {
            throw new NotSerializableException(manifest);
        }
        try {
            return JSON.readValue(bytes, TYPES.get(manifest));
        } catch (IOException e) {
            throw new NotSerializableException(manifest + ": " + e.getMessage());
        }
    }
}
