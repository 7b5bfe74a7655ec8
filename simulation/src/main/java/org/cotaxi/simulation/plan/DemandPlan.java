package org.cotaxi.simulation.plan;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cotaxi.planning.Survey;
import org.cotaxi.simulation.report.Chart;

/** Scales a matrix of all trips to the rides that a survey promises. */
final class DemandPlan {
    private static final String DEFAULTS = """
            population = null, answers = null, rides-a-day = [0, 0.01, 0.05, 0.1, 0.2, 0.5, 0.8]
            all-trips = null, hourly-shares = null
            """;

    private DemandPlan() {
    }

    static void answer(Path file, Outcome outcome) {
        PlanFile plan = new PlanFile(file, DEFAULTS);
        Survey survey = survey(plan);
        Sheet answers = Sheet.of("answers", "The survey", "rides_a_day", "people", "daily_rides");
        IntStream.range(0, survey.answers().size())
                .forEach(i -> answers.add(survey.ridesADay().get(i), survey.people(i), survey.dailyRides(i)));
        outcome.show(answers);
        if (!plan.has("all-trips") && !plan.has("hourly-shares")) {
            outcome.show(Sheet.of("day", "The day", "rides").add(survey.dailyRides()));
            outcome.show(Chart.bars("Rides by answer", "Rides a day for one person", "Rides a day",
                    survey.ridesADay().stream().map(String::valueOf).toList())
                    .series("rides", answers.numbers("daily_rides")));
            return;
        }
        List<TripMatrix.Cell> cells = TripMatrix.read(outcome.folder().protect(plan.path("all-trips")), plan);
        double[] hourly = new double[PlanFile.HOURS];
        cells.forEach(cell -> hourly[cell.hour()] += cell.trips());
        double allTrips = Arrays.stream(hourly).sum();
        double share = survey.dailyRides() / allTrips;
        if (share > 1) {
            outcome.warn("the survey gives more rides than the matrix has trips; is the matrix a sample?");
        }
        outcome.show(Sheet.of("day", "The day", "rides", "all_trips", "share")
                .add(survey.dailyRides(), allTrips, share));
        Sheet hours = Sheet.of("hours", "By hour", "hour", "all_trips", "rides");
        IntStream.range(0, PlanFile.HOURS).forEach(hour -> hours.add(hour, hourly[hour], share * hourly[hour]));
        outcome.show(Chart.bars("Rides by hour", "Hour", "Rides",
                hours.numbers("hour").stream().map(String::valueOf).toList()).series("rides", hours.numbers("rides")));
        outcome.show(hours);
        Sheet matrix = Sheet.of("od-matrix", "", "hour", "origin", "destination", "trips");
        cells.forEach(cell -> matrix.add(cell.hour(), cell.origin(), cell.destination(), share * cell.trips()));
        outcome.advise("To run this demand: cotaxi run SCENARIO --set demand.od-matrix=" + outcome.store(matrix)
                + " --set 'demand.party-shares=[1]'");
    }

    private static Survey survey(PlanFile plan) {
        List<Double> answers = plan.numbers("answers", 0, PlanFile.MOST);
        List<Double> rides = plan.numbers("rides-a-day", 0, 100);
        if (answers.size() != rides.size()) {
            throw plan.bad("answers", "has " + answers.size() + " values, but rides-a-day has " + rides.size());
        }
        if (answers.stream().allMatch(count -> count == 0)) {
            throw plan.bad("answers", "are all 0");
        }
        return new Survey(plan.number("population", 1, PlanFile.MOST), answers, rides);
    }
}
