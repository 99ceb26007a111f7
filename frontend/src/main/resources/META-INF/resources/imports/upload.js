// @ts-check
if (!customElements.get("leadline-upload")) {
  const MB = 1 << 20;
  const PIECE = 8 * MB;

  /** Opens the file chooser when its button is pressed, and sends the chosen files to `target`, piece by piece. */
  class LargeUpload extends HTMLElement {
    #input = document.createElement("input");
    #status = document.createElement("span");
    /** Files are sent one after another. */
    #queue = Promise.resolve();

    constructor() {
      super();
      this.#input.type = "file";
      this.#input.hidden = true;
      this.#status.role = "status";
      this.#status.part.add("status");
      this.attachShadow({ mode: "open" }).append(this.#status, document.createElement("slot"), this.#input);
      this.shadowRoot?.querySelector("slot")?.addEventListener("click", () => {
        this.#input.multiple = this.hasAttribute("several");
        this.#input.click();
      });
      this.#input.addEventListener("change", () => {
        const files = [...(this.#input.files ?? [])];
        this.#input.value = "";
        this.#queue = this.#queue.then(() => this.#sendAll(files));
      });
    }

    /** @param {File[]} files */
    async #sendAll(files) {
      const failures = [];
      for (const file of files) {
        failures.push(await this.#send(file).catch(() => `${file.name} did not reach the server. Try again.`));
      }
      this.#status.textContent = failures.join(" ").trim();
      this.toggleAttribute("failed", this.#status.textContent !== "");
    }

    /**
     * @param {File} file
     * @returns {Promise<string>} why it failed, or nothing
     */
    async #send(file) {
      const largest = Number(this.getAttribute("largest"));
      if (file.size > largest) {
        return `${file.name} is larger than the limit of ${(largest / MB).toLocaleString("en")} MB.`;
      }
      this.removeAttribute("failed");
      let offset = 0;
      do {
        const last = offset + PIECE >= file.size;
        this.#status.textContent = last
          ? `Reading ${file.name}…`
          : `Sending ${file.name}: ${Math.floor((100 * offset) / file.size)}%`;
        const query = new URLSearchParams({ name: file.name, size: `${file.size}`, offset: `${offset}` });
        const response = await fetch(`${this.getAttribute("target")}?${query}`, {
          method: "POST",
          headers: { "Content-Type": "application/octet-stream" },
          body: file.slice(offset, offset + PIECE),
        });
        if (!response.ok) {
          return `The server did not take ${file.name}. Reload the page and try again.`;
        }
        offset += PIECE;
      } while (offset < file.size);
      return "";
    }
  }

  customElements.define("leadline-upload", LargeUpload);
}
