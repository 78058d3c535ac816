// Makes each <form data-calculator> live. Every answer comes from the library, through worker.js.
// This is a classic script because a page opened from file:// cannot load modules.
(() => {
  "use strict";
  const here = document.currentScript.src;
  const folder = new URL("python/", here).href;
  const LONGEST_LINK = 6000; // servers refuse addresses of 8 kB
  const LARGEST_FILE = 5e6; // as in calculators/_fields.py
  const Bearing = window.HandbookBearing;
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

  // One worker for the page, started on first use.
  class Python extends EventTarget {
    waiting = new Map();
    calls = 0;

    constructor(runtime) {
      super();
      this.runtime = runtime;
    }

    // With numpy, that is fetched while Python starts.
    start(numpy = false) {
      if (!this.worker) this.hire();
      if (numpy) this.worker.postMessage({ expectNumpy: true });
    }

    hire() {
      this.worker = new Worker(new URL("worker.js", here), { type: "module" });
      this.worker.onerror = () => this.receive({ broken: "the worker did not start" });
      this.worker.onmessage = ({ data }) => this.receive(data);
      this.worker.postMessage({ runtime: { ...this.runtime, folder } });
      this.receive({ progress: 0 });
    }

    receive(data) {
      if (data.broken) {
        console.error(`Python did not load: ${data.broken}`);
        this.worker.terminate();
      }
      if (data.id === undefined) {
        this.dispatchEvent(new CustomEvent("state", { detail: data }));
        return;
      }
      const { resolve, reject } = this.waiting.get(data.id);
      this.waiting.delete(data.id);
      if (data.error) reject(new Error(data.error));
      else resolve(data.reply);
    }

    call(call, ...args) {
      this.start();
      const id = this.calls++;
      this.worker.postMessage({ id, call, args });
      return new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject }));
    }
  }

  async function entryOf(control) {
    if (control.type !== "file") return control.value;
    const [file] = control.files;
    if (!file) return "";
    // One byte too many is enough for the library to refuse the file by name.
    const bytes = new Uint8Array(await file.slice(0, LARGEST_FILE + 1).arrayBuffer());
    const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    return { name: file.name, base64: btoa(text) };
  }

  class Calculator {
    constructor(form) {
      // A field named "reset" or "id" would hide the form's own property, so those are not used.
      this.form = form;
      this.name = form.getAttribute("data-calculator");
      this.numpy = form.hasAttribute("data-numpy");
      this.fields = form.querySelector("fieldset");
      this.controls = [...form.querySelectorAll("[name]")];
      this.status = form.querySelector(".hb-status");
      this.answer = form.querySelector(".hb-answer");
      const offers = this.controls.map((c) => [c.name, this.offersOf(c)?.outerHTML]);
      this.first = { html: this.answer.innerHTML, errors: {}, offers: Object.fromEntries(offers), numbers: {} };
      this.bearings = Bearing.all(this.controls);
      [this.bearing] = this.bearings; // the one that follows the reader
      this.open = new Map();
      this.notice = element("p", { className: "hb-following", hidden: true });
      this.fields.before(this.notice);
      this.bar = element("div", { className: "hb-bar" });
      this.voice = element("span", { className: "visually-hidden", role: "status" });
      this.status.replaceWith(this.bar);
      this.bar.append(this.status, this.voice);
      form.addEventListener("submit", (event) => event.preventDefault());
      this.button("Print", () => this.print());
      form.addEventListener("click", ({ target }) => this.tapped(target.closest("button")));
    }

    offersOf = (control) => control.closest(".hb-field").querySelector(".hb-offers");

    print() {
      window.handbookPrintout(this.form);
      window.print();
    }

    // The library's buttons fill an entry, lead to one, or print.
    tapped(button) {
      const { enter, ask, print } = button?.dataset ?? {};
      if (print !== undefined) this.print();
      const control = this.controls.find(({ name }) => name === (enter ?? ask));
      if (!control || this.fields.disabled) return;
      if (enter) {
        control.value = button.value;
        control.dispatchEvent(new Event("input", { bubbles: true }));
        if (control === this.bearing?.code) control.scrollIntoView({ block: "center", behavior: "instant" });
      } else {
        control.closest(".hb-fold")?.setAttribute("open", "");
        control.focus();
      }
    }

    button(text, action) {
      const button = element("button", { type: "button", textContent: text, onclick: action });
      this.bar.append(button);
      return button;
    }

    key = (control) => `${this.name}.${control.name}`;
    linked = () => {
      const query = new URLSearchParams(location.search);
      return this.controls.filter((c) => c.type !== "file" && query.has(this.key(c)));
    };

    keepDefault(advice) {
      const ignored = this.linked().length ? ", not the one in your link" : "";
      this.status.textContent = `This is the default answer${ignored}. ${advice}`;
      this.form.setAttribute("data-state", "static");
      this.fields.querySelectorAll("[type=range]").forEach((slider) => slider.remove());
    }

    // The site was built without numpy. That is said above the entries, before anyone tries them.
    stayStill() {
      this.keepDefault("");
      const link = (href, textContent) => element("a", { href, textContent });
      const binder = document.querySelector("a.btn-binder");
      this.notice.replaceChildren(
        element("b", { textContent: "A still picture." }),
        " This copy of the site cannot run the model. To change the entries, ",
        ...(binder ? [link(binder.href, "open the page on Binder"), " or "] : []),
        link(new URL("../book/installing.html", here), "install the book"),
        ".",
      );
      this.notice.hidden = false;
    }

    goLive(python) {
      this.python = python;
      this.fields.disabled = false;
      this.status.textContent = "Change any entry. The first answer takes a few seconds.";
      this.form.setAttribute("data-state", "idle");
      this.buttons = [this.button("Copy link", () => this.copy()), this.button("Reset", () => this.reset())];
      for (const control of this.controls) {
        const described = control.closest(".hb-field").querySelectorAll(".hb-hint, .hb-error");
        described.forEach((note, index) => (note.id = `${this.key(control)}.${index}`));
        control.setAttribute("aria-describedby", [...described].map((note) => note.id).join(" "));
        const { kinds } = control.dataset;
        if (kinds !== undefined) {
          window.handbookComplete(control, this.key(control), (text) => python.call("complete", text, kinds));
        }
      }
      python.addEventListener("state", ({ detail }) => this.report(detail));
      this.fields.addEventListener("focusin", () => python.start(this.numpy));
      this.fields.addEventListener("input", ({ target }) => {
        if (target.type === "range") target.parentNode.querySelector("[name]").value = target.value;
        this.bearings.forEach((bearing) => bearing.typed(target));
        if (this.bearing?.owns(target.name)) Object.assign(this, { own: true, following: false });
        this.changed = true;
        this.tell();
        this.update();
      });
      const linked = this.linked();
      const query = new URLSearchParams(location.search);
      for (const control of linked) control.value = query.get(this.key(control));
      if (linked.length) {
        this.bearings.forEach((bearing) => bearing.linked(linked));
        this.changed = this.fromLink = true;
        this.own = this.name === "bench"; // the front page's box comes this way
        this.outdate();
        this.update();
        if (!location.hash && !this.own) this.reveal();
      } else if (this.bearing) {
        this.follow(Bearing.recall());
      }
      addEventListener("handbook-bearing", ({ detail }) => {
        if (this.bearing && !this.own && !this.fromLink && !this.telling) this.follow(detail);
      });
      this.tell();
    }

    // The example's answer must not pass for that of other entries while Python loads.
    outdate() {
      this.answer.setAttribute("data-outdated", "");
      this.form.setAttribute("data-state", "busy");
    }

    // Takes up the reader's bearing. Python starts only when the form comes near the screen.
    follow(carried) {
      if (!carried) return this.following ? this.toExample() : this.tell();
      Object.assign(this, { following: true, own: false, fromLink: false, onTrial: true });
      this.bearing.take(carried);
      this.outdate();
      this.tell();
      this.watcher ??= new IntersectionObserver((seen) => {
        if (!seen.at(-1).isIntersecting) return;
        this.watcher.disconnect();
        if (this.following) this.update();
      }, { rootMargin: "600px" });
      this.watcher.observe(this.form);
    }

    toExample(reason) {
      this.bearing.toExample();
      Object.assign(this, { following: false, own: false, fromLink: false });
      if (this.changed) this.update();
      else this.restore();
      this.tell(reason);
    }

    // Says whose bearing the form shows, with the way to the other.
    tell(reason) {
      const carried = this.bearing && Bearing.recall();
      const name = element("b", { textContent: carried?.sheet ? "your data sheet" : carried?.code });
      const link = (textContent, onclick) => element("button", { type: "button", textContent, onclick });
      let parts = [];
      if (this.following) {
        parts = [...(carried ? ["Showing your bearing: ", name, ". "] : []), link("Back to the example", () => {
          this.toExample();
          Bearing.remember(null);
        })];
      } else if (carried && reason) {
        parts = ["This is the example, as this calculator cannot take ", name, `. ${reason}`];
      } else if (carried && !this.own) {
        parts = ["Your bearing is ", name, ". ", link("Use it here", () => this.follow(carried))];
      }
      this.notice.replaceChildren(...parts);
      this.notice.hidden = !parts.length;
    }

    // After an answer: passes the reader's bearing on, or gives up one that this form cannot take.
    carry({ code, errors }) {
      const [, reason] = Object.entries(errors).find(([name]) => !name || this.bearing?.owns(name)) ?? [];
      const { onTrial } = this;
      this.onTrial = false;
      if (this.following && onTrial) {
        if (reason) this.toExample(reason);
      } else if (code && (this.own || this.following)) {
        const carried = this.bearing.carried(code);
        this.telling = true;
        if (JSON.stringify(carried) !== JSON.stringify(Bearing.recall())) Bearing.remember(carried);
        this.telling = false;
        this.tell();
      }
    }

    async reveal() {
      await window.MathJax?.startup?.promise; // formulas change the height of the page
      this.form.scrollIntoView({ behavior: "instant" });
    }

    report({ progress, ready, broken }) {
      if (broken) {
        this.fields.disabled = true;
        [...this.buttons, this.notice].forEach((part) => part.remove());
        this.remember();
        this.restore();
        this.keepDefault("The calculator did not load: check the connection and reload the page.");
      } else if (ready) {
        this.status.textContent = "Live. Numbers may carry a unit, as in 110 daN or 3/4 in.";
      } else {
        const bar = element("progress", { value: Math.min(progress, 1), ariaLabel: "Loading the calculator" });
        this.status.replaceChildren(bar, progress < 0.97 ? " Loading the calculator…" : " Starting…");
      }
    }

    // While an answer is on its way, only the newest entries wait behind it.
    async update() {
      this.again = true;
      if (this.running) return;
      this.running = true;
      this.python.start(this.numpy);
      this.answer.ariaBusy = "true";
      this.form.setAttribute("data-state", "busy");
      let reply;
      while (this.again) {
        this.again = false;
        reply = await this.ask();
        if (this.changed || this.following) this.show(reply);
      }
      this.running = false;
      this.answer.ariaBusy = null;
      if (this.changed) this.voice.textContent = reply.spoken;
      this.carry(reply);
      if (!this.running) this.form.setAttribute("data-state", "live");
      clearTimeout(this.timer); // Safari limits how often the address may change
      this.timer = setTimeout(() => this.remember(), 250);
    }

    async ask() {
      try {
        const pairs = await Promise.all(this.controls.map(async (c) => [c.name, await entryOf(c)]));
        return await this.python.call("answer", this.name, JSON.stringify(Object.fromEntries(pairs)));
      } catch (error) {
        console.error(error);
        const spoken = `The calculator failed on these entries. ${error.message.trim().split("\n").pop()}`;
        const html = element("p", { className: "hb-refusal", textContent: spoken }).outerHTML;
        return { html, errors: {}, offers: {}, numbers: {}, spoken };
      }
    }

    // The answer's folds, each under a name that it keeps from one answer to the next.
    folds() {
      const named = (fold, index) => fold.dataset.key
        ? `${fold.parentElement.dataset.key}/${fold.dataset.key}${fold.defaultOpen}`
        : index;
      return new Map([...this.answer.querySelectorAll("details")].map((fold, index) => {
        fold.defaultOpen ??= fold.open;
        return [named(fold, index), fold];
      }));
    }

    show({ html, errors, offers, numbers }) {
      const active = this.form.contains(document.activeElement) ? document.activeElement : null;
      let focused;
      for (const [name, fold] of this.folds()) {
        this.open.set(name, fold.open);
        if (fold === active?.parentElement) focused = name;
      }
      this.answer.innerHTML = html; // the library has escaped whatever was typed
      this.answer.removeAttribute("data-outdated");
      for (const [name, fold] of this.folds()) {
        fold.open = this.open.get(name) ?? fold.open;
        if (name === focused) fold.querySelector("summary").focus({ preventScroll: true });
      }
      for (const control of this.controls) {
        const field = control.closest(".hb-field");
        const error = Object.hasOwn(errors, control.name) ? errors[control.name] : "";
        field.querySelector(".hb-error").textContent = error;
        control.ariaInvalid = error ? "true" : null;
        if (error) field.closest(".hb-fold")?.setAttribute("open", "");
        this.offersOf(control)?.remove();
        field.insertAdjacentHTML("beforeend", offers[control.name] ?? "");
        const slider = field.querySelector("[type=range]");
        if (slider && !this.again && typeof numbers[control.name] === "number") {
          slider.value = numbers[control.name];
        }
      }
      if (active?.dataset.enter && !active.isConnected) {
        const same = (button) => button.dataset.enter === active.dataset.enter && button.value === active.value;
        const within = active.closest(".hb-results") ? this.answer : this.fields;
        [...within.querySelectorAll("[data-enter]")].find(same)?.focus({ preventScroll: true });
      }
    }

    // Every entry goes into the address, so that a link outlasts a change of the defaults.
    remember(always = false) {
      const url = new URL(location.href);
      this.controls.forEach((control) => url.searchParams.delete(this.key(control)));
      const bare = url.href;
      const unused = this.bearings.flatMap((bearing) => (bearing.onSheet ? [] : bearing.sheet));
      for (const control of this.changed || always ? this.controls : []) {
        if (control.type !== "file" && !unused.includes(control)) url.searchParams.set(this.key(control), control.value);
      }
      const fits = url.href.length <= LONGEST_LINK;
      history.replaceState(history.state, "", fits ? url : bare);
      return fits;
    }

    async copy() {
      if (!this.remember(true)) {
        this.status.textContent = "These entries are too long for a link. Print them instead.";
        return;
      }
      const file = this.controls.some((control) => control.files?.length) ? " Send the file with it." : "";
      try {
        await navigator.clipboard.writeText(location.href.split("#")[0]);
        this.status.textContent = `Link copied.${file}`;
      } catch {
        this.status.textContent = `The address bar holds the link.${file}`;
      }
    }

    restore() {
      HTMLFormElement.prototype.reset.call(this.form);
      this.bearings.forEach((bearing) => bearing.settle());
      Object.assign(this, { changed: false, following: false, own: false, fromLink: false });
      this.answer.ariaBusy = null;
      this.answer.replaceChildren();
      this.open.clear();
      this.show(this.first);
      if (!this.running) this.form.setAttribute("data-state", "live");
      this.tell();
    }

    reset() {
      this.restore();
      this.remember();
    }
  }

  async function start() {
    const all = [...document.querySelectorAll("form[data-calculator]")].map((f) => new Calculator(f));
    const served = location.protocol !== "file:";
    const runtime = served && (await fetch(`${folder}runtime.json`, { cache: "no-cache" })
      .then((response) => response.json())
      .catch(() => null));
    const python = new Python(runtime);
    for (const calculator of all) {
      if (!served) calculator.keepDefault("To make it live, run python -m http.server in _build/html.");
      else if (!runtime) calculator.keepDefault("To make it live, install npm and build the book again.");
      else if (calculator.numpy && !runtime.numpy) calculator.stayStill();
      else calculator.goLive(python);
    }
    window.handbookDesigner?.(runtime?.numpy ? python : null);
    if (runtime) window.handbookExercises?.(python);
    const box = document.querySelector(".hb-ask input");
    if (box && runtime) {
      box.addEventListener("focus", () => python.start()); // the next page then finds it in the cache
      window.handbookComplete(box, box.name, (text) => python.call("complete", text, ""));
    }
  }
  start();
})();
