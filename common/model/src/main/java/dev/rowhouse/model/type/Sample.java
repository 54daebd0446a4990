package dev.rowhouse.model.type;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** What one made-up value is made from. The same number always gives the same words, and the first gives the plainest. */
public final class Sample {
    private static final int MOST_IN_A_LIST = 3;
    private static final List<String> GIVEN_NAMES =
            words("amara ben carmen dmitri elif farid grace hiro ines jonas kavya liam mei noor oscar priya rosa sam");
    private static final List<String> FAMILY_NAMES = words(
            "adeyemi berg chen dubois evans fischer garcia haddad ito jensen kowalski larsen moreau novak okafor");
    private static final List<String> QUALITIES = words(
            "Annual Coastal Compact Draft Express Northern Quarterly Regional Revised Seasonal Shared Spring Weekly");
    private static final List<String> SUBJECTS = words(
            "bakery catalogue delivery festival garden harbour library market packaging studio training warehouse");
    private static final List<String> THINGS =
            words("audit budget campaign contract estimate inventory invoice launch order plan report review survey");
    private static final List<String> REMARKS = List.of(
            "needs a second look before Friday",
            "was approved at the last meeting",
            "is waiting for the supplier's reply",
            "came in under budget",
            "has moved to next month",
            "is ready to send to the customer");

    private final long number;
    private final boolean unique;
    private final List<Long> members;
    private final SplittableRandom random;

    Sample(long number, boolean unique, List<Long> members) {
        this.number = number;
        this.unique = unique;
        this.members = members;
        this.random = new SplittableRandom(number);
    }

    /** Its place in the series, from 1. */
    public long number() {
        return number;
    }

    /** The first is what a webhook's test call shows. */
    public boolean isFirst() {
        return number == 1;
    }

    /** What sets a unique field's text apart from the others, after this separator. */
    public String serial(String separator) {
        return unique ? separator + number : "";
    }

    /** From 0 to below the bound. */
    public long below(long bound) {
        return isFirst() ? 0 : random.nextLong(bound);
    }

    /** At least one of the ids, and none twice. Empty if there are none. */
    public Optional<List<Long>> someOf(List<Long> ids) {
        return Optional.of(ids)
                .filter(all -> !all.isEmpty())
                .map(all -> Stream.generate(() -> oneOf(all))
                        .limit(1 + below(MOST_IN_A_LIST))
                        .distinct()
                        .toList());
    }

    public List<Long> members() {
        return members;
    }

    public String title() {
        return oneOf(QUALITIES) + " " + oneOf(SUBJECTS) + " " + oneOf(THINGS);
    }

    public String sentence() {
        return "The " + oneOf(SUBJECTS) + " " + oneOf(THINGS) + " " + oneOf(REMARKS) + ".";
    }

    public String word() {
        return oneOf(SUBJECTS);
    }

    /** Such as {@code grace.novak}. */
    public String userName() {
        return oneOf(GIVEN_NAMES) + "." + oneOf(FAMILY_NAMES);
    }

    private <T> T oneOf(List<T> items) {
        return items.get((int) below(items.size()));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
