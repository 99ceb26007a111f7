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
  // Animations still start and end, because Vaadin's components listen for that.
  const still = new CSSStyleSheet();
  still.replaceSync(`*, ::before, ::after, :host {
    animation-duration: 0s !important;
    animation-delay: 0s !important;
    transition: none !important;
    caret-animation: manual !important;
  }`);
  for (const root of [Document, ShadowRoot]) {
    const sheets = Object.getOwnPropertyDescriptor(root.prototype, 'adoptedStyleSheets');
    Object.defineProperty(root.prototype, 'adoptedStyleSheets', {
      ...sheets,
      set(own) {
        sheets.set.call(this, [...own.filter((sheet) => sheet !== still), still]);
      },
    });
  }
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    return Object.assign(attachShadow.call(this, options), { adoptedStyleSheets: [] });
  };
  document.adoptedStyleSheets = [];

  window.unfinished = () => [
    ...(debouncing.size > 0 ? ['a field that waits for a pause in typing'] : []),
    ...Object.values(window.Vaadin?.Flow?.clients ?? {})
      .filter((client) => client.isActive?.())
      .map(() => "Vaadin's client"),
    ...[...document.querySelectorAll('body > [opening], body > [closing]')].map((overlay) => overlay.cloneNode().outerHTML),
  ];
  window.isIdle = () => window.unfinished().length === 0;
})();
