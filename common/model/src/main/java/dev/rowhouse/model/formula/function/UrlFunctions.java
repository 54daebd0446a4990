package dev.rowhouse.model.formula.function;

import static dev.rowhouse.model.formula.function.FormulaFunction.function;
import static dev.rowhouse.model.formula.function.Operand.TEXT;

import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.formula.Call;
import dev.rowhouse.model.formula.ValueType;
import dev.rowhouse.model.sql.Sql;
import java.util.List;

/** Functions of web addresses. Nothing is ever fetched. */
final class UrlFunctions {

    private static final Operand LINK = Operand.of(ValueKind.LINK);
    private static final String LABELLED = "jsonb_build_object('url', ?, 'label', ?)";
    private static final Sql ADDRESS =
            Sql.literal("^(?:[A-Za-z]+://)?(?:[^\\s/@]+@)?[[:alnum:].-]+(?::[0-9]+)?(?:[/?#].*)?$");
    private static final String UNRESERVED = "-_.!~*'()";

    static final List<FormulaFunction> ALL = List.of(
            function(
                            "link",
                            "A link to an address, with a label if one is given.",
                            "link('https://example.com', field('Name'))")
                    .takes(TEXT)
                    .gives(ValueType.LINK, "jsonb_build_object('url', ?, 'label', null)")
                    .takes(TEXT, TEXT.orEmpty())
                    .gives(ValueType.LINK, LABELLED),
            function("button", "A link that is shown as a button.", "button('https://example.com', 'Open')")
                    .takes(TEXT, TEXT)
                    .gives(ValueType.LINK.as(ValueKind.BUTTON), LABELLED),
            function("get_link_url", "The address of a link or a button.", "get_link_url(link('https://example.com'))")
                    .takes(LINK)
                    .gives(ValueType.TEXT, "(? ->> 'url')"),
            function(
                            "get_link_label",
                            "The label of a link or a button.",
                            "get_link_label(button('https://example.com', 'Open'))")
                    .takes(LINK)
                    .gives(ValueType.TEXT, "(? ->> 'label')"),
            function(
                            "tourl",
                            "A text as a URL, or the empty text if it is none.",
                            "tourl(concat('https://example.com/', row_id()))")
                    .takes(TEXT)
                    .gives(
                            "url",
                            call -> call.gives(
                                    ValueType.URL, Sql.of("coalesce(substring(?, ?), '')", call.sql(0), ADDRESS))),
            function(
                            "encode_uri",
                            "Percent-encodes a whole address, and keeps its punctuation.",
                            "encode_uri('https://example.com/a b')")
                    .takes(TEXT)
                    .gives(ValueType.TEXT, call -> encode(call, UNRESERVED + ";/?:@&=+$,#")),
            function(
                            "encode_uri_component",
                            "Percent-encodes a text to be one part of an address.",
                            "encode_uri_component(field('Name'))")
                    .takes(TEXT)
                    .gives(ValueType.TEXT, call -> encode(call, UNRESERVED)));

    private UrlFunctions() {}

    private static Sql encode(Call call, String kept) {
        return Sql.of("data.percent_encode(?, ?)", call.sql(0), Sql.literal(kept));
    }
}
