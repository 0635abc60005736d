// A slider shows the frame that sliders.py drew for its position.
forEachOnPage("figure.slider", async (figure) => {
  const { pieces, frames, readouts } = await unpack(figure.id);
  const inputs = [...figure.querySelectorAll("input")];

  function show() {
    let position = 0;
    inputs.forEach((input, i) => {
      position = position * readouts[i].length + input.valueAsNumber;
      input.nextElementSibling.textContent = readouts[i][input.value];
      input.setAttribute("aria-valuetext", readouts[i][input.value]);
    });
    const [headline, numbers] = frames[position];
    const svg = numbers.map((number) => pieces[number]).join("");
    figure.querySelector(".moving").src = "data:image/svg+xml," + encodeURIComponent(svg);
    figure.querySelector(".headline").textContent = headline;
  }

  figure.addEventListener("input", show);
  show();
  for (const input of inputs) input.disabled = false;
});
