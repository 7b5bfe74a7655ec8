package org.cotaxi.formats.source;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.cotaxi.network.BadInputException;

/** Walks over the elements of an XML file in order. It never reads a DTD, so no entity is fetched or expanded. */
public final class Xml implements AutoCloseable {
    private final Path file;
    private final BoundedText source;
    private XMLStreamReader parser;
    private int depth;
    private long line = 1;

    public Xml(Path file) {
        this.file = file;
        try {
            source = new BoundedText(file, Limits.XML_ITEM_CHARACTERS);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        return factory;
    }

    /** Moves to the next element at any depth; false at the end of the file. */
    public boolean next() {
        return nextInside(-1);
    }

    /** Moves to the next element within the one at {@code parentDepth}; false once that one has ended. */
    public boolean nextInside(int parentDepth) {
        while (depth >= parentDepth) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
        }
        return false;
    }

    /** The text within the present element, which it leaves. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own;) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(parser.getText());
                Limits.XML_ITEM_CHARACTERS.check(file, text.length());
            }
        }
        return InputFile.composed(text.toString().strip());
    }

    private int advance() {
        try {
            if (parser == null) {
                parser = factory().createXMLStreamReader(source);
            }
            int event = parser.next();
            source.nextItemAt(line);
            if (event == XMLStreamConstants.START_ELEMENT) {
                line = parser.getLocation().getLineNumber();
                if (++depth > Limits.NESTING.most()) {
                    throw error(Limits.NESTING.refusal());
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
            return event;
        } catch (XMLStreamException e) {
            if (e.getCause() instanceof IOException failure) {
                throw InputFile.unreadable(file, failure);
            }
            throw BadInputException.at(file, e.getLocation() == null ? line : e.getLocation().getLineNumber(),
                    "broken XML: " + InputFile.firstLine(e.getMessage()));
        }
    }

    public String name() {
        return parser.getLocalName();
    }

    /** 1 for the root. */
    public int depth() {
        return depth;
    }

    public long line() {
        return line;
    }

    /** The attribute's value, or null. */
    public String optional(String attribute) {
        String value = parser.getAttributeValue(null, attribute);
        return value == null ? null : InputFile.composed(value);
    }

    public String required(String attribute) {
        String value = optional(attribute);
        if (value == null || value.isBlank()) {
            throw error("<" + name() + "> has no " + attribute);
        }
        return value;
    }

    public double number(String attribute) {
        return number(attribute, required(attribute));
    }

    public double number(String meaning, String text) {
        double value = Decimal.parse(text.strip());
        if (Double.isNaN(value)) {
            throw error(meaning + " " + InputFile.quote(text) + " is not a number");
        }
        return value;
    }

    public long whole(String attribute) {
        try {
            return Long.parseLong(required(attribute).strip());
        } catch (NumberFormatException e) {
            throw error(attribute + " " + InputFile.quote(required(attribute)) + " is not a whole number");
        }
    }

    public BadInputException error(String cause) {
        return BadInputException.at(file, line, cause);
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }
}
