package org.cotaxi.domain;

/**
 * Asks one entity to decide. Deciding is a pure function of the entity's state and the situation.
 *
 * @param <S> the entity's state
 * @param <A> the answer
 */
public interface Command<S extends State, A> {
    A decide(Draft<S> draft, Situation situation);

    /** Decides for an entity whose state is known to be of this command's kind. */
    @SuppressWarnings("unchecked")
    default Outcome<S, A> run(State state, Situation situation) {
        Draft<S> draft = new Draft<>((S) state);
        A answer = decide(draft, situation);
        return new Outcome<>(draft.state(), draft.events(), answer);
    }
}
