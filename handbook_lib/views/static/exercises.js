// The exercises' answer boxes. A figure is marked by the library, as in a notebook.
document.querySelectorAll("form.hb-choose").forEach((form) => {
  form.addEventListener("change", ({ target }) => {
    const right = target.value === form.dataset.right;
    const words = Object.assign(document.createElement("b"), {
      className: right ? "hb-pass" : "hb-fail",
      textContent: right ? "Right." : "Not that one.",
    });
    form.querySelector(".hb-marking").replaceChildren(words, right ? " The solution says why." : " Think again, or open the solution.");
  });
});

// Without Python the boxes stay hidden, and the solutions serve.
window.handbookExercises = (python) => document.querySelectorAll("form.hb-check").forEach((form) => {
  const entry = form.querySelector("input");
  const marking = form.querySelector(".hb-marking");
  const mark = async () => {
    const typed = entry.value;
    marking.textContent = "Checking…";
    const { unit, key } = form.dataset;
    const html = await python.call("handbook_lib.views._answers.marked", typed, unit, key);
    if (typed === entry.value) marking.innerHTML = html; // the library has escaped what was typed
  };
  const giveUp = () => (marking.textContent = "The answer could not be checked. Reload the page, or open the solution.");
  form.hidden = false;
  entry.addEventListener("focus", () => python.start());
  entry.addEventListener("input", () => marking.replaceChildren());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    mark().catch(giveUp);
  });
});
