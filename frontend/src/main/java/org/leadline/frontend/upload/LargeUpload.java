package org.leadline.frontend.upload;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.ElementRequestHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A button that uploads files larger than one request may be. The browser sends each in pieces, which are joined in a
 * temporary file.
 */
@Tag("leadline-upload")
@JavaScript("context://imports/upload.js")
@StyleSheet("context://imports/imports.css")
public final class LargeUpload extends Component {
    private static final int BAD_REQUEST = 400;

    private final long largest;
    private final Receiver receiver;
    private final AtomicReference<@Nullable Path> underWay = new AtomicReference<>();

    @FunctionalInterface
    public interface Receiver {
        /** Reads a file without the UI's lock, and returns what is then to be shown. The file is deleted afterwards. */
        Command receive(String fileName, Path file);
    }

    /** Takes files of up to {@code largest} bytes. */
    public LargeUpload(Button button, boolean several, long largest, Receiver receiver) {
        this.largest = largest;
        this.receiver = receiver;
        getElement()
                .setAttribute("several", several)
                .setAttribute("largest", Long.toString(largest))
                .setAttribute("target", (ElementRequestHandler) this::takePiece)
                .appendChild(button.getElement());
    }

    @Override
    protected void onDetach(DetachEvent event) {
        discard(underWay.getAndSet(null));
    }

    private void takePiece(VaadinRequest request, VaadinResponse response, VaadinSession session, Element owner)
            throws IOException {
        long offset = number(request, "offset");
        long size = number(request, "size");
        if (offset == 0) {
            discard(underWay.getAndSet(Files.createTempFile("leadline-upload", null)));
        }
        Path file = underWay.get();
        long length = request.getContentLengthLong();
        if (file == null || size > largest || length < 0 || offset != Files.size(file) || offset + length > size) {
            response.setStatus(BAD_REQUEST);
            return;
        }
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
            request.getInputStream().transferTo(out);
        }
        if (Files.size(file) == size && underWay.compareAndSet(file, null)) {
            try {
                Command show = receiver.receive(Objects.requireNonNullElse(request.getParameter("name"), ""), file);
                session.accessSynchronously(() -> getUI().ifPresent(ui -> ui.accessSynchronously(show)));
            } finally {
                discard(file);
            }
        }
    }

    /** -1 for anything but a number. */
    private static long number(VaadinRequest request, String name) {
        String text = request.getParameter(name);
        return text != null && text.matches("\\d{1,15}") ? Long.parseLong(text) : -1;
    }

    private static void discard(@Nullable Path file) {
        if (file != null && !file.toFile().delete()) {
            file.toFile().deleteOnExit();
        }
    }
}
