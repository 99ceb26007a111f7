package org.leadline.server.harness;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.TimeoutError;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Stands in for a page, its keyboard and all its locators, and waits for Vaadin to be idle before and after each action
 * of theirs, so that no test can forget to. {@code idle.js} says what idle is.
 */
record Patient(Page page, Object target) implements InvocationHandler {
    private static final Set<String> ACTIONS = Set.of(
            "click",
            "dblclick",
            "hover",
            "focus",
            "fill",
            "clear",
            "type",
            "press",
            "pressSequentially",
            "check",
            "uncheck",
            "navigate",
            "reload",
            "goBack");

    static Page of(Page page) {
        return (Page) new Patient(page, page).standIn(Page.class);
    }

    static void awaitIdle(Page page) {
        try {
            page.waitForFunction("() => window.isIdle?.() ?? true").dispose();
        } catch (TimeoutError busy) {
            throw new AssertionError(page.url() + " still waits for " + page.evaluate("window.unfinished?.()"), busy);
        }
    }

    /** Playwright's own object behind a stand-in. Anything else is returned as it is. */
    @SuppressWarnings("unchecked")
    static <T> T behind(T value) {
        return value != null
                        && Proxy.isProxyClass(value.getClass())
                        && Proxy.getInvocationHandler(value) instanceof Patient patient
                ? (T) patient.target()
                : value;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (!ACTIONS.contains(method.getName())) {
            return wrapped(call(method, arguments));
        }
        awaitIdle(page);
        Object result = call(method, arguments);
        awaitIdle(page);
        return result;
    }

    private Object call(Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(
                    target,
                    arguments == null
                            ? null
                            : Arrays.stream(arguments).map(Patient::behind).toArray());
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private Object wrapped(Object result) {
        if (result instanceof Locator) {
            return new Patient(page, result).standIn(Locator.class);
        }
        if (result instanceof Keyboard) {
            return new Patient(page, result).standIn(Keyboard.class);
        }
        if (result instanceof List<?> list && list.stream().anyMatch(Locator.class::isInstance)) {
            return list.stream().map(this::wrapped).toList();
        }
        return result;
    }

    private Object standIn(Class<?> type) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this);
    }
}
