package org.leadline.frontend.chart;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A web for each of several things, over the same spokes. */
public final class SpiderPlot extends Drawing {
    private final ArrayNode series = json().putArray("series");

    /** The height is in pixels. */
    public SpiderPlot(String label, List<String> spokes, int height, boolean legend) {
        super("spider", label);
        spokes.forEach(json().put("height", height).put("legend", legend).putArray("spokes")::add);
    }

    /** By spoke: how far the web reaches, from 0 to 1, and what its tooltip says. */
    public void web(Label label, double[] reach, List<String> texts) {
        ObjectNode web = label.writeTo(series.addObject());
        fill(web.putArray("reach"), reach);
        texts.forEach(web.putArray("texts")::add);
    }
}
