package org.leadline.frontend.chart;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * How a chart names something.
 *
 * @param tag a number that stands for it where its name does not fit; may be empty
 * @param href where a click on it leads; may be empty
 */
public record Label(String name, Colour colour, String tag, String href) {
    public static Label of(String name, Colour colour) {
        return new Label(name, colour, "", "");
    }

    public Label linkedTo(String address) {
        return new Label(name, colour, tag, address);
    }

    ObjectNode writeTo(ObjectNode json) {
        json.put("name", name).put("colour", colour.css());
        if (!tag.isEmpty()) {
            json.put("tag", tag);
        }
        return href.isEmpty() ? json : json.put("href", href);
    }
}
