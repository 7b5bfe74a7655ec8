package org.cotaxi.analysis.audit;

import java.util.Locale;
import org.cotaxi.domain.Entity;
import org.cotaxi.domain.Ticks;

/**
 * One breach of a rule.
 *
 * @param id empty for an entity that is the only one of its kind
 * @param words what is wrong, as the rest of a sentence about the entity
 */
public record Violation(Rule rule, int time, Entity entity, String id, String words) {
    /** One line, such as {@code 08:12:30 seats: taxi 't7' carries 4 people on 3 seats}. */
    public String text() {
        String kind = entity == Entity.CUSTOMER ? "request" : entity.name().toLowerCase(Locale.ROOT);
        String line = Ticks.clock(time) + " " + rule.key() + ": " + kind + (id.isEmpty() ? "" : " '" + id + "'");
        return (line + " " + words).replaceAll("\\p{Cntrl}", " ");
    }
}
