// The practice page. Its address ends in #lesson-12 for a lesson, or #K7Q-2MX for one problem.
forEachOnPage("#practice", async (page) => {
  const problems = await unpack("practice");
  const [topic, place, code] = page.querySelectorAll("#topic, #problem, #code");
  const seen = new Set();

  function show(problem) {
    seen.add(problem);
    place.innerHTML = `<h2>Problem ${problem.code}</h2>${problem.statement}
      <details><summary>Hint</summary>${problem.hint}</details><div class="answer"></div>
      <details class="solution"><summary>Worked solution</summary>
      <ol>${problem.steps.map((step) => `<li>${step}</li>`).join("")}</ol></details>`;
    addAnswerField(place.querySelector(".answer"), problem.code, problem.key);
    typeset(place);
    history.replaceState(topic.value, "", `#${problem.code}`); // so that a reload keeps both
  }

  function showAnother() {
    const pool = problems.filter(({ lesson }) => ["", String(lesson)].includes(topic.value));
    if (!pool.length) return (place.textContent = "These lessons have no practice problems.");
    if (pool.every((problem) => seen.has(problem))) seen.clear();
    const fresh = pool.filter((problem) => !seen.has(problem));
    show(fresh[Math.floor(Math.random() * fresh.length)]);
  }

  function showCode(typed) {
    const wanted = lettersOf(typed).replace(/[IL]/g, "1").replace(/O/g, "0");
    const problem = problems.find((one) => lettersOf(one.code) === wanted);
    if (problem) return show(problem);
    place.textContent = `No problem here has the code "${typed}". Check its six letters and digits.
      Jupyter draws more problems than this page holds, so a code from there may open only there.`;
  }

  function followAddress() {
    const wanted = location.hash.slice(1);
    topic.value = wanted.match(/^lesson-(\d+)$/)?.[1] ?? history.state ?? "";
    if (topic.selectedIndex < 0) topic.value = "";
    if (/^\w{3}-\w{3}$/.test(wanted)) showCode(wanted);
    else if (wanted.startsWith("lesson-") || !place.hasChildNodes()) showAnother();
  }

  topic.onchange = page.querySelector("#another").onclick = showAnother;
  page.querySelector("#open-code").onclick = () => showCode(code.value);
  code.onkeydown = (event) => void (event.key === "Enter" && showCode(code.value));
  addEventListener("hashchange", followAddress);
  page.hidden = false;
  followAddress();
});
