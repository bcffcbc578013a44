package dev.gavel.engine.rulebook.dmn;

import dev.gavel.engine.BadInput;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The DOM by local name, since each version of DMN has its own namespace. */
final class Xml {
    private static final int MOST_CHARACTERS = 20_000_000;
    private static final String DEEPEST = "40";

    private Xml() {}

    static Element parse(String file, String xml) {
        if (xml.length() > MOST_CHARACTERS) {
            throw new BadInput(file + " is larger than the limit of 20 MB");
        }
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(xml))).getDocumentElement();
        } catch (SAXParseException malformed) {
            throw new BadInput(
                    xml.contains("<!DOCTYPE")
                            ? file + " has a DOCTYPE, which a rule file may not"
                            : "%s is not well-formed XML at line %d: %s"
                                    .formatted(file, malformed.getLineNumber(), malformed.getMessage()));
        } catch (SAXException | IOException | ParserConfigurationException failure) {
            throw new BadInput(file + " cannot be read as XML: " + failure.getMessage());
        }
    }

    static String write(Element root) {
        try {
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter text = new StringWriter();
            writer.transform(new DOMSource(root.getOwnerDocument()), new StreamResult(text));
            return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    + text.toString().replace("\r\n", "\n") + "\n";
        } catch (TransformerException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    static List<Element> children(Element parent, String name) {
        return children(parent).stream()
                .filter(child -> name.equals(child.getLocalName()))
                .toList();
    }

    static Optional<Element> child(Element parent, String... path) {
        Optional<Element> found = Optional.of(parent);
        for (String name : path) {
            found = found.flatMap(element -> children(element, name).stream().findFirst());
        }
        return found;
    }

    /** The stripped text at the end of the path, or nothing. */
    static String text(Element parent, String... path) {
        return child(parent, path).map(found -> found.getTextContent().strip()).orElse("");
    }

    /** A new element in the parent's namespace, not yet attached. */
    static Element create(Element parent, String name) {
        String prefix = parent.getPrefix() == null ? "" : parent.getPrefix() + ":";
        return parent.getOwnerDocument().createElementNS(parent.getNamespaceURI(), prefix + name);
    }

    /** Appends a chain of elements, and gives the innermost. */
    static Element add(Element parent, String... path) {
        Element inner = parent;
        for (String name : path) {
            inner = (Element) inner.appendChild(create(inner, name));
        }
        return inner;
    }

    /** Adds an element on a line of its own, after the last child with one of the names, or else first. */
    static Element addAfter(Element parent, String name, List<String> earlier) {
        Node before = parent.getFirstChild();
        for (Element child : children(parent)) {
            if (earlier.contains(child.getLocalName())) {
                before = child.getNextSibling();
            }
        }
        parent.insertBefore(lineBreak(parent, 1), before);
        return (Element) parent.insertBefore(create(parent, name), before);
    }

    static Element addLine(Element parent, String name) {
        parent.appendChild(lineBreak(parent, 1));
        return add(parent, name);
    }

    /** Puts the end tag on a line of its own. */
    static void close(Element element) {
        element.appendChild(lineBreak(element, 0));
    }

    static void set(Element element, String attribute, String value) {
        if (value.isEmpty()) {
            element.removeAttribute(attribute);
        } else {
            element.setAttribute(attribute, value);
        }
    }

    static void remove(Element element) {
        if (element.getPreviousSibling() instanceof Text space
                && space.getData().isBlank()) {
            element.getParentNode().removeChild(space);
        }
        element.getParentNode().removeChild(element);
    }

    private static Text lineBreak(Element in, int deeper) {
        int depth = deeper;
        for (Node up = in.getParentNode(); up instanceof Element; up = up.getParentNode()) {
            depth++;
        }
        return in.getOwnerDocument().createTextNode("\n" + "  ".repeat(depth));
    }
}
