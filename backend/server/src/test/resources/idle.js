// Runs in every page of a test before the page's own scripts, and tells when the page has nothing left to do.
(() => {
  const { setTimeout, clearTimeout } = window;

  // A field that reports after a pause in typing sets a timer while it handles the input event.
  const debouncing = new Set();
  window.setTimeout = (action, delay, ...values) => {
    if (window.event?.type !== 'input' || typeof action !== 'function' || delay > 1000) {
      return setTimeout(action, delay, ...values);
    }
    const timer = setTimeout(() => {
      debouncing.delete(timer);
      action(...values);
    }, delay);
    debouncing.add(timer);
    return timer;
  };
  window.clearTimeout = (timer) => {
    debouncing.delete(timer);
    clearTimeout(timer);
  };

  // Without a graphics card, each frame of an animation is painted by the processor that the server needs.
  const still = new CSSStyleSheet();
  still.replaceSync(`
    :is(vaadin-dialog-overlay, vaadin-confirm-dialog-overlay, vaadin-select-overlay, vaadin-combo-box-overlay) {
      &, &::part(overlay), &::part(backdrop) { animation: none !important; }
    }
    vaadin-progress-bar::part(value) { animation: none !important; transition: none !important; }`);
  document.adoptedStyleSheets.push(still);

  window.isIdle = () =>
    debouncing.size === 0 &&
    Object.values(window.Vaadin?.Flow?.clients ?? {}).every((client) => !client.isActive?.()) &&
    !document.querySelector('body > [opening], body > [closing]');
})();
