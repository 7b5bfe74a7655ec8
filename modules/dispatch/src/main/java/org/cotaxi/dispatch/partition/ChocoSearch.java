package org.cotaxi.dispatch.partition;

import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/** Branch and bound in Choco, for a part whose relaxation is fractional. Each branch first takes a column. */
final class ChocoSearch extends AbstractStrategy<IntVar> {
    private final Part part;
    private final NodeBound bound;
    private final CoverPropagator cover;

    private ChocoSearch(Model model, IntVar[] choices, Part part, NodeBound bound) {
        super(model, choices);
        this.part = part;
        this.bound = bound;
        cover = new CoverPropagator(choices, part, bound);
    }

    /** Searches, and tells whether every solution under the bound's cutoff is now ruled out. */
    static boolean run(Part part, NodeBound bound, long maxNodes) {
        Settings settings = SettingsBuilder.prod().build();
        Model model = new Model("set partition", settings);
        IntVar[] choices = new IntVar[part.items];
        for (int item = 0; item < choices.length; item++) {
            choices[item] = model.intVar("choice", 0, part.rowStart[item + 1] - part.rowStart[item] - 1, false);
        }
        ChocoSearch search = new ChocoSearch(model, choices, part, bound);
        model.post(new Constraint("exact cover", search.cover));
        Solver solver = model.getSolver();
        solver.setSearch(search);
        solver.addStopCriterion(() -> bound.stopped() || bound.goodEnough() || bound.nodes() > maxNodes);
        boolean more = true;
        while (more) {
            // The bound has already kept each solution by the time Choco reports it.
            more = solver.solve();
        }
        return solver.getSearchState() == SearchState.TERMINATED && !bound.stopped() && !bound.goodEnough();
    }

    @Override
    public Decision<IntVar> getDecision() {
        int column = bound.branch();
        IntVar first = column < 0 ? null : vars[part.columnRows[part.columnStart[column]]];
        // A decision that changed no domain would wake no propagator, and be made again for ever.
        if (first != null && !first.isInstantiated() && first.contains(cover.firstValue(column))) {
            return makeIntDecision(first, cover.firstValue(column));
        }
        for (IntVar choice : vars) {
            if (!choice.isInstantiated()) {
                return makeIntDecision(choice, choice.getLB());
            }
        }
        return null;
    }
}
