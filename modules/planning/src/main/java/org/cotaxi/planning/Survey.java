package org.cotaxi.planning;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The answers to "how often would you use it?", grossed up to a population (Giovannini, chapter 6).
 *
 * @param answers how many gave each answer, as counts or shares
 * @param ridesADay what each answer means for one person
 */
public record Survey(double population, List<Double> answers, List<Double> ridesADay) {
    public Survey {
        if (answers.size() != ridesADay.size() || answers.stream().noneMatch(count -> count > 0)) {
            throw new IllegalArgumentException("needs some answers, and the rides a day for each");
        }
        answers = List.copyOf(answers);
        ridesADay = List.copyOf(ridesADay);
    }

    public double people(int answer) {
        return population * answers.get(answer) / answers.stream().mapToDouble(Double::doubleValue).sum();
    }

    public double dailyRides(int answer) {
        return people(answer) * ridesADay.get(answer);
    }

    public double dailyRides() {
        return IntStream.range(0, answers.size()).mapToDouble(this::dailyRides).sum();
    }
}
