package org.cotaxi.dispatch.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Makes one problem a cycle for a square city, each from the solution of the last. A taxi is a point with a heading,
 * and a group costs the detour through its pickups and drop-offs. Requests stay open for some cycles.
 */
final class RollingCity {
    private static final int CYCLE_TICKS = 300;

    private final Random random = new Random(1);
    private final int side;
    private final int newPerCycle;
    private final int reach;
    private final List<Taxi> taxis = new ArrayList<>();
    private final List<Request> requests = new ArrayList<>();
    private Problem problem;

    private record Place(int x, int y) {
        int ticksTo(Place other) {
            return Math.abs(x - other.x) + Math.abs(y - other.y);
        }

        Place toward(Place other, int ticks) {
            double share = Math.min(1, ticks / (1.0 + ticksTo(other)));
            return new Place((int) (x + share * (other.x - x)), (int) (y + share * (other.y - y)));
        }
    }

    private static final class Taxi {
        Place at;
        Place heading;
        List<Integer> held = List.of();
    }

    private static final class Request {
        Place from;
        Place to;
        int age;
        int cyclesOpen;
        Taxi taxi;
        int price;
    }

    /** At scale 1 the city has 3,300 taxis and 80 new requests a cycle; the reach is the longest detour in ticks. */
    RollingCity(double scale, int reach) {
        this.reach = reach;
        side = (int) (17_000 * Math.sqrt(scale));
        newPerCycle = (int) (80 * scale);
        for (int t = 0; t < 3_300 * scale; t++) {
            Taxi taxi = new Taxi();
            taxi.at = anywhere();
            taxi.heading = near(taxi.at);
            taxis.add(taxi);
        }
    }

    Problem next() {
        for (int i = 0; i < newPerCycle; i++) {
            Request request = new Request();
            request.from = anywhere();
            request.to = near(request.from);
            request.cyclesOpen = 2 + random.nextInt(8);
            requests.add(request);
        }
        Problem.Builder builder = Problem.builder(requests.size());
        taxis.forEach(taxi -> taxi.held = new ArrayList<>());
        for (int r = 0; r < requests.size(); r++) {
            Request request = requests.get(r);
            if (request.taxi == null) {
                builder.passOnCost(r, 2L * request.from.ticksTo(request.to) + 2_000);
            } else {
                builder.price(r, request.price);
                request.taxi.held.add(r);
            }
        }
        taxis.forEach(taxi -> addGroups(builder, taxi));
        problem = builder.build();
        return problem;
    }

    void advance(Solution solution) {
        for (int t = 0; t < taxis.size(); t++) {
            Taxi taxi = taxis.get(t);
            int[] group = problem.requests(solution.column(t));
            for (int r : group) {
                requests.get(r).taxi = taxi;
                requests.get(r).price = solution.price(r);
            }
            taxi.at = taxi.at.toward(group.length == 0 ? taxi.heading : requests.get(group[0]).from, CYCLE_TICKS);
            if (taxi.at.ticksTo(taxi.heading) < CYCLE_TICKS) {
                taxi.heading = near(taxi.at);
            }
        }
        requests.removeIf(request -> request.taxi == null || ++request.age >= request.cyclesOpen);
    }

    private void addGroups(Problem.Builder builder, Taxi taxi) {
        builder.taxi();
        builder.column(0, new int[0]);
        int[] held = taxi.held.stream().mapToInt(Integer::intValue).toArray();
        if (held.length > 0) {
            builder.present(builder.column(cost(taxi, held), held));
        }
        List<Integer> candidates = new ArrayList<>();
        for (int r = 0; r < requests.size(); r++) {
            if (taxi.at.ticksTo(requests.get(r).from) < reach && fits(taxi, new int[] {r})) {
                candidates.add(r);
            }
        }
        extend(builder, taxi, new int[0], candidates, held);
    }

    private void extend(Problem.Builder builder, Taxi taxi, int[] group, List<Integer> candidates, int[] held) {
        for (int i = 0; i < candidates.size() && group.length < 3; i++) {
            int[] larger = Arrays.copyOf(group, group.length + 1);
            larger[group.length] = candidates.get(i);
            if (fits(taxi, larger)) {
                if (!Arrays.equals(larger, held)) {
                    builder.column(cost(taxi, larger), larger);
                }
                extend(builder, taxi, larger, candidates.subList(i + 1, candidates.size()), held);
            }
        }
    }

    private boolean fits(Taxi taxi, int[] group) {
        int duration = duration(taxi, group);
        for (int r : group) {
            Request request = requests.get(r);
            int delay = duration - request.from.ticksTo(request.to);
            if (delay > 2 * reach - request.age * CYCLE_TICKS / 2) {
                return false;
            }
        }
        return true;
    }

    private long cost(Taxi taxi, int[] group) {
        int duration = duration(taxi, group);
        long cost = duration - taxi.at.ticksTo(taxi.heading) / 2 + 600L * group.length;
        for (int r : group) {
            Request request = requests.get(r);
            cost -= (2 * reach - request.age * CYCLE_TICKS / 2 - duration + request.from.ticksTo(request.to)) / 2;
        }
        return cost;
    }

    private int duration(Taxi taxi, int[] group) {
        int ticks = 0;
        Place at = taxi.at;
        for (int i = 0; i < 2 * group.length; i++) {
            Request request = requests.get(group[i % group.length]);
            Place stop = i < group.length ? request.from : request.to;
            ticks += at.ticksTo(stop);
            at = stop;
        }
        return ticks + at.ticksTo(taxi.heading) / 2;
    }

    /** Denser towards the centre. */
    private Place anywhere() {
        return new Place((random.nextInt(side) + random.nextInt(side)) / 2,
                (random.nextInt(side) + random.nextInt(side)) / 2);
    }

    private Place near(Place place) {
        return new Place(Math.min(side, Math.abs(place.x + random.nextInt(12_000) - 6_000)),
                Math.min(side, Math.abs(place.y + random.nextInt(12_000) - 6_000)));
    }
}
