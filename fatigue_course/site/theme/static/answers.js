// Answer boxes, and the record of which exercises are solved. What is typed is only ever text.
const storedAs = (exercise) => `fatigue-course solved ${exercise}`;
const solvedWith = (exercise) => localStorage.getItem(storedAs(exercise));
const typeset = (element) => window.MathJax?.typesetPromise?.([element]);

/** Fill `box` with a field that judges by `key`. There is no <form>: a sandbox would block it. */
function addAnswerField(box, name, key, whenRight = () => {}) {
  const unit = key.unit === "strain" ? "as a fraction" : (key.unit ?? "");
  box.insertAdjacentHTML(
    "beforeend",
    `<div class="row-of-controls"><label for="answer-${name}">Your answer to ${name}</label>
    <input id="answer-${name}" aria-describedby="unit-${name}" autocomplete="off" spellcheck="false">
    <span id="unit-${name}"></span><button type="button">Check</button></div><p role="status"></p>`,
  );
  const [input, unitText, button, reply] = box.querySelectorAll("input, span, button, [role]");
  unitText.textContent = unit;

  function check() {
    const typed = input.value.trim();
    box.classList.remove("solved");
    try {
      if (!typed) throw new Unreadable("Type an answer first.");
      const given = key.kind === "Number" ? readNumber(typed, key.unit) : typed;
      const [right, html] = judge(key, given);
      reply.innerHTML = `<strong>${right ? "✓ Right" : "✗ Not yet"}.</strong> ${html}`;
      const isPlain = given === typed || given === Number(typed);
      if (!isPlain && !html.includes(rounded(given))) reply.append(` (Read as ${rounded(given)}.)`);
      box.classList.toggle("solved", right);
      if (html.includes("\\(")) typeset(reply);
      if (right) whenRight(typed);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      reply.textContent = error.message;
    }
  }

  button.onclick = check;
  input.onkeydown = (event) => void (event.key === "Enter" && check());
  input.oninput = () => reply.replaceChildren(); // or the last verdict would seem to be this one's
  return { input, check };
}

forEachOnPage(".answer[data-key]", (box) => {
  const { exercise, key } = box.dataset;
  const remember = (typed) => localStorage.setItem(storedAs(exercise), typed);
  const { input, check } = addAnswerField(box, exercise, JSON.parse(key), remember);
  input.value = solvedWith(exercise) ?? "";
  if (input.value) check();
});

forEachOnPage("[data-exercises]", (count) => {
  const exercises = count.dataset.exercises.split(" ");
  const show = () => {
    const open = exercises.filter((exercise) => !solvedWith(exercise));
    count.textContent = `${exercises.length - open.length} of ${exercises.length}`;
    count.closest("td").nextElementSibling.textContent = open.join(", ");
  };
  addEventListener("pageshow", show); // also on the way back from a lesson
  addEventListener("storage", show); // and when one is solved in another tab
});
