package org.cotaxi.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Square zones. A link is cut at the grid lines by arithmetic, which is far quicker than a polygon overlay. */
final class ZoneGrid {
    private static final int MAX_CELLS_ACROSS = 10_000;

    private record Cell(int column, int row) {
        String id() {
            return "x" + column + "y" + row;
        }
    }

    private final RoadNetwork network;
    private final double cellMetres;
    private final Point corner;
    private final int columns;
    private final int rows;

    ZoneGrid(RoadNetwork network, double cellMetres) {
        this.network = network;
        this.cellMetres = cellMetres;
        Bounds bounds = network.bounds();
        corner = network.metres(new Point(bounds.minX(), bounds.minY()));
        Point far = inCells(new Point(bounds.maxX(), bounds.maxY()));
        if (!(cellMetres > 0 && Double.isFinite(cellMetres) && Math.max(far.x(), far.y()) <= MAX_CELLS_ACROSS)) {
            throw new BadInputException("a grid cannot have cells of " + cellMetres + " m: the size must be above 0 and"
                    + " give at most " + MAX_CELLS_ACROSS + " cells across the network");
        }
        columns = Math.max(1, (int) Math.ceil(far.x()));
        rows = Math.max(1, (int) Math.ceil(far.y()));
    }

    Zones zones() {
        String[] idOfLink = new String[network.linkCount()];
        Map<String, Cell> cells = new TreeMap<>(Ids.ORDER);
        for (int link = 0; link < idOfLink.length; link++) {
            Cell cell = cellOf(network.shape(link));
            idOfLink[link] = cell.id();
            cells.putIfAbsent(idOfLink[link], cell);
        }
        String[] ids = cells.keySet().toArray(new String[0]);
        Map<String, Integer> indexes = RoadNetwork.indexes(ids);
        return new Zones(network, ids, cells.values().stream().map(this::square).toArray(Geometry[]::new),
                Arrays.stream(idOfLink).mapToInt(indexes::get).toArray());
    }

    private Cell cellOf(List<Point> shape) {
        Cell first = cellAt(inCells(shape.get(0)));
        if (shape.stream().allMatch(point -> cellAt(inCells(point)).equals(first))) {
            return first;
        }
        Map<Cell, Double> metres = new TreeMap<>((a, b) -> Ids.compare(a.id(), b.id()));
        for (int i = 1; i < shape.size(); i++) {
            Point a = inCells(shape.get(i - 1));
            Point b = inCells(shape.get(i));
            double length = network.projection().metresBetween(shape.get(i - 1), shape.get(i));
            double[] cuts = cuts(a, b);
            for (int cut = 1; cut < cuts.length; cut++) {
                Point middle = Shapes.between(a, b, (cuts[cut - 1] + cuts[cut]) / 2);
                metres.merge(cellAt(middle), length * (cuts[cut] - cuts[cut - 1]), Double::sum);
            }
        }
        Cell best = first;
        double bestMetres = 0;
        for (Map.Entry<Cell, Double> entry : metres.entrySet()) {
            if (entry.getValue() > bestMetres + ZoneOverlay.TIE_M) {
                best = entry.getKey();
                bestMetres = entry.getValue();
            }
        }
        return best;
    }

    /** The shares of a segment at which it starts, crosses a grid line and ends, ascending. */
    private static double[] cuts(Point a, Point b) {
        double[] cuts = new double[6 + (int) (Math.abs(b.x() - a.x()) + Math.abs(b.y() - a.y()))];
        cuts[1] = 1;
        int count = addCrossings(a.y(), b.y(), cuts, addCrossings(a.x(), b.x(), cuts, 2));
        Arrays.sort(cuts, 0, count);
        return Arrays.copyOf(cuts, count);
    }

    private static int addCrossings(double from, double to, double[] cuts, int known) {
        int count = known;
        for (double line = Math.floor(Math.min(from, to)) + 1; line < Math.max(from, to); line++) {
            cuts[count++] = (line - from) / (to - from);
        }
        return count;
    }

    private Point inCells(Point own) {
        Point metres = network.metres(own);
        return new Point((metres.x() - corner.x()) / cellMetres, (metres.y() - corner.y()) / cellMetres);
    }

    private Cell cellAt(Point inCells) {
        return new Cell(Math.min(columns - 1, (int) inCells.x()), Math.min(rows - 1, (int) inCells.y()));
    }

    private Geometry square(Cell cell) {
        Point low = cornerOf(cell.column(), cell.row());
        Point high = cornerOf(cell.column() + 1, cell.row() + 1);
        return Snapper.GEOMETRY.toGeometry(new Envelope(low.x(), high.x(), low.y(), high.y()));
    }

    private Point cornerOf(int column, int row) {
        return network.fromMetres(new Point(corner.x() + column * cellMetres, corner.y() + row * cellMetres));
    }
}
