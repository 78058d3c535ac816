// The spindle designer. The design is a TOML text that only the library edits, reads and checks.
// calculators.js calls this with the page's worker, or with null where that has no numpy.
window.handbookDesigner = (python) => {
  "use strict";
  const ENTRY = "handbook_lib.views._designer.page.designer";
  const STORE = "handbook-design";
  const LARGEST_FILE = 5e6; // as in design/files/_toml.py
  const MOST_UNDONE = 50;
  const form = document.querySelector(".hb-designer");
  const one = (selector) => form.querySelector(selector);
  const part = (name) => one(`[data-show=${name}]`);
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const [toolbar, editor, source, strip] = [".hb-toolbar", ".hb-editor", "textarea", ".hb-strip"].map(one);
  const examples = toolbar.querySelector("select");
  form.addEventListener("submit", (event) => event.preventDefault());

  if (!python) {
    const binder = document.querySelector("a.btn-binder");
    if (binder) one(".hb-still a").before(element("a", { href: binder.href, text: "open JupyterLab on Binder" }), " or ");
    form.dataset.state = "static";
    return;
  }

  let draft = JSON.parse(examples.value);
  let earlier = []; // drafts, for Undo
  let queue = []; // steps that the draft does not have yet
  let unusedText = null; // typed under "The file as text"
  let judged = draft.text + draft.duty; // what the answer on the page is for
  let word = one(".hb-outcome b").textContent;
  let running, inFlight, timer, newForm, lastEntry;
  const ask = (request, step) => python.call(ENTRY, request, JSON.stringify(draft), JSON.stringify(step ?? {}));
  const OUTPUTS = { save, report, share };
  const changes = (step) => !Object.hasOwn(OUTPUTS, step.action);
  // The entries are named by their places, which such a step may move.
  const reshaping = () => newForm || queue.some((step) => changes(step) && step.action !== "set");

  function say(text, refused = false, ...more) {
    one(".hb-said").replaceChildren(text, ...more);
    one(".hb-said").classList.toggle("hb-refusal", refused);
    if (refused) toolbar.scrollIntoView({ block: "nearest" });
  }

  function state(name) {
    form.dataset.state = name;
    strip.textContent = name === "busy" ? "Checking…" : word;
    strip.dataset.tone = name === "busy" ? "" : one(".hb-outcome").dataset.tone;
    one("[data-tool=undo]").ariaDisabled = !earlier.length;
  }

  // The tab's own store keeps two tabs apart, and the lasting one serves the next visit.
  function keep() {
    const work = { draft, queue: queue.filter(changes), unusedText };
    const lean = { ...work, draft: { ...draft, duty: "", duty_name: "" }, earlier: [] };
    let room = 1e6; // characters, for Undo after a reload
    const recent = [...earlier].reverse().filter((it) => (room -= it.text.length + it.duty.length) > 0).reverse();
    const tries = [{ ...work, earlier: recent }, { ...work, earlier: [] }, lean];
    const kept = ["sessionStorage", "localStorage"].map((store) => tries.find((it) => {
      try {
        window[store].setItem(STORE, JSON.stringify(it));
        return true;
      } catch {
        return false;
      }
    }));
    if (!kept[0]) say("This browser does not keep your work. Save it before you leave.");
    else if (kept[0] === lean) say("The duty cycle file is too large to keep. After a reload, add it again.");
  }

  function kept() {
    try {
      const work = JSON.parse(sessionStorage.getItem(STORE) ?? localStorage.getItem(STORE));
      return typeof work.draft.text === "string" && Array.isArray(work.queue) && Array.isArray(work.earlier) ? work : null;
    } catch {
      return null;
    }
  }

  // The library has escaped whatever was typed. Folds stay as the reader left them.
  const folds = new Map();
  function show(name, html) {
    const all = () => [...part(name).querySelectorAll("[data-fold]")];
    const focused = all().find((fold) => fold === document.activeElement.parentElement)?.dataset.fold;
    all().filter((fold) => fold.open !== (fold.given ?? fold.open)).forEach((fold) => folds.set(fold.dataset.fold, fold.open));
    part(name).innerHTML = html;
    for (const fold of all()) {
      fold.given = fold.open = folds.get(fold.dataset.fold) ?? fold.open;
      if (fold.dataset.fold === focused) fold.firstChild.focus({ preventScroll: true });
    }
  }

  const entry = (place) => [...part("form").querySelectorAll("[name]")].find(({ name }) => name === place);

  function reveal(control) {
    for (let fold = control; (fold = fold?.parentElement.closest("details")); ) fold.open = true;
    control?.focus();
    control?.scrollIntoView({ block: "nearest" }); // out from under the verdict's strip
  }

  function dress() {
    form.querySelectorAll("[data-fold]").forEach((fold) => (fold.given ??= fold.open));
    part("form").querySelectorAll(".hb-field").forEach((field, index) => {
      const control = field.querySelector("[name]");
      const error = element("small", { className: "hb-error", id: `hb-error-${index}` });
      control.taken = control.value;
      field.append(error);
      field.querySelector(".hb-hint")?.setAttribute("id", `hb-hint-${index}`);
      control.setAttribute("aria-describedby", [...field.querySelectorAll("small")].map(({ id }) => id).join(" "));
      if (field.dataset.key === "designation") {
        window.handbookComplete(control, `hb-code-${index}`, (text) => python.call("complete", text, ""));
      }
    });
  }

  // After a button, the focus goes to what it made, or else to the list that it shortened.
  function rebuild({ html, step: { action, place } }) {
    const within = part("form").contains(document.activeElement) && document.activeElement;
    show("form", html);
    dress();
    if (!within) return;
    const box = (at) => [...form.querySelectorAll("[data-place]")].find((it) => it.dataset.place === JSON.stringify(at));
    if (!place) return entry(within.name)?.focus();
    const parent = place.slice(0, -1);
    const made = action === "copy" ? box([...parent, place.at(-1) + 1])
      : action === "add row" ? [...box(place).querySelectorAll(":scope > .hb-row")].at(-1)
      : action !== "remove" && box(place);
    const near = box(parent) ?? box(parent.slice(0, -1));
    reveal(made ? made.querySelector("[name]") : near?.querySelector(":scope > .hb-actions:last-child button, :scope > summary") ?? near?.querySelector("button"));
  }

  async function apply(step) {
    if (!changes(step)) return OUTPUTS[step.action]();
    if (step.action === "undo" && !earlier.length) return say("There is nothing to undo.");
    const reply = await ask("edit", step.action === "undo" ? { action: "restore", draft: earlier.at(-1) } : step);
    if (reply.refused) return say(`${reply.refused} Your design is as it was.`, true);
    const same = JSON.stringify(reply.draft) === JSON.stringify(draft);
    const name = step.action === "set" && JSON.stringify(step.place);
    if (step.action === "undo") earlier.pop();
    else if (!same && !(name && name === lastEntry)) earlier = [...earlier, draft].slice(-MOST_UNDONE);
    lastEntry = name;
    draft = reply.draft;
    if (step.action === "text") unusedText = null;
    source.value = unusedText ?? draft.text;
    if (!name || newForm) newForm = { html: reply.form, step: name ? {} : step };
    // Another design must not stand over the figures of the last.
    if (!same && ["open", "link", "restore"].includes(step.action)) ["drawing", "results"].forEach((it) => show(it, ""));
    if (reply.drawing) show("drawing", reply.drawing);
    part("drawing").toggleAttribute("data-stale", !reply.drawing);
    const back = same ? "" : " Undo brings back the design before it.";
    if (step.said) say(step.said);
    else if (step.action === "duty") say(`${draft.duty_name} is the duty cycle. Save it beside the design file.${back}`);
    else if (["open", "link", "restore"].includes(step.action)) say(`Opened ${draft.name}.${back}`);
  }

  async function judge() {
    const answer = await ask("check").catch((error) => {
      judged = null;
      word = one(".hb-outcome b").textContent = "no verdict";
      one(".hb-outcome").dataset.tone = "fail";
      one(".hb-outcome").lastChild.textContent = " The check broke down on this design.";
      part("results").setAttribute("data-stale", "");
      throw error;
    });
    judged = draft.text + draft.duty;
    ({ word } = answer);
    show("verdict", answer.verdict);
    if (answer.drawing) show("drawing", answer.drawing);
    if (!answer.fault) show("results", answer.results);
    part("results").toggleAttribute("data-stale", Boolean(answer.fault));
    // A phone has the verdict out of sight, so the strip tells a fault that no entry has room for.
    strip.dataset.fault = entry(answer.place)?.closest(".hb-field:not(.hb-rows-sections *)") ? "" : answer.beside;
    for (const control of part("form").querySelectorAll("[name]")) {
      const blamed = control.name === answer.place;
      control.ariaInvalid = blamed ? "true" : null;
      control.closest(".hb-field").querySelector(".hb-error").textContent = blamed ? answer.beside : "";
    }
    if (entry(answer.place)) {
      const onclick = () => reveal(entry(answer.place));
      one(".hb-outcome").append(" ", element("button", { type: "button", textContent: "Go to the entry", onclick }));
    }
  }

  function failed(error) {
    console.error(error);
    say(`That failed, and your design is as it was. ${error.message.trim().split("\n").pop()}`, true);
  }

  // Edits come first, and only the newest design is checked.
  async function work() {
    clearTimeout(timer);
    if (running) return;
    running = true;
    python.start(true);
    do {
      while (queue.length) {
        await apply((inFlight = queue[0])).catch(failed);
        queue.shift();
        if (changes(inFlight)) keep();
      }
      if (newForm) {
        const built = newForm;
        newForm = judged = null;
        rebuild(built);
        part("form").removeAttribute("data-waiting");
      }
      if (judged !== draft.text + draft.duty) await judge().catch(failed);
      form.removeAttribute("data-waiting");
    } while (queue.length);
    running = false;
    state("live");
  }

  function add(step, wait = 0) {
    const last = queue.at(-1);
    if (step.action === "set" && last !== inFlight && last?.action === "set" && `${last.place}` === `${step.place}`) queue.pop();
    queue.push(step);
    if (!one(".hb-said progress")) say("");
    if (changes(step)) {
      keep();
      state("busy");
    }
    clearTimeout(timer);
    if (wait !== Infinity) timer = setTimeout(work, wait);
  }

  function download(name, text, type) {
    const href = URL.createObjectURL(new Blob([text], { type }));
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    say(`${name} is in your downloads.${unusedText === null ? "" : " It lacks the text that you typed but have not used."}`);
  }

  function save() {
    download(draft.name, draft.text, "application/toml");
  }

  async function report() {
    say("Writing the report…");
    const { html, refused } = await ask("report");
    if (refused) say(`There is no report without a verdict. ${refused}`, true);
    else download(`${draft.name.replace(/\.toml$/i, "")}.html`, html, "text/html");
  }

  async function share() {
    const { code, alone, refused } = await ask("link");
    if (refused) return say(refused, true);
    const value = `${location.origin}${location.pathname}#design=${code}`;
    const copied = await navigator.clipboard?.writeText(value).then(() => true, () => false);
    const box = element("input", { type: "text", value, readOnly: true, ariaLabel: "The link", onfocus: () => box.select() });
    say(`${copied ? "Link copied." : "Copy this link."} It holds the design${alone ? ", but not the duty cycle file: send that with it" : ""}. `, false, box);
  }

  // The design stands after the #, which a browser sends to no server.
  function followLink() {
    const [, text] = location.hash.match(/^#design=(.*)/) ?? [];
    if (text === undefined) return;
    add({ action: "link", text });
    form.setAttribute("data-waiting", "");
    history.replaceState(history.state, "", location.pathname + location.search);
  }

  toolbar.addEventListener("change", async ({ target }) => {
    const [file] = target.files ?? [];
    if (!file) return;
    // One byte too many is enough for the library to refuse the file by name.
    const bytes = new Uint8Array(await file.slice(0, LARGEST_FILE + 1).arrayBuffer());
    const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    add({ action: target.dataset.file, name: file.name, data });
    target.value = "";
  });
  form.addEventListener("click", ({ target }) => {
    const { tool, action } = target.closest("button")?.dataset ?? {};
    if (action && !reshaping()) add({ action, place: JSON.parse(target.value) });
    else if (tool === "open" || tool === "duty") one(`[data-file=${tool}]`).click();
    else if (tool === "example") add({ action: "restore", draft: JSON.parse(examples.value) });
    else if (tool === "text") add({ action: tool, text: source.value });
    else if (tool) add({ action: tool });
  });
  part("form").addEventListener("beforeinput", (event) => reshaping() && event.preventDefault());
  part("form").addEventListener("input", ({ target }) => {
    // An emptied entry waits until it is left, as it is usually about to be typed again.
    const wait = target.options ? 0 : target.value ? 350 : Infinity;
    if (reshaping()) return void (target.value = target.taken);
    add({ action: "set", place: JSON.parse(target.name), text: (target.taken = target.value) }, wait);
  });
  part("form").addEventListener("focusout", () => queue.length && work());
  part("form").addEventListener("keydown", ({ key }) => key === "Enter" && queue.length && work());
  source.addEventListener("input", () => {
    unusedText = source.value === draft.text ? null : source.value;
    keep();
  });
  strip.addEventListener("click", () => one(".hb-head").scrollIntoView());
  form.addEventListener("focusin", () => python.start(true));
  addEventListener("hashchange", followLink);
  python.addEventListener("state", ({ detail: { progress, ready, broken } }) => {
    if (broken) {
      one("[data-tool=save]").onclick = save;
      editor.disabled = true;
      say("The designer did not load. Your work is kept: check the connection and reload the page.", true);
    } else if (ready) say("");
    else say("Loading the designer… ", false, element("progress", { value: Math.min(progress, 1), ariaLabel: "Loading the designer" }));
  });

  one(".hb-still").remove();
  toolbar.hidden = strip.hidden = toolbar.disabled = editor.disabled = false;
  say("Change any entry. The first answer takes a few seconds.");
  dress();
  state("idle");
  const before = kept();
  if (before) {
    ({ draft, earlier, queue, unusedText = null } = before);
    queue.unshift({ action: "restore", draft, said: "This is your design as you left it." });
    [form, part("form")].forEach((it) => it.setAttribute("data-waiting", ""));
    state("busy");
    work();
  }
  followLink();
};
