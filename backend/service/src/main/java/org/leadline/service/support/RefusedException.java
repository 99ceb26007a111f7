package org.leadline.service.support;

/** A request that cannot be met, with a message fit to show to the user. Nothing was changed. */
public final class RefusedException extends RuntimeException {
    private final Reason reason;

    public enum Reason {
        NOT_FOUND,
        FORBIDDEN,
        /** The request is valid, but not in the present state of things. */
        CONFLICT,
        /** The user has reached a limit, and may try again later. */
        TOO_MANY
    }

    private RefusedException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public static RefusedException notFound(String what, long id) {
        return notFound("There is no " + what + " " + id + ".");
    }

    public static RefusedException notFound(String message) {
        return new RefusedException(Reason.NOT_FOUND, message);
    }

    public static RefusedException forbidden(String message) {
        return new RefusedException(Reason.FORBIDDEN, message);
    }

    public static RefusedException conflict(String message) {
        return new RefusedException(Reason.CONFLICT, message);
    }

    public static RefusedException tooMany(String message) {
        return new RefusedException(Reason.TOO_MANY, message);
    }

    public Reason reason() {
        return reason;
    }
}
