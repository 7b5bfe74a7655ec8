package org.cotaxi.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.OptionalLong;
import org.cotaxi.dispatch.partition.Problem;

/** The set partition as a textbook integer program for SCIP. It shares no code with cotaxi's solver. */
final class ExactSolver {
    /**
     * @param optimum empty if the time ran out before the proof
     * @param solveS without building the model
     */
    record Result(OptionalLong optimum, double solveS) {
    }

    static {
        Loader.loadNativeLibraries();
    }

    private final Problem problem;
    private final MPSolver solver = MPSolver.createSolver("SCIP");
    private final MPVariable[] chosen;

    private ExactSolver(Problem problem) {
        this.problem = problem;
        chosen = solver.makeBoolVarArray(problem.columnCount());
    }

    static Result solve(Problem problem, int limitS) {
        ExactSolver exact = new ExactSolver(problem);
        try {
            exact.addPartition();
            exact.addQueues();
            return exact.solve(limitS);
        } finally {
            exact.solver.delete();
        }
    }

    private void addPartition() {
        MPConstraint[] once = new MPConstraint[problem.requestCount()];
        for (int request = 0; request < once.length; request++) {
            once[request] = solver.makeConstraint(1, 1);
            if (!problem.isOpen(request)) {
                MPVariable passedOn = solver.makeBoolVar("");
                once[request].setCoefficient(passedOn, 1);
                solver.objective().setCoefficient(passedOn, problem.passOnCost(request));
            }
        }
        for (int taxi = 0; taxi < problem.taxiCount(); taxi++) {
            MPConstraint oneGroup = solver.makeConstraint(1, 1);
            long base = problem.baseCost(taxi);
            for (int column = problem.firstColumn(taxi); column < problem.firstColumn(taxi + 1); column++) {
                oneGroup.setCoefficient(chosen[column], 1);
                solver.objective().setCoefficient(chosen[column], problem.cost(column) - base);
                for (int request : problem.requests(column)) {
                    once[request].setCoefficient(chosen[column], 1);
                }
            }
        }
    }

    private void addQueues() {
        for (int index = 0; index < problem.queueCount(); index++) {
            int[] queue = problem.queue(index);
            for (int behind = 1; behind < queue.length; behind++) {
                MPConstraint inOrder = solver.makeConstraint(0, MPSolver.infinity());
                addLeaving(inOrder, queue[behind - 1], 1);
                addLeaving(inOrder, queue[behind], -1);
            }
        }
    }

    private void addLeaving(MPConstraint row, int taxi, int sign) {
        for (int column = problem.firstColumn(taxi); column < problem.firstColumn(taxi + 1); column++) {
            if (problem.requests(column).length > 0) {
                row.setCoefficient(chosen[column], sign);
            }
        }
    }

    private Result solve(int limitS) {
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.objective().setMinimization();
        solver.setTimeLimit(1000L * limitS);
        long began = System.nanoTime();
        MPSolver.ResultStatus status = solver.solve(parameters);
        double solveS = (System.nanoTime() - began) / 1e9;
        return switch (status) {
            case OPTIMAL -> new Result(OptionalLong.of(Math.round(solver.objective().value())), solveS);
            case FEASIBLE, NOT_SOLVED -> new Result(OptionalLong.empty(), solveS);
            default -> throw new IllegalStateException("SCIP ended with the status " + status);
        };
    }
}
