package org.cotaxi.simulation.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.cotaxi.simulation.Simulation;

/** Calls a server of the test's own. */
record Client(MapServer server) implements AutoCloseable {
    private static final HttpClient HTTP = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    static Client ofRun(Path run) {
        return new Client(MapServer.ofRun(run, MapServer.Options.loopback(0)));
    }

    static Client live(Simulation simulation) {
        return new Client(MapServer.live(simulation, MapServer.Options.loopback(0)));
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    JsonNode get(String route) throws Exception {
        return accepted(send(request("api/" + route)));
    }

    JsonNode post(String route, Object body) throws Exception {
        return accepted(send(posting(route, JSON.writeValueAsString(body))));
    }

    /** The status and the message. */
    String refusal(String route, Object body) throws Exception {
        HttpResponse<String> answer =
                send(body == null ? request("api/" + route) : posting(route, JSON.writeValueAsString(body)));
        return answer.statusCode() + " " + JSON.readTree(answer.body()).path("error").asText();
    }

    /** Takes a live run to a time, or to its end. */
    JsonNode advance(String run, double timeS) throws Exception {
        JsonNode status;
        do {
            status = post("advance", Map.of("run", run, "time_s", timeS));
        } while (status.get("live").asBoolean() && status.get("last_s").asDouble() < timeS);
        return status;
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(server.uri().resolve(path));
    }

    HttpRequest.Builder posting(String route, String body) {
        return request("api/" + route).header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body));
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() {
        server.close();
    }

    private static JsonNode accepted(HttpResponse<String> answer) throws IOException {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return JSON.readTree(answer.body());
    }
}
