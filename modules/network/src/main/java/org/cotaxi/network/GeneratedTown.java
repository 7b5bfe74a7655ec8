package org.cotaxi.network;

import java.util.Random;

/**
 * A made-up town for scenarios that name no network. Two-way avenues, a ring road among them, frame quarters of four
 * by four blocks. In some quarters the side streets are one-way. Some junctions of two avenues ban left turns. Every
 * link is usable.
 */
public final class GeneratedTown {
    private static final int MAX_SIDE = 1_000;
    private static final int BLOCKS_PER_QUARTER = 4;
    private static final double AVENUE_SPEED_FACTOR = 1.4;
    private static final double ONE_WAY_SHARE = 0.4;
    private static final double NO_LEFT_TURN_SHARE = 0.3;
    private static final double DRIFT_IN_BLOCKS = 0.15;

    private final int side;
    private final double speedKmh;
    private final Random random;
    private final Point[][] points;
    private final boolean[][] oneWayQuarter;
    private final NetworkBuilder builder = RoadNetwork.builder(Coordinates.METRES);

    private GeneratedTown(int side, double speedKmh, long seed) {
        this.side = side;
        this.speedKmh = speedKmh;
        random = new Random(seed);
        points = new Point[side][side];
        int quarters = side / BLOCKS_PER_QUARTER + 1;
        oneWayQuarter = new boolean[quarters][quarters];
    }

    /**
     * Builds a town whose nodes are named like {@code n3_7} and whose links like {@code n3_7-n4_7}.
     *
     * @param side junctions along one edge
     * @param speedKmh the speed on side streets; avenues are 40% faster
     */
    public static RoadNetwork of(int side, double blockMetres, double speedKmh, long seed) {
        if (side < 2 || side > MAX_SIDE) {
            throw new BadInputException("a generated town has 2 to " + MAX_SIDE + " junctions a side, not " + side);
        }
        if (!(blockMetres >= 1 && speedKmh > 0)) {
            throw new BadInputException("a generated town needs blocks of at least 1 m and a speed above 0");
        }
        GeneratedTown town = new GeneratedTown(side, speedKmh, seed);
        town.placeJunctions(blockMetres);
        town.layStreets();
        town.banLeftTurns();
        return town.builder.build();
    }

    private void placeJunctions(double blockMetres) {
        for (int x = 0; x < side; x++) {
            for (int y = 0; y < side; y++) {
                points[x][y] = new Point(drifted(x, blockMetres), drifted(y, blockMetres));
                builder.node(node(x, y), points[x][y].x(), points[x][y].y());
            }
        }
    }

    /** Avenues run straight; side streets wander. */
    private double drifted(int line, double blockMetres) {
        double drift = isAvenue(line) ? 0 : DRIFT_IN_BLOCKS * (2 * random.nextDouble() - 1);
        return Math.round(10 * (line + drift) * blockMetres) / 10.0;
    }

    private void layStreets() {
        for (boolean[] column : oneWayQuarter) {
            for (int y = 0; y < column.length; y++) {
                column[y] = random.nextDouble() < ONE_WAY_SHARE;
            }
        }
        for (int line = 0; line < side; line++) {
            for (int step = 0; step + 1 < side; step++) {
                street(line, step, line, step + 1, line);
                street(line, line, step, line, step + 1);
            }
        }
    }

    /** A one-way street keeps its direction from avenue to avenue, so it strands nobody. */
    private void street(int line, int x, int y, int nextX, int nextY) {
        boolean oneWay = !isAvenue(line) && oneWayQuarter[x / BLOCKS_PER_QUARTER][y / BLOCKS_PER_QUARTER];
        double speed = isAvenue(line) ? AVENUE_SPEED_FACTOR * speedKmh : speedKmh;
        double metres = StrictMath.hypot(points[nextX][nextY].x() - points[x][y].x(),
                points[nextX][nextY].y() - points[x][y].y());
        if (!oneWay || line % 2 == 0) {
            builder.link(link(x, y, nextX, nextY), node(x, y), node(nextX, nextY), metres, speed);
        }
        if (!oneWay || line % 2 == 1) {
            builder.link(link(nextX, nextY, x, y), node(nextX, nextY), node(x, y), metres, speed);
        }
    }

    private void banLeftTurns() {
        for (int x = BLOCKS_PER_QUARTER; x + 1 < side; x += BLOCKS_PER_QUARTER) {
            for (int y = BLOCKS_PER_QUARTER; y + 1 < side; y += BLOCKS_PER_QUARTER) {
                if (random.nextDouble() < NO_LEFT_TURN_SHARE) {
                    builder.ban(link(x - 1, y, x, y), link(x, y, x, y + 1));
                    builder.ban(link(x + 1, y, x, y), link(x, y, x, y - 1));
                }
            }
        }
    }

    private boolean isAvenue(int line) {
        return line % BLOCKS_PER_QUARTER == 0 || line == side - 1;
    }

    private static String node(int x, int y) {
        return "n" + x + "_" + y;
    }

    private static String link(int x, int y, int nextX, int nextY) {
        return node(x, y) + "-" + node(nextX, nextY);
    }
}
